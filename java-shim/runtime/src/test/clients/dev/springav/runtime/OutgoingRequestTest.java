package dev.springav.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.tuple;

import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.Resource;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Sort;
import org.springframework.http.MediaType;
import org.springframework.mock.env.MockEnvironment;
import org.springframework.web.bind.annotation.CookieValue;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RequestPart;

class OutgoingRequestTest {

  private static final List<String> TAGS = Arrays.asList("a b", "c,d");

  interface Api {
    void find(
        @PathVariable("id") String id,
        @RequestParam("tag") @Exploded List<String> tags,
        @RequestParam("size") @Delimited("|") List<Integer> sizes,
        @RequestHeader(value = "X-Trace", required = false) Optional<String> trace,
        @CookieValue(value = "theme", required = false) String theme);

    void page(Pageable page);

    void upload(@RequestPart("note") String note, @RequestPart("scan") Resource scan);

    void submit(@RequestParam("note") @FormField String note, @RequestParam("dry") boolean dry);

    void count(@RequestBody Integer count);
  }

  @Test
  void putsEachArgumentInItsPlaceAndStyle() {
    OutgoingRequest request =
        call("find", null, "x/1", TAGS, Arrays.asList(1, 2), Optional.of("t 1"), "a;b");

    assertThat(request.url()).isEqualTo("/items/x%2F1?tag=a%20b&tag=c%2Cd&size=1%7C2");
    assertThat(request.headers).isEqualTo(Collections.singletonMap("X-Trace", "t 1"));
    assertThat(request.cookies).containsExactly("theme=a%3Bb");
  }

  @Test
  void leavesOutWhatIsAbsent() {
    OutgoingRequest request =
        call("find", null, "1", TAGS, Arrays.asList(1), Optional.empty(), null);

    assertThat(request.headers).isEmpty();
    assertThat(request.cookies).isEmpty();
  }

  @Test
  void refusesToLeaveOutWhatIsRequired() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> call("find", null, "1", null, null, null, null))
        .withMessage("find requires parameter 'tag'");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> call("count", MediaType.TEXT_PLAIN, (Object) null))
        .withMessage("count requires a body");
  }

  @Test
  void writesAPageAsSpringDataReadsIt() {
    Pageable page = PageRequest.of(2, 5, Sort.by("name").descending());

    assertThat(call("page", null, page).url()).endsWith("?page=2&size=5&sort=name%2Cdesc");
    assertThat(call("page", null, Pageable.unpaged()).url()).doesNotContain("?");
  }

  @Test
  void namesAFileAfterItsFieldIfItHasNoName() {
    Resource scan = new ByteArrayResource(new byte[] {1});

    assertThat(call("upload", MediaType.MULTIPART_FORM_DATA, "hello", scan).parts)
        .extracting(part -> part.name, part -> part.fileName, part -> part.contentType.getType())
        .containsExactly(tuple("note", null, "text"), tuple("scan", "scan", "application"));
  }

  @Test
  void keepsFormFieldsOutOfTheQuery() {
    OutgoingRequest request = call("submit", MediaType.APPLICATION_FORM_URLENCODED, "a&b", true);

    assertThat(request.url()).endsWith("?dry=true");
    assertThat(request.body).isEqualTo("note=a%26b".getBytes(StandardCharsets.UTF_8));
  }

  @Test
  void encodesOnlyABodyThatSpringWouldGetWrong() {
    assertThat(call("count", MediaType.TEXT_PLAIN, 7).body).isEqualTo(new byte[] {'7'});
    assertThat(call("count", MediaType.APPLICATION_JSON, 7).body).isEqualTo(7);
  }

  private static OutgoingRequest call(String name, MediaType contentType, Object... arguments) {
    Method method =
        Arrays.stream(Api.class.getMethods())
            .filter(each -> each.getName().equals(name))
            .findAny()
            .get();
    ClientSettings settings = ClientSettings.ofContract(JsonTest.JSON, new MockEnvironment());
    OutgoingRequest request =
        new OutgoingRequest("/items/{id}", contentType, settings, OutgoingRequest::percentEncoded);
    request.addAll(method, arguments);
    request.encodeBody();
    return request;
  }
}
