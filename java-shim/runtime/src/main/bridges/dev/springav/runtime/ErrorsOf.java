package dev.springav.runtime;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks the hook of a migration that converts an operation's error responses. */
@SpringAvGenerated
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
public @interface ErrorsOf {

  /** The API methods whose calls pass through it, each as in "V1 Shopv1Api.orderv1". */
  String[] value();
}
