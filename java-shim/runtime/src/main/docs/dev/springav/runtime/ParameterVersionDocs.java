package dev.springav.runtime;

import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.parameters.Parameter;

/** Documents the version as a required parameter that has one value. */
@SpringAvGenerated
final class ParameterVersionDocs implements VersionDocs {

  private final String location;
  private final String name;

  /** {@code location} is OpenAPI's {@code in}, such as "header". */
  ParameterVersionDocs(String location, String name) {
    this.location = location;
    this.name = name;
  }

  @Override
  public void describe(Operation operation, String version) {
    StringSchema schema = new StringSchema().addEnumItem(version)._default(version);
    operation.addParametersItem(
        new Parameter().in(location).name(name).required(true).schema(schema));
  }
}
