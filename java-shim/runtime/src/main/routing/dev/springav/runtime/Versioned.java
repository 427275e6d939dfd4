package dev.springav.runtime;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The version of the contract that a method serves. */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
@SpringAvGenerated
public @interface Versioned {

  ApiVersion value();
}
