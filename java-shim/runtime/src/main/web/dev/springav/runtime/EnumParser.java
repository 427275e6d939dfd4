package dev.springav.runtime;

import java.util.function.Function;
import org.springframework.core.convert.converter.ConverterRegistry;
import org.springframework.web.bind.WebDataBinder;

/** Finds the constant of an enum by its value in the contract. */
@SpringAvGenerated
final class EnumParser<T> {

  private final Class<T> type;
  private final Function<String, T> parser;

  EnumParser(Class<T> type, Function<String, T> parser) {
    this.type = type;
    this.parser = parser;
  }

  void addConverter(ConverterRegistry registry) {
    registry.addConverter(String.class, type, parser::apply);
  }

  void addEditor(WebDataBinder binder) {
    binder.registerCustomEditor(type, new TextEditor(parser));
  }
}
