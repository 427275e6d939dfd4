package dev.springav.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StyledWriterTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "FORM false 3,4 w,1,h,2",
        "FORM true 3,4 w=1,h=2",
        "LABEL false .3,4 .w,1,h,2",
        "LABEL true .3.4 .w=1.h=2",
        "MATRIX false ;box=3,4 ;box=w,1,h,2",
        "MATRIX true ;box=3;box=4 ;w=1;h=2"
      })
  void writesAPathValue(Styled.Style style, boolean explode, String list, String object) {
    StyledWriter writer = new StyledWriter(JsonTest.JSON, style, explode, text -> text);

    assertThat(writer.text("box", Arrays.asList(3, 4))).isEqualTo(list);
    assertThat(writer.text("box", box())).isEqualTo(object);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "FORM false box=w,1,h,2",
        "FORM true w=1&h=2",
        "PIPE_DELIMITED false box=w|1|h|2",
        "DEEP_OBJECT true box[w]=1&box[h]=2"
      })
  void writesAQuery(Styled.Style style, boolean explode, String query) {
    StyledWriter writer = new StyledWriter(JsonTest.JSON, style, explode, text -> text);

    assertThat(
            writer.pairs("box", box()).stream()
                .map(pair -> String.join("=", pair))
                .collect(Collectors.joining("&")))
        .isEqualTo(query);
  }

  private static Map<String, Object> box() {
    Map<String, Object> box = new LinkedHashMap<>();
    box.put("w", 1);
    box.put("unset", null);
    box.put("h", 2);
    return box;
  }
}
