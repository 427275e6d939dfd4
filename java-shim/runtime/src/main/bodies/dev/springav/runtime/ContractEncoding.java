package dev.springav.runtime;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** An operation with a body that Spring's own converters would refuse or get wrong. */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
@SpringAvGenerated
public @interface ContractEncoding {}
