package dev.springav.runtime;

import org.springframework.http.HttpHeaders;
import org.springframework.web.client.RestClient;
import org.springframework.web.client.support.RestClientAdapter;
import org.springframework.web.service.invoker.HttpServiceProxyFactory;

/** Sets up HTTP interfaces on a {@link RestClient}. */
@SpringAvGenerated
final class RestClientProxies {

  private RestClientProxies() {}

  static HttpServiceProxyFactory factory(
      String url, RestClient.Builder http, ClientSettings settings) {
    Credentials credentials = settings.credentials;
    RestClient.Builder client = http.clone().uriBuilderFactory(ServerAddress.of(url, credentials));
    credentials.headers.forEach(client::defaultHeader);
    if (!credentials.cookies.isEmpty()) {
      client.defaultHeader(HttpHeaders.COOKIE, String.join("; ", credentials.cookies));
    }
    RestClientConverters.addFirst(client, new ResponseConverter(settings.formats));
    return HttpServiceProxyFactory.builderFor(RestClientAdapter.create(client.build()))
        .customArgumentResolver(new ExchangeResolver(settings))
        .build();
  }
}
