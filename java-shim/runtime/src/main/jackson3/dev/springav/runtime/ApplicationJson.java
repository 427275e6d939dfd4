package dev.springav.runtime;

import org.springframework.beans.factory.ObjectProvider;
import tools.jackson.databind.json.JsonMapper;

/** The {@link Json} bean, which uses the application's mapper. Boot has one for each format. */
@SpringAvGenerated
class ApplicationJson extends Json {

  ApplicationJson(ObjectProvider<JsonMapper> mapper) {
    super(mapper::getObject);
  }
}
