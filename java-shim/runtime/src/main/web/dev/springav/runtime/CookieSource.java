package dev.springav.runtime;

import java.util.Arrays;
import org.springframework.util.MultiValueMap;

/**
 * The cookies, parsed from the header. Servers drop a cookie that has a comma, and they differ in
 * how they decode one.
 */
@SpringAvGenerated
class CookieSource implements ParameterSource {

  @Override
  public boolean supports(Styled styled) {
    return styled.in() == Styled.In.COOKIE;
  }

  @Override
  public MultiValueMap<String, String> values(Styled styled, StyledRequest request) {
    return PercentEncoding.decodePairs(
        request.headers("Cookie").stream().flatMap(line -> Arrays.stream(line.split("; *"))));
  }
}
