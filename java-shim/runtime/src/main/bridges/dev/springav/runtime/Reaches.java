package dev.springav.runtime;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The newer operation that a bridge's method calls. */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
@SpringAvGenerated
public @interface Reaches {

  Class<?> api();

  String method();

  /**
   * The newer parameters that do not take the value of their namesake, such as {@code path.userId}.
   */
  String[] parameters() default {};

  /**
   * For each of those, the older parameter that it takes, such as {@code query.user}, or "" if code
   * computes it.
   */
  String[] from() default {};
}
