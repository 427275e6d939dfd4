import binding from "./binding.mustache";
import clientConfiguration from "./client-configuration.mustache";
import clientFactory from "./client-factory.mustache";
import contractClient from "./contract-client.mustache";
import credentials from "./credentials.mustache";
import exchangeResolver from "./exchange-resolver.mustache";
import feignCapability from "./feign-capability.mustache";
import feignConfiguration from "./feign-configuration.mustache";
import feignContract from "./feign-contract.mustache";
import formField from "./form-field.mustache";
import formPart from "./form-part.mustache";
import outgoingRequest from "./outgoing-request.mustache";
import styledWriter from "./styled-writer.mustache";

/** What writes a client's requests. */
export const CLIENTS = {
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
};
