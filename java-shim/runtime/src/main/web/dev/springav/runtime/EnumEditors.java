package dev.springav.runtime;

import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.InitBinder;

/** Makes a controller advice refuse the name of an enum constant in place of its value. */
@SpringAvGenerated
interface EnumEditors {

  @InitBinder
  default void addEnumEditors(WebDataBinder binder) {
    EnumConversion.PARSERS.forEach(parser -> parser.addEditor(binder));
  }
}
