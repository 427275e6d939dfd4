package dev.springav.runtime;

import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.web.client.RestClient;

/** Adds a converter ahead of those that a {@link RestClient} already has. */
@SpringAvGenerated
final class RestClientConverters {

  private RestClientConverters() {}

  static void addFirst(RestClient.Builder client, HttpMessageConverter<?> converter) {
    client.messageConverters(converters -> converters.add(0, converter));
  }
}
