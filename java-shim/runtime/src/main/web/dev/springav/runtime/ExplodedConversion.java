package dev.springav.runtime;

import java.util.Collection;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.format.FormatterRegistry;
import org.springframework.web.bind.annotation.RequestParam;

/** Reads the one value of an {@link Exploded} list as one item. Spring would split it at commas. */
@SpringAvGenerated
class ExplodedConversion implements ParameterConversion {

  @Override
  public void register(FormatterRegistry registry) {
    registry.addConverter(
        new AnnotatedConverter(
            Exploded.class,
            Collection.class,
            (text, target) -> {
              String[] items = text.isEmpty() ? new String[0] : itemsOf(text, target);
              return ((ConversionService) registry)
                  .convert(items, TypeDescriptor.forObject(items), target);
            }));
  }

  private static String[] itemsOf(String text, TypeDescriptor target) {
    // A default of several items can only be written with commas.
    RequestParam binding = target.getAnnotation(RequestParam.class);
    boolean isDefault = binding != null && text.equals(binding.defaultValue());
    return isDefault ? text.split(",", -1) : new String[] {text};
  }
}
