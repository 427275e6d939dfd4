package dev.springav.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import org.junit.jupiter.api.Test;

class VersionReadersTest {

  private final VersionReader header = new HeaderVersionReader("Shop-Version");
  private final VersionReader query = new QueryVersionReader("v");
  private final VersionReader mediaType = new MediaTypeVersionReader("v");

  private static RequestHead withQuery(String text) {
    return Repos.request("GET", "/", text);
  }

  private static RequestHead withHeaders(String... headers) {
    return Repos.request("GET", "/", null, headers);
  }

  @Test
  void aRequestMayNameNoVersion() {
    for (VersionReader reader : Arrays.asList(header, query, mediaType)) {
      assertThat(reader.read(withHeaders())).isNull();
    }
  }

  @Test
  void aRepeatedHeaderIsNoSingleVersion() {
    assertThat(header.read(withHeaders("shop-version", "2"))).isEqualTo("2");
    assertThat(header.read(withHeaders("Shop-Version", "1", "Shop-Version", "2"))).isEqualTo("1,2");
  }

  @Test
  void aQueryParameterIsDecodedIfItCanBe() {
    assertThat(query.read(withQuery("nav=1&v=2%2E0&v=3"))).isEqualTo("2.0");
    assertThat(query.read(withQuery("v=%2"))).isEqualTo("%2");
  }

  @Test
  void acceptCountsBeforeContentType() {
    assertThat(
            mediaType.read(
                withHeaders("Accept", "text/html, */*;v=\"2\"", "Content-Type", "a/b;v=1")))
        .isEqualTo("2");
    assertThat(mediaType.read(withHeaders("Accept", "malformed", "Content-Type", "a/b;v=1")))
        .isEqualTo("1");
  }

  @Test
  void aRewriteNamesTheOtherVersionWhereTheRequestNamedItsOwn() {
    assertThat(header.rewrite(withHeaders(), "3").headers)
        .isEqualTo(Collections.singletonMap("Shop-Version", "3"));
    assertThat(query.rewrite(withQuery("v=1"), "3").queryParameters)
        .isEqualTo(Collections.singletonMap("v", "3"));
    assertThat(
            mediaType.rewrite(withHeaders("Accept", "*/*", "Content-Type", "a/b;V=1"), "3").headers)
        .isEqualTo(Collections.singletonMap("Content-Type", "a/b;v=3"));
    assertThat(mediaType.rewrite(withHeaders(), "3").headers)
        .isEqualTo(Collections.singletonMap("Accept", "*/*;v=3"));
  }
}
