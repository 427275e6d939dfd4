package dev.springav.runtime;

import feign.RequestTemplate;
import feign.codec.EncodeException;

/**
 * Sets a header in Feign 11, which reads braces in a value as a template and cannot be told not to.
 */
@SpringAvGenerated
final class FeignHeaders {

  private FeignHeaders() {}

  static void set(RequestTemplate template, String name, String value) {
    if (value.contains("{")) {
      throw new EncodeException("Feign 11 cannot send the braces in header " + name);
    }
    template.removeHeader(name).header(name, value);
  }
}
