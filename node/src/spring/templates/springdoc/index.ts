import description from "./description.mustache";
import overlay from "./overlay.mustache";
import springdocConfiguration from "./springdoc-configuration.mustache";
import springdocProperties from "./springdoc-properties.mustache";

/** What makes springdoc serve a true document for each version. */
export const SPRINGDOC = {
  description,
  overlay,
  "springdoc-configuration": springdocConfiguration,
  "springdoc-properties": springdocProperties,
};
