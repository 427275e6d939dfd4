package dev.springav.runtime;

import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;

/**
 * Carries {@code @ControllerAdvice} for a bean. On the bean's own class, that annotation would make
 * component scanning register it a second time.
 */
@SpringAvGenerated
@ControllerAdvice
interface UnscannedAdvice extends ResponseBodyAdvice<Object> {}
