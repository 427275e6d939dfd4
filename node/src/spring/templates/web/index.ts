import base64Encoded from "./base64-encoded.mustache";
import bodyChecker from "./body-checker.mustache";
import bodyConstraints from "./body-constraints.mustache";
import checkedBody from "./checked-body.mustache";
import delimited from "./delimited.mustache";
import exploded from "./exploded.mustache";
import formAdapter from "./form-adapter.mustache";
import formBody from "./form-body.mustache";
import invalidParameters from "./invalid-parameters.mustache";
import json from "./json.mustache";
import optionalBody from "./optional-body.mustache";
import pagingConfiguration from "./paging-configuration.mustache";
import parameterConverter from "./parameter-converter.mustache";
import styled from "./styled.mustache";
import styledReader from "./styled-reader.mustache";
import styledResolverMvc from "./styled-resolver-mvc.mustache";
import styledResolverWebflux from "./styled-resolver-webflux.mustache";
import valueBinding from "./value-binding.mustache";
import webCommon from "./web-common.mustache";
import webMvcConfiguration from "./web-mvc-configuration.mustache";
import webfluxConfiguration from "./webflux-configuration.mustache";

/** What binds and checks a server's parameters. */
export const WEB = {
  "base64-encoded": base64Encoded,
  "body-checker": bodyChecker,
  "body-constraints": bodyConstraints,
  "checked-body": checkedBody,
  delimited,
  exploded,
  "form-adapter": formAdapter,
  "form-body": formBody,
  "invalid-parameters": invalidParameters,
  json,
  "optional-body": optionalBody,
  "paging-configuration": pagingConfiguration,
  "parameter-converter": parameterConverter,
  styled,
  "styled-reader": styledReader,
  "styled-resolver-mvc": styledResolverMvc,
  "styled-resolver-webflux": styledResolverWebflux,
  "value-binding": valueBinding,
  "web-common": webCommon,
  "web-mvc-configuration": webMvcConfiguration,
  "webflux-configuration": webfluxConfiguration,
};
