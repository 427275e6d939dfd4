package dev.springav.gradle;

import org.gradle.api.provider.Property;

/** The {@code openApiAvGenerate} block, which sets up that task and {@code openApiAvCheck}. */
public interface OpenApiAvExtension extends OutputSettings, BaselineSettings {
  /** The Node for all of the project's tasks: a path, or {@code bundled}. */
  Property<Object> getNode();
}
