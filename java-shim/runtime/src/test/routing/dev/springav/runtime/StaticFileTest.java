package dev.springav.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.springframework.core.io.ClassPathResource;
import org.springframework.http.server.PathContainer;
import org.springframework.web.util.pattern.PathPatternParser;

class StaticFileTest {

  private static Optional<StaticFile> file(String method, String path) {
    return StaticFile.requestedBy(
        method,
        PathContainer.parsePath(path),
        PathPatternParser.defaultInstance.parse("/assets/**"));
  }

  private static boolean is(String path, String resolved) {
    return file("GET", path).get().is(new ClassPathResource("static/" + resolved));
  }

  @Test
  void onlyAReadOfAPlainPathAsksForAFile() {
    assertThat(file("HEAD", "/assets/css/site.css").get().path).isEqualTo("css/site.css");
    assertThat(file("POST", "/assets/css/site.css")).isEmpty();
    assertThat(file("GET", "/assets/../site.css")).isEmpty();
    assertThat(file("GET", "/assets/")).isEmpty();
  }

  @Test
  void aFileIsKnownByItsName() {
    assertThat(is("/assets/css/site.css", "css/site.css")).isTrue();
    assertThat(is("/assets/css/site-4f2a.css", "css/site.css")).isTrue();
    assertThat(is("/assets/my%20site.css", "my site.css")).isTrue();
  }

  @Test
  void theFallbackOfASinglePageApplicationIsNoFile() {
    assertThat(is("/assets/ada/notes.js", "index.html")).isFalse();
    assertThat(is("/assets/ada/index", "index.html")).isFalse();
  }
}
