import api from "./apis/api.mustache";
import client from "./apis/client.mustache";
import controller from "./apis/controller.mustache";
import methods from "./apis/methods.mustache";
import bridgeAnnotation from "./bridges/bridge-annotation.mustache";
import bridgeConfiguration from "./bridges/bridge-configuration.mustache";
import bridge from "./bridges/bridge.mustache";
import bridges from "./bridges/bridges.mustache";
import convert from "./bridges/convert.mustache";
import errorBodies from "./bridges/error-bodies.mustache";
import errorCarrierMvc from "./bridges/error-carrier-mvc.mustache";
import errorCarrierWebflux from "./bridges/error-carrier-webflux.mustache";
import migration from "./bridges/migration.mustache";
import { BODIES } from "./bodies/index.ts";
import { CLIENTS } from "./clients/index.ts";
import { SPRINGDOC } from "./springdoc/index.ts";
import fileHead from "./file-head.mustache";
import enumBody from "./models/enum-body.mustache";
import enumType from "./models/enum.mustache";
import modelBuilder from "./models/model-builder.mustache";
import model from "./models/model.mustache";
import objectMethods from "./models/object-methods.mustache";
import recordBody from "./models/record-body.mustache";
import recordParent from "./models/record-parent.mustache";
import record from "./models/record.mustache";
import requiredChoice from "./models/required-choice.mustache";
import union from "./models/union.mustache";
import applicationProperties from "./project/application-properties.mustache";
import application from "./project/application.mustache";
import pom from "./project/pom.mustache";
import readme from "./project/readme.mustache";
import apiVersion from "./routing/api-version.mustache";
import metricsConfiguration from "./routing/metrics-configuration.mustache";
import route from "./routing/route.mustache";
import routingMvc from "./routing/routing-mvc.mustache";
import routingWebflux from "./routing/routing-webflux.mustache";
import sourceDocsConfiguration from "./routing/source-docs-configuration.mustache";
import springVersioning from "./routing/spring-versioning.mustache";
import versionDocs from "./routing/version-docs.mustache";
import versionRouter from "./routing/version-router.mustache";
import versioned from "./routing/versioned.mustache";
import binaryJson from "./support/binary-json.mustache";
import furtherImports from "./support/further-imports.mustache";
import jacksonConfiguration from "./support/jackson-configuration.mustache";
import multipleOf from "./support/multiple-of.mustache";
import nullableReader from "./support/nullable-reader.mustache";
import oneOf from "./support/one-of.mustache";
import packageLine from "./support/package-line.mustache";
import present from "./support/present.mustache";
import shapedJson from "./support/shaped-json.mustache";
import suppressed from "./support/suppressed.mustache";
import { WEB } from "./web/index.ts";

/** By the file name under which a template folder overrides each. */
export const BUILT_IN = {
  ...BODIES,
  ...CLIENTS,
  ...SPRINGDOC,
  ...WEB,
  api,
  "api-version": apiVersion,
  application,
  "application-properties": applicationProperties,
  "binary-json": binaryJson,
  bridge,
  "bridge-annotation": bridgeAnnotation,
  "bridge-configuration": bridgeConfiguration,
  bridges,
  client,
  controller,
  convert,
  "enum-body": enumBody,
  enum: enumType,
  "error-bodies": errorBodies,
  "error-carrier-mvc": errorCarrierMvc,
  "error-carrier-webflux": errorCarrierWebflux,
  "file-head": fileHead,
  "further-imports": furtherImports,
  "jackson-configuration": jacksonConfiguration,
  methods,
  "metrics-configuration": metricsConfiguration,
  migration,
  model,
  "model-builder": modelBuilder,
  "multiple-of": multipleOf,
  "nullable-reader": nullableReader,
  "object-methods": objectMethods,
  "one-of": oneOf,
  "package-line": packageLine,
  pom,
  present,
  readme,
  record,
  "required-choice": requiredChoice,
  "record-body": recordBody,
  "record-parent": recordParent,
  route,
  "routing-mvc": routingMvc,
  "routing-webflux": routingWebflux,
  "shaped-json": shapedJson,
  "source-docs-configuration": sourceDocsConfiguration,
  "spring-versioning": springVersioning,
  suppressed,
  union,
  "version-docs": versionDocs,
  "version-router": versionRouter,
  versioned,
};
