const MVC_CONFIGURATION = ["MvcConversions", "MvcValidation", "MvcBodies", "MvcOptionalBodies"];
const WEBFLUX_CONFIGURATION = ["WebFluxConversions", "WebFluxValidation", "WebFluxBodies", "WebFluxOptionalBodies"];

/** Templates of the first release that became the runtime class of the same name: `body-format` is `BodyFormat`. */
const SAME_NAME = `base64-encoded binary-json binding body-checker body-converter body-format body-reader body-writer
  bridges checked-body contract-client contract-encoding convert credentials delimited description exchange-resolver
  exploded feign-capability feign-contract form-adapter form-body form-field form-part invalid-parameters json multipart
  multiple-of nullable-reader one-of optional-body ordered-map ordered-parts-resolver outgoing-request overlay
  parts-format present route sequence-format shaped-json styled styled-reader styled-writer text-format version-docs
  version-router versioned`.split(/\s+/);

/** The classes of java-shim/runtime that do what a template of the first release did. */
export const REPLACED_BY_CLASSES: ReadonlyMap<string, readonly string[]> = new Map([
  ...SAME_NAME.map((name): [string, string[]] => [name, [name.replace(/(?:^|-)(.)/g, capitalize)]]),
  ["bridge-annotation", ["Bridge"]],
  ["describe-violations", ["InvalidParameters"]],
  ["error-bodies", ["ErrorResponses"]],
  ["error-carrier-mvc", ["MvcErrorCarrier"]],
  ["error-carrier-webflux", ["WebFluxErrorCarrier"]],
  ["feign-configuration", ["FeignBeans"]],
  ["metrics-configuration", ["MvcMetrics", "WebFluxMetrics"]],
  ["paging-configuration", ["MvcPaging", "WebFluxPaging"]],
  ["parameter-converter", ["ExplodedConversion", "DelimitedConversion", "Base64Conversion"]],
  ["routing-mvc", ["MvcVersionFilter", "MvcPathVersionFilter"]],
  ["routing-webflux", ["WebFluxVersionFilter", "WebFluxPathVersionFilter"]],
  ["server-body-codecs", ["WebFluxBodyCodecs"]],
  ["server-body-converter", ["MvcBodyConverter"]],
  ["server-events", ["EventStreamFormat"]],
  ["source-docs-configuration", ["VersionPicker"]],
  ["spring-versioning", ["MvcVersioningExemption", "WebFluxVersioningExemption"]],
  ["springdoc-configuration", ["VersionGroups", "PathDocuments", "RoutedDocuments"]],
  ["styled-resolver-mvc", ["MvcStyledResolver"]],
  ["styled-resolver-webflux", ["WebFluxStyledResolver"]],
  ["validated-on-binding", ["ValidationProxies"]],
  ["value-binding", ["EnumConversion", "EnumEditors", "Base64Editor"]],
  ["web-common", [...MVC_CONFIGURATION, ...WEBFLUX_CONFIGURATION]],
  ["web-mvc-configuration", MVC_CONFIGURATION],
  ["webflux-configuration", WEBFLUX_CONFIGURATION],
]);

/** Templates of the first release whose work another template does, with other data. */
export const REPLACED_BY_TEMPLATE: ReadonlyMap<string, string> = new Map([
  ["client-configuration", "http-client-beans"],
  ["client-factory", "http-clients"],
  ["further-imports", "file-head"],
  ["jackson-configuration", "nullable-configuration"],
  ["suppressed", "file-head"],
]);

function capitalize(_: string, letter: string): string {
  return letter.toUpperCase();
}
