package dev.springav.runtime;

import org.springframework.util.MultiValueMap;

/** The query's parameters and the form's fields. A JSON field may also be sent as a file. */
@SpringAvGenerated
class QuerySource implements ParameterSource {

  @Override
  public boolean supports(Styled styled) {
    return styled.in() == Styled.In.QUERY || styled.in() == Styled.In.FORM;
  }

  @Override
  public MultiValueMap<String, String> values(Styled styled, StyledRequest request) {
    MultiValueMap<String, String> values = request.parameters();
    if (styled.style() == Styled.Style.JSON) {
      values.addAll(styled.name(), request.fileTexts(styled.name()));
    }
    return values;
  }
}
