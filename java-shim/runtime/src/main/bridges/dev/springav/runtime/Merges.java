package dev.springav.runtime;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a converter to which overrides in the skipped migrations apply as well. */
@SpringAvGenerated
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
public @interface Merges {

  /**
   * For each skipped migration, oldest first, its converter for the same model. A name is empty
   * where the model keeps its class. There are none if a skipped version lacks the model.
   */
  String[] value() default {};
}
