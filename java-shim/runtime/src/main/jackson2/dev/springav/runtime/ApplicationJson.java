package dev.springav.runtime;

import com.fasterxml.jackson.databind.ObjectMapper;
import org.springframework.beans.factory.ObjectProvider;

/** The {@link Json} bean, which uses the application's mapper. */
@SpringAvGenerated
class ApplicationJson extends Json {

  ApplicationJson(ObjectProvider<ObjectMapper> mapper) {
    super(mapper::getObject);
  }
}
