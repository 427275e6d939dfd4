package dev.springav.runtime;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A list that repeats its key for each item, so that a comma is a part of the value. */
@Target(ElementType.PARAMETER)
@Retention(RetentionPolicy.RUNTIME)
@SpringAvGenerated
public @interface Exploded {}
