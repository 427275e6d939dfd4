package dev.springav.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openapitools.jackson.nullable.JsonNullable;
import org.springframework.core.io.Resource;

class PropertyCodingTest {

  private final ObjectMapper mapper = JsonMapper.builder().build();

  static class Scan {
    @JsonDeserialize(using = BinaryJson.Reader.class)
    @JsonSerialize(using = BinaryJson.Writer.class)
    public Resource image;
  }

  static class Note {
    @JsonDeserialize(using = NullableReader.class)
    public JsonNullable<Object> value = JsonNullable.undefined();
  }

  @Test
  void aBinaryPropertyIsBase64() throws IOException {
    Scan scan = mapper.readValue("{\"image\":\"+/8=\"}", Scan.class);
    assertThat(scan.image.getInputStream()).hasBinaryContent(new byte[] {-5, -1});
    assertThat(mapper.writeValueAsString(scan)).isEqualTo("{\"image\":\"+/8=\"}");
  }

  @Test
  void blankNullAndAbsentStayApart() throws IOException {
    assertThat(mapper.readValue("{\"value\":\" \"}", Note.class).value.get()).isEqualTo(" ");
    assertThat(mapper.readValue("{\"value\":null}", Note.class).value.get()).isNull();
    assertThat(mapper.readValue("{}", Note.class).value.isPresent()).isFalse();
  }

  @Test
  void aDefaultMapKeepsItsOrderAndCanBeChanged() {
    Map<String, Integer> map = OrderedMap.of(OrderedMap.entry("z", 1), OrderedMap.entry("a", null));
    map.put("m", 3);
    assertThat(map).hasToString("{z=1, a=null, m=3}");
  }
}
