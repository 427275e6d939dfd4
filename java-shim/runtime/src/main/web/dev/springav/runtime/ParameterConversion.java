package dev.springav.runtime;

import org.springframework.format.FormatterRegistry;

/** A conversion from a parameter's text that Spring lacks or would do differently. */
@SpringAvGenerated
interface ParameterConversion {

  void register(FormatterRegistry registry);
}
