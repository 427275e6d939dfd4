package dev.springav.runtime;

import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;

/** The path's variables. */
@SpringAvGenerated
class PathSource implements ParameterSource {

  @Override
  public boolean supports(Styled styled) {
    return styled.in() == Styled.In.PATH && styled.style() != Styled.Style.MATRIX;
  }

  @Override
  public MultiValueMap<String, String> values(Styled styled, StyledRequest request) {
    MultiValueMap<String, String> values = new LinkedMultiValueMap<>();
    values.setAll(request.pathVariables());
    return values;
  }
}
