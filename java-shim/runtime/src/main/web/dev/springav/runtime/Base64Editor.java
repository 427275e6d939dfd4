package dev.springav.runtime;

import java.util.Arrays;
import java.util.Base64;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.method.HandlerMethod;

/**
 * Makes a controller advice refuse a {@link Base64Encoded} parameter that is not Base64. Spring
 * would bind the bytes of its text.
 */
@SpringAvGenerated
interface Base64Editor {

  /** A binder does not know its parameter, so the editor is added for the whole operation. */
  @InitBinder
  default void addBase64Editor(
      WebDataBinder binder,
      @RequestAttribute(
              name = "org.springframework.web.servlet.HandlerMapping.bestMatchingHandler",
              required = false)
          HandlerMethod inMvc,
      @RequestAttribute(
              name = "org.springframework.web.reactive.HandlerMapping.bestMatchingHandler",
              required = false)
          HandlerMethod inWebFlux) {
    HandlerMethod handler = inMvc != null ? inMvc : inWebFlux;
    if (handler != null
        && Arrays.stream(handler.getMethodParameters())
            .anyMatch(parameter -> parameter.hasParameterAnnotation(Base64Encoded.class))) {
      binder.registerCustomEditor(byte[].class, new TextEditor(Base64.getDecoder()::decode));
    }
  }
}
