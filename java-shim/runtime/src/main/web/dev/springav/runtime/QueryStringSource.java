package dev.springav.runtime;

import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;

/** The whole query, as the properties of one object or else as one text. */
@SpringAvGenerated
class QueryStringSource implements ParameterSource {

  @Override
  public boolean supports(Styled styled) {
    return styled.in() == Styled.In.QUERYSTRING;
  }

  @Override
  public MultiValueMap<String, String> values(Styled styled, StyledRequest request) {
    MultiValueMap<String, String> values = new LinkedMultiValueMap<>();
    String query = request.rawQuery();
    if (query == null || query.isEmpty()) {
      return values;
    }
    if (styled.shape() == Styled.Shape.OBJECT) {
      return request.parameters();
    }
    values.add(styled.name(), PercentEncoding.decode(query));
    return values;
  }
}
