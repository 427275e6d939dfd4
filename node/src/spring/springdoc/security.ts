import type { OAuthFlow, SecurityScheme } from "../../api/api.ts";
import { inexpressible } from "../../diagnostics/rules/spring.ts";
import { type Annotation, annotation, member, prose } from "../../java/annotations.ts";
import { SWAGGER } from "../platform/libraries.ts";
import type { GenerationContext } from "../context/context.ts";

export function isDocumentable({ type }: SecurityScheme): boolean {
  return /^(apiKey|http|oauth2|openIdConnect|mutualTLS)$/.test(type);
}

export function flowsOf({ flows }: SecurityScheme): OAuthFlow[] {
  return flows.filter(({ kind }) => /^(implicit|password|clientCredentials|authorizationCode)$/.test(kind));
}

export function schemeAnnotation(scheme: SecurityScheme, context: GenerationContext): Annotation | undefined {
  const { name, type, location } = scheme;
  if (!isDocumentable(scheme)) {
    context.diagnostics.report(
      inexpressible,
      scheme.place,
      `"${type}" is no type of security scheme`,
      `${name} is not documented`,
      "correct its type",
    );
    return undefined;
  }
  const known = flowsOf(scheme);
  return annotation(SWAGGER.SecurityScheme, {
    name,
    type: member(SWAGGER.SecuritySchemeType, type.toUpperCase()),
    description: prose(scheme.description),
    paramName: scheme.parameterName,
    in: /^(header|query|cookie)$/.test(location ?? "")
      ? member(SWAGGER.SecuritySchemeIn, location?.toUpperCase() ?? "")
      : undefined,
    scheme: scheme.scheme,
    bearerFormat: scheme.bearerFormat,
    openIdConnectUrl: scheme.openIdConnectUrl,
    flows:
      known.length > 0
        ? annotation(SWAGGER.OAuthFlows, Object.fromEntries(known.map((flow) => [flow.kind, oauthFlow(flow)])))
        : undefined,
  });
}

function oauthFlow({ authorizationUrl, tokenUrl, refreshUrl, scopes }: OAuthFlow): Annotation {
  const listed = [...scopes].map(([name, description]) =>
    annotation(SWAGGER.OAuthScope, { name, description: prose(description) ?? "" }),
  );
  return annotation(SWAGGER.OAuthFlow, { authorizationUrl, tokenUrl, refreshUrl, scopes: listed });
}
