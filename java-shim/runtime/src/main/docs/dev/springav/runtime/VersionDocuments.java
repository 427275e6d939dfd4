package dev.springav.runtime;

import io.swagger.v3.oas.models.OpenAPI;
import java.lang.reflect.Method;

/**
 * How the document of one version's group is made. It depends on where a request names its version.
 */
@SpringAvGenerated
interface VersionDocuments {

  /** Patterns for the paths that the document may have. None means all. */
  String[] pathsOf(String version);

  /** Whether the document has the operation of this controller method. */
  boolean includes(Method handler, String version);

  /** Corrects what springdoc has derived from the controllers. */
  void describe(OpenAPI document, String version);
}
