package dev.springav.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.http.server.PathContainer;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.method.HandlerMethod;

class ReachedRequestTest {

  private final ReachedRequests byPath = new ReachedRequests(null, null);

  interface Api {
    @Versioned(ApiVersion.V2_0)
    default void find(
        @PathVariable("id") UUID id,
        @RequestParam(value = "limit", defaultValue = "20") Integer limit,
        @RequestHeader("Desk") Optional<String> desk,
        @RequestParam("tags") List<String> tags) {}
  }

  static class Controller implements Api {}

  private static Stop stop(Map<String, String> sources, String... patterns) {
    Method find = Api.class.getDeclaredMethods()[0];
    Endpoint endpoint =
        new Endpoint(
            null,
            null,
            new HandlerMethod(new Controller(), find),
            Collections.singleton(RequestMethod.GET),
            new HashSet<>(Arrays.asList(patterns)));
    return new Stop(endpoint, find, sources, false);
  }

  private static CalledRequest called(
      String method, Map<String, String> variables, Map<String, String> query) {
    RequestHead head =
        new RequestHead(
            method, PathContainer.parsePath("/"), null, name -> Collections.emptyList());
    return new CalledRequest(
        head,
        "/second/old",
        variables,
        name ->
            query.containsKey(name)
                ? Collections.singletonList(query.get(name))
                : Collections.emptyList());
  }

  private static Map<String, String> map(String... pairs) {
    Map<String, String> map = new HashMap<>();
    for (int index = 0; index < pairs.length; index += 2) {
      map.put(pairs[index], pairs[index + 1]);
    }
    return map;
  }

  @Test
  void variablesAreFilledInByTheirSourceAndEncoded() {
    Stop stop = stop(map("path.a", "path.b", "path.b", "path.a"), "/für/{a:\\d{2}}/{b}.json/*");
    ReachedRequest reached =
        byPath.expected(stop, called("GET", map("a", "x y;z", "b", "12"), map()));
    assertThat(reached.path).isEqualTo("/f%C3%BCr/12/x%20y%3Bz.json/-");
    assertThat(reached.variables).isEqualTo(map("a", "12", "b", "x y;z"));
    assertThat(reached.isComplete()).isTrue();
  }

  @Test
  void theBasePathAndHeadFollowTheCall() {
    Stop stop = stop(map(), "/first/new", "/second/new");
    assertThat(byPath.expected(stop, called("HEAD", map(), map()))).hasToString("HEAD /second/new");
    assertThat(byPath.expected(stop, called("POST", map(), map()))).hasToString("GET /second/new");
  }

  @Test
  void aComputedVariableIsKnownOnlyFromTheArguments() {
    Stop stop = stop(map("path.id", ""), "/pets/{id}");
    CalledRequest called = called("GET", map("id", "7"), map());
    UUID id = new UUID(1, 2);
    assertThat(stop.canAuthorizeBeforeBinding(byPath.expected(stop, called))).isFalse();
    assertThat(byPath.actual(stop, called, new Object[] {id, 20, Optional.empty(), null}).path)
        .isEqualTo("/pets/" + id);
  }

  @Test
  void argumentsThatWereBoundFromTheRequestChangeNothing() {
    Stop stop = stop(map(), "/pets/{id}");
    UUID id = new UUID(10, 11);
    CalledRequest called = called("GET", map("id", id.toString().toUpperCase(Locale.ROOT)), map());
    Object[] arguments = {id, 20, Optional.empty(), Collections.singletonList("a")};
    assertThat(byPath.actual(stop, called, arguments)).isEqualTo(byPath.expected(stop, called));
  }

  @Test
  void changedArgumentsReplaceWhatWasSent() {
    Stop stop = stop(map(), "/pets");
    ReachedRequest reached =
        byPath.actual(
            stop,
            called("GET", map(), map("limit", "5")),
            new Object[] {null, 9, Optional.of("4"), null});
    assertThat(reached.queryString("a=1&%6Cimit=5&b")).isEqualTo("a=1&b&limit=9");
    assertThat(reached.headers.get("desk")).containsExactly("4");
  }

  @Test
  void theVersionIsNamedAsTheStrategyHasIt() {
    ReachedRequests byQuery =
        new ReachedRequests(new QueryVersionReader("version"), "Resolved-Version");
    ReachedRequest reached = byQuery.expected(stop(map(), "/pets"), called("GET", map(), map()));
    assertThat(reached.queryString("version=1")).isEqualTo("version=2.0");
    assertThat(reached.headers.get("Resolved-Version")).containsExactly("2.0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "a/b", "a\nb"})
  void aValueThatIsNoSegmentCannotMoveIntoThePath(String value) {
    Stop stop = stop(map("path.id", "query.id"), "/pets/{id}");
    assertThat(byPath.expected(stop, called("GET", map(), map("id", value))).hasSafePathSegments())
        .isFalse();
    assertThat(byPath.expected(stop, called("GET", map(), map("id", "a.b"))).hasSafePathSegments())
        .isTrue();
  }
}
