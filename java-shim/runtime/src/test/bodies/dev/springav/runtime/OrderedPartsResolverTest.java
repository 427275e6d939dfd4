package dev.springav.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.mock.web.MockMultipartHttpServletRequest;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.multipart.MultipartResolver;
import org.springframework.web.multipart.support.StandardServletMultipartResolver;
import org.springframework.web.servlet.HandlerExecutionChain;
import org.springframework.web.servlet.HandlerMapping;

class OrderedPartsResolverTest {

  static class Handlers {
    @ContractEncoding
    public void ordered(@RequestBody Object body) {}

    @ContractEncoding
    public void form(@RequestPart Object part) {}

    public void own(@RequestBody Object body) {}
  }

  @ParameterizedTest
  @CsvSource({"ordered, false", "form, true", "own, true", "unknown, true"})
  void onlyAnOrderedBodyIsKeptFromTheContainer(String handler, boolean parsed) {
    HandlerMapping mapping =
        request ->
            new HandlerExecutionChain(new HandlerMethod(new Handlers(), handler, Object.class));
    MultipartResolver resolver =
        new OrderedPartsResolver(
            new StandardServletMultipartResolver(), Collections.singleton(mapping));
    assertThat(resolver.isMultipart(new MockMultipartHttpServletRequest())).isEqualTo(parsed);
  }
}
