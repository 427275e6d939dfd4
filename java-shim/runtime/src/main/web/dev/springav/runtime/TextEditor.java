package dev.springav.runtime;

import java.beans.PropertyEditorSupport;
import java.util.function.Function;

/**
 * Parses a parameter's text. If a converter refuses a text, Spring tries conversions of its own,
 * such as an enum constant's name. If an editor refuses it, the request gets 400.
 */
@SpringAvGenerated
final class TextEditor extends PropertyEditorSupport {

  private final Function<String, ?> parser;

  TextEditor(Function<String, ?> parser) {
    this.parser = parser;
  }

  @Override
  public void setAsText(String text) {
    setValue(parser.apply(text));
  }
}
