package dev.springav.runtime;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a hook of an operation that runs in place of its hooks in the skipped migrations. */
@SpringAvGenerated
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
public @interface Bypasses {

  /** For each skipped migration, oldest first, the name of that hook, or an empty one. */
  String[] value();
}
