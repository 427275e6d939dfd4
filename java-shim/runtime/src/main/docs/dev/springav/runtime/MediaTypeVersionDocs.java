package dev.springav.runtime;

import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.responses.ApiResponse;

/** Documents the version as a parameter of each response's media types. */
@SpringAvGenerated
final class MediaTypeVersionDocs implements VersionDocs {

  private final String name;

  MediaTypeVersionDocs(String name) {
    this.name = name;
  }

  @Override
  public void describe(Operation operation, String version) {
    for (ApiResponse response : operation.getResponses().values()) {
      if (response.getContent() != null) {
        Content versioned = new Content();
        response
            .getContent()
            .forEach(
                (type, media) -> versioned.addMediaType(type + ";" + name + "=" + version, media));
        response.setContent(versioned);
      }
    }
  }
}
