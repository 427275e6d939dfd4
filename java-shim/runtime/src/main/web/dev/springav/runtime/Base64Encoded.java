package dev.springav.runtime;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A {@code byte[]} parameter that is sent as Base64 text. */
@Target(ElementType.PARAMETER)
@Retention(RetentionPolicy.RUNTIME)
@SpringAvGenerated
public @interface Base64Encoded {}
