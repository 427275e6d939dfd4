package dev.springav.runtime;

import java.util.Arrays;
import org.springframework.util.MultiValueMap;

/** The pairs after a semicolon in any segment of the path, as in {@code /cars;colour=red}. */
@SpringAvGenerated
class MatrixSource implements ParameterSource {

  @Override
  public boolean supports(Styled styled) {
    return styled.style() == Styled.Style.MATRIX;
  }

  @Override
  public MultiValueMap<String, String> values(Styled styled, StyledRequest request) {
    return PercentEncoding.decodePairs(
        Arrays.stream(request.rawPath().split("/"))
            .flatMap(segment -> Arrays.stream(segment.split(";")).skip(1)));
  }
}
