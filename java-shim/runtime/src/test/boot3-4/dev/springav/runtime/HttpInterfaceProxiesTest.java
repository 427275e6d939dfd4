package dev.springav.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.client.match.MockRestRequestMatchers.content;
import static org.springframework.test.web.client.match.MockRestRequestMatchers.header;
import static org.springframework.test.web.client.match.MockRestRequestMatchers.requestTo;
import static org.springframework.test.web.client.response.MockRestResponseCreators.withSuccess;

import java.net.URI;
import org.junit.jupiter.api.Test;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.mock.env.MockEnvironment;
import org.springframework.mock.http.client.reactive.MockClientHttpRequest;
import org.springframework.mock.http.client.reactive.MockClientHttpResponse;
import org.springframework.test.web.client.MockRestServiceServer;
import org.springframework.web.bind.annotation.CookieValue;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.client.RestClient;
import org.springframework.web.reactive.function.client.WebClient;
import org.springframework.web.service.annotation.PostExchange;
import reactor.core.publisher.Mono;

class HttpInterfaceProxiesTest {

  private static final String SERVER = "http://localhost/api";
  private static final URI DOUBLE = URI.create(SERVER + "/double?api%20key=k%261");

  private final ClientSettings settings =
      ClientSettings.ofContract(
          JsonTest.JSON,
          new MockEnvironment()
              .withProperty("sample.security.partner.key", "k&1")
              .withProperty("sample.security.session.key", "s"));

  @ContractClient
  interface Api {
    @PostExchange(url = "/double", contentType = "text/plain")
    Integer twice(@CookieValue("theme") String theme, @RequestBody Integer number);
  }

  @ContractClient
  interface ReactiveApi {
    @PostExchange(url = "/double", contentType = "text/plain")
    Mono<Integer> twice(@RequestBody Mono<Integer> number);
  }

  @Test
  void restClientSendsCredentialsBesideTheCallsOwnCookies() {
    RestClient.Builder http = RestClient.builder();
    MockRestServiceServer server = MockRestServiceServer.bindTo(http).build();
    server
        .expect(requestTo(DOUBLE))
        .andExpect(header("Cookie", "theme=dark; sid=s"))
        .andExpect(content().string("4"))
        .andRespond(withSuccess("8", MediaType.TEXT_PLAIN));

    Api api = RestClientProxies.factory(SERVER, http, settings).createClient(Api.class);

    assertThat(api.twice("dark", 4)).isEqualTo(8);
    server.verify();
  }

  @Test
  void webClientSendsWhatAMonoEmits() {
    WebClient.Builder http =
        WebClient.builder()
            .clientConnector(
                (method, uri, writer) -> {
                  assertThat(uri).isEqualTo(DOUBLE);
                  MockClientHttpRequest request = new MockClientHttpRequest(method, uri);
                  return writer
                      .apply(request)
                      .then(Mono.defer(request::getBodyAsString))
                      .map(
                          body -> {
                            MockClientHttpResponse response =
                                new MockClientHttpResponse(HttpStatus.OK);
                            response.getHeaders().setContentType(MediaType.TEXT_PLAIN);
                            response.setBody(String.valueOf(2 * Integer.parseInt(body)));
                            return response;
                          });
                });

    ReactiveApi api =
        WebClientProxies.factory(SERVER, http, settings).createClient(ReactiveApi.class);

    assertThat(api.twice(Mono.just(4)).block()).isEqualTo(8);
  }
}
