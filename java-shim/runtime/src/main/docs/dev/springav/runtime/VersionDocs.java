package dev.springav.runtime;

import io.swagger.v3.oas.models.Operation;

/** Says in an operation's documentation how a request names its version. */
@SpringAvGenerated
interface VersionDocs {

  void describe(Operation operation, String version);
}
