package dev.springav.runtime;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * An operation whose {@code @RequestParam}s include the fields of a form, which WebFlux does not
 * read by itself.
 */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
@SpringAvGenerated
public @interface FormBody {}
