package dev.springav.runtime;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** An operation whose body has constraints that Bean Validation cannot apply to a publisher. */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
@SpringAvGenerated
public @interface CheckedBody {

  /** A class whose one field, {@code body}, carries the constraints. */
  Class<?> value();

  /** Whether the constraints apply to the list of all emitted elements, rather than to each. */
  boolean asList() default false;
}
