import type { SecurityScheme } from "../../api/api.ts";
import type { Imports } from "../../java/imports.ts";
import { enclosed } from "../../java/layout.ts";
import { lowerFirst, NameScope, upperFirst } from "../../java/names.ts";
import { stringLiteral } from "../../java/text.ts";
import type { JavaType } from "../../java/types.ts";
import { feignConfigurationOf, type SupportContext, type VersionContext } from "../context/context.ts";
import { type SupportClassPlan, when } from "../files/support-class.ts";

/** What makes a client send and read as the contract says. All but the last few classes serve both kinds of client. */
export function clientClasses(versions: readonly VersionContext[], context: SupportContext): SupportClassPlan[] {
  const { needs, options, contractName, service } = context;
  if (needs.clients.length === 0) return [];
  const schemes = new Map(versions.flatMap(({ api }) => api.securitySchemes).map((scheme) => [scheme.name, scheme]));
  const credentials = {
    prefix: stringLiteral(`${service.toLowerCase()}.security.`),
    schemes: [...schemes.values()].flatMap(credentialOf),
  };
  const feign = options.library === "spring-cloud";
  const [factory, client] = [`${contractName}Clients`, options.reactive ? "WebClient" : "RestClient"];
  return [
    { name: "Binding", template: "binding" },
    { name: "Credentials", template: "credentials", view: credentials },
    { name: "FormPart", template: "form-part" },
    { name: "OutgoingRequest", template: "outgoing-request", view: { paging: needs.paging } },
    { name: "StyledWriter", template: "styled-writer" },
    ...when(
      feign,
      { name: "FeignCapability", template: "feign-capability" },
      { name: "FeignContract", template: "feign-contract" },
      { name: feignConfigurationOf(context).name, template: "feign-configuration", autoConfiguration: true },
    ),
    ...when(
      !feign,
      { name: "ExchangeResolver", template: "exchange-resolver" },
      { name: factory, template: "client-factory", view: { client } },
      {
        name: `${contractName}ClientConfiguration`,
        template: "client-configuration",
        viewWith: (imports) => ({
          client,
          factory,
          urlProperty: stringLiteral(`openapi.${service}.url`),
          apis: beansOf(factory, imports, context),
        }),
        autoConfiguration: true,
      },
    ),
  ];
}

function beansOf(factory: string, imports: Imports, { needs, contractName }: SupportContext): object[] {
  const prefix = contractName.toLowerCase();
  const beans = new NameScope([`${prefix}Clients`]);
  return needs.clients.map((api) => {
    const type = imports.name(api);
    const bean = beans.numbered(lowerFirst(prefix) + upperFirst(api.name));
    return { type, signature: enclosed(`${type} ${bean}(`, [`${factory} clients`], ") {", 2) };
  });
}

/** Mutual TLS is a matter of the connection, and so of the application's HTTP client. */
function credentialOf({ name, type, scheme, location, parameterName }: SecurityScheme): string[] {
  const call = (method: string, ...texts: string[]): string[] =>
    enclosed(`${method}(`, texts.map(stringLiteral), ");", 4);
  if (type === "apiKey" && parameterName !== undefined && /^(header|query|cookie)$/.test(location ?? ""))
    return call(`${location ?? ""}Key`, name, parameterName);
  if (type === "http" && /^(basic|bearer)$/i.test(scheme ?? "")) return call(scheme?.toLowerCase() ?? "", name);
  return type === "oauth2" || type === "openIdConnect" ? call("bearer", name) : [];
}
