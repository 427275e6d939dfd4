package dev.springav.runtime;

import java.util.Base64;
import org.springframework.format.FormatterRegistry;

/** Decodes {@link Base64Encoded} parameters. */
@SpringAvGenerated
class Base64Conversion implements ParameterConversion {

  @Override
  public void register(FormatterRegistry registry) {
    registry.addConverter(
        new AnnotatedConverter(
            Base64Encoded.class, byte[].class, (text, target) -> Base64.getDecoder().decode(text)));
  }
}
