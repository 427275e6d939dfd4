package dev.springav.gradle;

import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Internal;

/** The settings of generation, beside those that a check has too. */
public interface OutputSettings extends EngineSettings {
  /** Where the code goes: a string or a file. The default is {@code build/generated/<task>}. */
  @Internal
  Property<Object> getOutputDir();

  /** The source set that gets the code. The default is {@code main}; an empty name means none. */
  @Internal
  Property<String> getSourceSetName();
}
