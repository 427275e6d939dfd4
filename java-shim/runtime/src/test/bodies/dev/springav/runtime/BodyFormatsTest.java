package dev.springav.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.springav.runtime.EventStreamFormat.EventModel;
import dev.springav.runtime.PartsFormat.Kind;
import dev.springav.runtime.PartsFormat.Position;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.core.ResolvableType;
import org.springframework.core.io.Resource;
import org.springframework.core.io.buffer.DefaultDataBufferFactory;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.mock.http.MockHttpInputMessage;
import org.springframework.mock.http.MockHttpOutputMessage;
import org.springframework.mock.http.server.reactive.MockServerHttpRequest;
import org.springframework.mock.http.server.reactive.MockServerHttpResponse;
import reactor.core.publisher.Flux;

class BodyFormatsTest {

  private static final Json JSON = new Json(() -> JsonMapper.builder().build());
  private static final List<BodyFormat> FORMATS =
      Arrays.asList(
          new JsonSequenceFormat(JSON),
          new EventStreamFormat(JSON, new EventModel(Tick.class, true)),
          new PartsFormat(
              JSON,
              Album.class,
              new Position("year", Kind.TEXT, "text/plain", false),
              new Position("photos", Kind.BYTES, "image/png", true)),
          new TextFormat(JSON));

  private final BodyConverter converter = new BodyConverter(FORMATS);

  static class Tick {
    public String id;
    public List<Integer> data;
  }

  static class Album {
    public Integer year;
    public List<byte[]> photos;
  }

  static Stream<Arguments> bodies() {
    ResolvableType numbers = listOf(Integer.class);
    return Stream.of(
        Arguments.of("application/json", ResolvableType.forClass(String.class), "\"a \\\"b\\\"\""),
        Arguments.of("application/json", ResolvableType.forClass(byte[].class), "\"+/8=\""),
        Arguments.of("text/plain", ResolvableType.forClass(Integer.class), "7"),
        Arguments.of("text/plain", numbers, "[1,2]"),
        Arguments.of("application/x-ndjson", numbers, "1\n2\n"),
        Arguments.of("application/geo+json-seq", numbers, "\0361\n\0362\n"),
        Arguments.of("text/event-stream", listOf(String.class), "data: a\ndata: b\n\ndata: c\n\n"),
        Arguments.of("text/event-stream", listOf(Tick.class), "id: 1\ndata: [2]\n\n"),
        Arguments.of(
            "multipart/mixed;boundary=b",
            ResolvableType.forClass(Album.class),
            "--b\r\nContent-Type: text/plain\r\n\r\n2031\r\n"
                + "--b\r\nContent-Type: image/png\r\n\r\n\r\n--\r\n--b--\r\n"));
  }

  @ParameterizedTest
  @MethodSource("bodies")
  void writesWhatItReads(String mediaType, ResolvableType type, String body) throws IOException {
    assertThat(write(read(mediaType, type, body), mediaType)).isEqualTo(body);
  }

  @Test
  void leavesOtherBodiesToSpring() {
    assertThat(converter.canRead(String.class, MediaType.TEXT_PLAIN)).isFalse();
    assertThat(converter.canRead(Resource.class, MediaType.APPLICATION_OCTET_STREAM)).isFalse();
    assertThat(converter.canRead(Tick.class, MediaType.APPLICATION_JSON)).isFalse();
    assertThat(converter.canRead(Tick.class, MediaType.MULTIPART_MIXED)).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "application/json, java.lang.String, bare",
    "text/plain, java.lang.Integer, x",
    "application/jsonl, java.lang.Integer, '1\n2'"
  })
  void aMalformedBodyIsNotReadable(String mediaType, Class<?> type, String body) {
    assertThatThrownBy(() -> read(mediaType, ResolvableType.forClass(type), body))
        .isInstanceOf(HttpMessageNotReadableException.class);
  }

  @Test
  void aMultipartBodyMustBeComplete() {
    assertThatThrownBy(
            () ->
                read(
                    "multipart/mixed;boundary=b",
                    ResolvableType.forClass(Album.class),
                    "--b\r\n\r\n1"))
        .hasMessageContaining("cut short");
  }

  @Test
  void aPartCannotFollowAMissingOne() {
    Album album = new Album();
    album.photos = Collections.singletonList(new byte[1]);
    assertThatThrownBy(() -> write(album, "multipart/mixed"))
        .hasMessage("photos cannot be sent without year before it");
  }

  @Test
  void commentsAndEventsWithoutDataAreSkipped() throws IOException {
    assertThat(
            read("text/event-stream", listOf(Integer.class), ": ping\n\nid: 1\n\ndata:5\r\n\r\n"))
        .isEqualTo(Collections.singletonList(5));
  }

  @Test
  void anIdCannotAddFieldsToItsEvent() throws IOException {
    Tick tick = new Tick();
    tick.id = "1\nevent: forged";
    assertThat(write(tick, "text/event-stream")).isEqualTo("id: 1 event: forged\n\n");
  }

  @Test
  void aStreamIsClosedOnceWritten() throws IOException {
    AtomicBoolean closed = new AtomicBoolean();
    write(Stream.of(1).onClose(() -> closed.set(true)), "application/jsonl");
    assertThat(closed).isTrue();
  }

  @Test
  void theReactiveReaderJoinsAnEventThatArrivesInPieces() {
    MockServerHttpRequest request =
        MockServerHttpRequest.post("/")
            .contentType(MediaType.TEXT_EVENT_STREAM)
            .body(
                Flux.just("data: a\nda", "ta: b\n", "\ndata: c")
                    .map(
                        piece ->
                            DefaultDataBufferFactory.sharedInstance.wrap(piece.getBytes(UTF_8))));
    Flux<Object> items =
        new BodyReader(FORMATS)
            .read(ResolvableType.forClass(String.class), request, Collections.emptyMap());
    assertThat(items.collectList().block()).containsExactly("a\nb", "c");
  }

  @ParameterizedTest
  @CsvSource({"application/jsonl, '\"a\"\n\"b\"\n'", "application/json, '[\"a\",\"b\"]'"})
  void theReactiveWriterStreamsOnlyASequence(String mediaType, String body) {
    MockServerHttpResponse response = new MockServerHttpResponse();
    new BodyWriter(FORMATS)
        .write(
            Flux.just("a", "b"),
            ResolvableType.forClass(String.class),
            MediaType.parseMediaType(mediaType),
            response,
            Collections.emptyMap())
        .block();
    assertThat(response.getBodyAsString().block()).isEqualTo(body);
  }

  private Object read(String mediaType, ResolvableType type, String body) throws IOException {
    MockHttpInputMessage message = new MockHttpInputMessage(body.getBytes(UTF_8));
    message.getHeaders().setContentType(MediaType.parseMediaType(mediaType));
    return converter.read(type.getType(), null, message);
  }

  private String write(Object value, String mediaType) throws IOException {
    MockHttpOutputMessage message = new MockHttpOutputMessage();
    converter.write(value, MediaType.parseMediaType(mediaType), message);
    return message.getBodyAsString(UTF_8);
  }

  private static ResolvableType listOf(Class<?> item) {
    return ResolvableType.forClassWithGenerics(List.class, item);
  }
}
