package dev.springav.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import org.junit.jupiter.api.Test;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;

class OlderResponseTest {

  private static int statusFor(int newer) {
    return Statuses.of(
        OlderResponse.error(ResponseEntity.status(newer).build(), body -> body)
            .when("404")
            .when("4XX")
            .status(400)
            .when("default")
            .status(500)
            .build());
  }

  @Test
  void appliesOnlyTheFirstRuleThatMatches() {
    assertThat(new int[] {statusFor(404), statusFor(499), statusFor(503)})
        .containsExactly(404, 400, 500);
  }

  @Test
  void leavesAnErrorThatAControllerReturnsForLater() {
    ResponseEntity<String> error = ResponseEntity.status(409).body("x");
    assertThat(OlderResponse.success(error, String::length).when("default").status(200).build())
        .isSameAs(error);
  }

  @Test
  void convertsABodyOfAnotherTypeAsTheMainOne() {
    ResponseEntity<String> newer = ResponseEntity.accepted().contentLength(3).body("abc");
    ResponseEntity<Integer> older =
        OlderResponse.success(newer, String::length)
            .when("202")
            .body(Long.class, Long::intValue)
            .build();
    assertThat(older.getBody()).isEqualTo(3);
    assertThat(older.getHeaders().getContentLength()).isNegative();
  }

  @Test
  void swapsTwoHeaders() {
    ResponseEntity<String> newer = ResponseEntity.ok().header("A", "1").header("B", "2").build();
    ResponseEntity<String> older =
        OlderResponse.success(newer, String::trim)
            .when("200")
            .renameHeader("A", "B")
            .renameHeader("B", "A")
            .build();
    assertThat(older.getHeaders().get("A")).containsExactly("2");
    assertThat(older.getHeaders().get("B")).containsExactly("1");
  }

  @Test
  void replacesTheValuesOfAnEnumInAHeader() {
    ResponseEntity<String> newer =
        ResponseEntity.ok()
            .header("One", "held")
            .header("Gone", "held")
            .header("Many", "open, held,lost")
            .build();
    ResponseEntity<String> older =
        OlderResponse.success(newer, String::trim)
            .when("200")
            .headerValues("One", "held", "open")
            .headerValues("Gone", "held", null)
            .headerItems("Many", "held", null, "lost", "other")
            .build();
    assertThat(older.getHeaders().toSingleValueMap())
        .containsOnly(entry("One", "open"), entry("Many", "open,other"));
  }

  @Test
  void negotiatesASuccessAgainAndLabelsAnError() {
    MediaType problem = MediaType.APPLICATION_PROBLEM_JSON;
    ResponseEntity<String> success = ResponseEntity.ok().contentType(problem).body("x");
    ResponseEntity<String> error = ResponseEntity.badRequest().contentType(problem).body("x");
    assertThat(
            OlderResponse.success(success, String::trim)
                .when("200")
                .mediaTypes("application/json")
                .build()
                .getHeaders()
                .getContentType())
        .isNull();
    assertThat(
            OlderResponse.error(error, body -> body)
                .when("400")
                .mediaTypes("application/json")
                .build()
                .getHeaders()
                .getContentType())
        .isEqualTo(MediaType.APPLICATION_JSON);
  }
}
