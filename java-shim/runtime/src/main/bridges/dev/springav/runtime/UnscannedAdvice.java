package dev.springav.runtime;

import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;

/**
 * Makes a bean a controller advice. On its class, the annotation would make a scan register it
 * again.
 */
@SpringAvGenerated
@ControllerAdvice
interface UnscannedAdvice extends ResponseBodyAdvice<Object> {}
