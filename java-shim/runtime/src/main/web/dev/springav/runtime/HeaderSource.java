package dev.springav.runtime;

import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;

/** The lines of the parameter's header. */
@SpringAvGenerated
class HeaderSource implements ParameterSource {

  @Override
  public boolean supports(Styled styled) {
    return styled.in() == Styled.In.HEADER;
  }

  @Override
  public MultiValueMap<String, String> values(Styled styled, StyledRequest request) {
    MultiValueMap<String, String> values = new LinkedMultiValueMap<>();
    values.put(styled.name(), request.headers(styled.name()));
    return values;
  }
}
