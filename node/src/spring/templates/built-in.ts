import fileHead from "./file-head.mustache";

import api from "./apis/api.mustache";
import client from "./apis/client.mustache";
import controller from "./apis/controller.mustache";
import methods from "./apis/methods.mustache";

import bodyConverter from "./bodies/body-converter.mustache";
import bodyFormat from "./bodies/body-format.mustache";
import bodyReader from "./bodies/body-reader.mustache";
import bodyWriter from "./bodies/body-writer.mustache";
import contractEncoding from "./bodies/contract-encoding.mustache";
import multipart from "./bodies/multipart.mustache";
import orderedPartsResolver from "./bodies/ordered-parts-resolver.mustache";
import partsFormat from "./bodies/parts-format.mustache";
import sequenceFormat from "./bodies/sequence-format.mustache";
import serverBodyCodecs from "./bodies/server-body-codecs.mustache";
import serverBodyConverter from "./bodies/server-body-converter.mustache";
import serverEvents from "./bodies/server-events.mustache";
import textFormat from "./bodies/text-format.mustache";

import bridgeAnnotation from "./bridges/bridge-annotation.mustache";
import bridgeConfiguration from "./bridges/bridge-configuration.mustache";
import bridge from "./bridges/bridge.mustache";
import bridges from "./bridges/bridges.mustache";
import convert from "./bridges/convert.mustache";
import errorBodies from "./bridges/error-bodies.mustache";
import errorCarrierMvc from "./bridges/error-carrier-mvc.mustache";
import errorCarrierWebflux from "./bridges/error-carrier-webflux.mustache";
import migration from "./bridges/migration.mustache";
import validatedOnBinding from "./bridges/validated-on-binding.mustache";

import binding from "./clients/binding.mustache";
import clientConfiguration from "./clients/client-configuration.mustache";
import clientFactory from "./clients/client-factory.mustache";
import contractClient from "./clients/contract-client.mustache";
import credentials from "./clients/credentials.mustache";
import exchangeResolver from "./clients/exchange-resolver.mustache";
import feignCapability from "./clients/feign-capability.mustache";
import feignConfiguration from "./clients/feign-configuration.mustache";
import feignContract from "./clients/feign-contract.mustache";
import formField from "./clients/form-field.mustache";
import formPart from "./clients/form-part.mustache";
import outgoingRequest from "./clients/outgoing-request.mustache";
import styledWriter from "./clients/styled-writer.mustache";

import enumBody from "./models/enum-body.mustache";
import enumType from "./models/enum.mustache";
import modelBuilder from "./models/model-builder.mustache";
import modelEnum from "./models/model-enum.mustache";
import modelProperty from "./models/model-property.mustache";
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

import autoConfiguration from "./runtime/auto-configuration.mustache";
import contractFacts from "./runtime/contract-facts.mustache";
import packageLine from "./runtime/package-line.mustache";

import description from "./springdoc/description.mustache";
import overlay from "./springdoc/overlay.mustache";
import springdocConfiguration from "./springdoc/springdoc-configuration.mustache";
import springdocProperties from "./springdoc/springdoc-properties.mustache";

import binaryJson from "./support/binary-json.mustache";
import furtherImports from "./support/further-imports.mustache";
import jacksonConfiguration from "./support/jackson-configuration.mustache";
import multipleOf from "./support/multiple-of.mustache";
import nullableReader from "./support/nullable-reader.mustache";
import oneOf from "./support/one-of.mustache";
import orderedMap from "./support/ordered-map.mustache";
import present from "./support/present.mustache";
import shapedJson from "./support/shaped-json.mustache";
import suppressed from "./support/suppressed.mustache";

