package dev.springav.runtime;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Keeps a generated class out of coverage reports. JaCoCo skips a class that has an annotation
 * named like this one, and cannot see the standard {@code @Generated}, which the compiler drops.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface SpringAvGenerated {}
