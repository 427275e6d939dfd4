package dev.springav.runtime;

/** One version's OpenAPI document, as an entry of Swagger UI's picker. */
@SpringAvGenerated
final class SourceDocument {

  final String group;
  final String url;
  final String label;

  SourceDocument(String group, String url, String label) {
    this.group = group;
    this.url = url;
    this.label = label;
  }
}