import base64Encoded from "./web/base64-encoded.mustache";
import bodyChecker from "./web/body-checker.mustache";
import bodyConstraints from "./web/body-constraints.mustache";
import checkedBody from "./web/checked-body.mustache";
import delimited from "./web/delimited.mustache";
import describeViolations from "./web/describe-violations.mustache";
import exploded from "./web/exploded.mustache";
import formAdapter from "./web/form-adapter.mustache";
import formBody from "./web/form-body.mustache";
import invalidParameters from "./web/invalid-parameters.mustache";
import json from "./web/json.mustache";
import optionalBody from "./web/optional-body.mustache";
import pagingConfiguration from "./web/paging-configuration.mustache";
import parameterConverter from "./web/parameter-converter.mustache";
import styledReader from "./web/styled-reader.mustache";
import styledResolverMvc from "./web/styled-resolver-mvc.mustache";
import styledResolverWebflux from "./web/styled-resolver-webflux.mustache";
import styled from "./web/styled.mustache";
import valueBinding from "./web/value-binding.mustache";
import webCommon from "./web/web-common.mustache";
import webMvcConfiguration from "./web/web-mvc-configuration.mustache";
import webfluxConfiguration from "./web/webflux-configuration.mustache";

/** Our templates, by the name under which a user overrides one. */
export const BUILT_IN = {
  "file-head": fileHead,

  api,
  client,
  controller,
  methods,

  "body-converter": bodyConverter,
  "body-format": bodyFormat,
  "body-reader": bodyReader,
  "body-writer": bodyWriter,
  "contract-encoding": contractEncoding,
  multipart,
  "ordered-parts-resolver": orderedPartsResolver,
  "parts-format": partsFormat,
  "sequence-format": sequenceFormat,
  "server-body-codecs": serverBodyCodecs,
  "server-body-converter": serverBodyConverter,
  "server-events": serverEvents,
  "text-format": textFormat,

  "bridge-annotation": bridgeAnnotation,
  "bridge-configuration": bridgeConfiguration,
  bridge,
  bridges,
  convert,
  "error-bodies": errorBodies,
  "error-carrier-mvc": errorCarrierMvc,
  "error-carrier-webflux": errorCarrierWebflux,
  migration,
  "validated-on-binding": validatedOnBinding,

  binding,
  "client-configuration": clientConfiguration,
  "client-factory": clientFactory,
  "contract-client": contractClient,
  credentials,
  "exchange-resolver": exchangeResolver,
  "feign-capability": feignCapability,
  "feign-configuration": feignConfiguration,
  "feign-contract": feignContract,
  "form-field": formField,
  "form-part": formPart,
  "outgoing-request": outgoingRequest,
  "styled-writer": styledWriter,

  "enum-body": enumBody,
  enum: enumType,
  "model-builder": modelBuilder,
  "model-enum": modelEnum,
  "model-property": modelProperty,
  model,
  "object-methods": objectMethods,
  "record-body": recordBody,
  "record-parent": recordParent,
  record,
  "required-choice": requiredChoice,
  union,

  "application-properties": applicationProperties,
  application,
  pom,
  readme,

  "api-version": apiVersion,
  "metrics-configuration": metricsConfiguration,
  route,
  "routing-mvc": routingMvc,
  "routing-webflux": routingWebflux,
  "source-docs-configuration": sourceDocsConfiguration,
  "spring-versioning": springVersioning,
  "version-docs": versionDocs,
  "version-router": versionRouter,
  versioned,

  "auto-configuration": autoConfiguration,
  "contract-facts": contractFacts,
  "package-line": packageLine,

  description,
  overlay,
  "springdoc-configuration": springdocConfiguration,
  "springdoc-properties": springdocProperties,

  "binary-json": binaryJson,
  "further-imports": furtherImports,
  "jackson-configuration": jacksonConfiguration,
  "multiple-of": multipleOf,
  "nullable-reader": nullableReader,
  "one-of": oneOf,
  "ordered-map": orderedMap,
  present,
  "shaped-json": shapedJson,
  suppressed,

  "base64-encoded": base64Encoded,
  "body-checker": bodyChecker,
  "body-constraints": bodyConstraints,
  "checked-body": checkedBody,
  delimited,
  "describe-violations": describeViolations,
  exploded,
  "form-adapter": formAdapter,
  "form-body": formBody,
  "invalid-parameters": invalidParameters,
  json,
  "optional-body": optionalBody,
  "paging-configuration": pagingConfiguration,
  "parameter-converter": parameterConverter,
  "styled-reader": styledReader,
  "styled-resolver-mvc": styledResolverMvc,
  "styled-resolver-webflux": styledResolverWebflux,
  styled,
  "value-binding": valueBinding,
  "web-common": webCommon,
  "web-mvc-configuration": webMvcConfiguration,
  "webflux-configuration": webfluxConfiguration,
};
