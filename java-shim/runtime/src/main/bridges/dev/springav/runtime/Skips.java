package dev.springav.runtime;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a migration that skips versions, since they exclude something that both its ends have. */
@SpringAvGenerated
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
public @interface Skips {

  /** The migrations between its two versions, oldest first. */
  Class<?>[] value();

  /** The package that holds the models of all versions. */
  String models();
}
