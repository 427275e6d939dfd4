package dev.springav.runtime;

import feign.RequestTemplate;

/** Sets a header to its exact text. Feign's usual way would read braces in it as a template. */
@SpringAvGenerated
final class FeignHeaders {

  private FeignHeaders() {}

  static void set(RequestTemplate template, String name, String value) {
    template.removeHeader(name).headerLiteral(name, value);
  }
}
