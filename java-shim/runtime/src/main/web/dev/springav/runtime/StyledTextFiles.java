package dev.springav.runtime;

import org.springframework.core.MethodParameter;

/** Lets a {@link Styled} form field be sent as a file, as browsers send a JSON blob. */
@SpringAvGenerated
class StyledTextFiles implements FormAdapter.TextFiles {

  @Override
  public boolean readsAsText(MethodParameter parameter, String partName) {
    Styled styled = parameter.getParameterAnnotation(Styled.class);
    return styled != null && styled.name().equals(partName);
  }
}
