import type { Operation, Parameter } from "../../api/api.ts";
import { parametersAndFieldsOf, successorInBody, successorOfParameter } from "../../api/successors.ts";
import type { Place } from "../../diagnostics/place.ts";
import { redefine } from "./change.ts";
import { compareNamedValues, type NamedValue } from "./named-values.ts";
import { kindOf } from "./kinds.ts";
import { phraseOf } from "./limits.ts";
import type { Findings } from "./findings.ts";
import { essenceOf, type Pair, pairParameters } from "./pairs.ts";
import { namedValueOf as propertyValueOf } from "./properties.ts";

/** Compares the parameters of two operations, also those that `becomes` moves into the body. */
export function compareOperationParameters(before: Operation, after: Operation, findings: Findings): void {
  const { identity } = findings.context;
  const paths = { before: before.path, after: after.path };
  const pairs: Pair<Parameter>[] = [];
  const intoBody: Pair<NamedValue>[] = [];
  for (const pair of pairParameters(before.parameters, after.parameters, identity, paths)) {
    const ended = identity === "written" && !pair.after ? pair.before : undefined;
    const property = ended && propertyValueOf(undefined, successorInBody(ended, after) ?? [], { root: "" });
    if (ended && property) {
      const location = property.location ? `body.${property.location}` : "body";
      intoBody.push({ before: namedValueOf(ended, false), after: { ...property, location, asText: true } });
    } else
      pairs.push(ended ? { before: ended, after: successorOfParameter(ended, parametersAndFieldsOf(after)) } : pair);
  }
  // The server sends the parameters of a webhook, but they are not the headers of a response.
  compareParameters(pairs, after.place, findings, false);
  compareNamedValues(intoBody, after.place, findings);
}

/** Compares parameters, the fields of a form or the headers of a response. */
export function compareParameters(
  pairs: readonly Pair<Parameter>[],
  holder: Place,
  findings: Findings,
  inResponse = findings.context.direction === "response",
): void {
  const fields = pairs.map(({ before, after }) => ({
    before: before && namedValueOf(before, inResponse),
    after: after && namedValueOf(after, inResponse),
  }));
  compareNamedValues(fields, holder, findings);

  for (const { before, after } of pairs) {
    if (!before || !after || locationOf(before) !== locationOf(after)) continue;
    const plural = [before, after].every(({ schema }) => ["list", "object", "union"].includes(kindOf(schema)));
    const [old, now] = [encodingOf(before, plural), encodingOf(after, plural)];
    if (old === now) continue;
    findings.add(
      { ...namedValueOf(after, inResponse).at, was: before.place },
      {
        kind: "style-changed",
        phrase: phraseOf("style", old, now),
        value: now,
        breaks: "the value is spelled differently on the wire",
        remedy: redefine("style", "explode", "content", "schema", "collectionFormat"),
      },
    );
  }
}

const locationOf = ({ location }: Parameter): string =>
  location === "form" || location === "part" ? "body" : location;

export function namedValueOf(parameter: Parameter, inResponse: boolean): NamedValue {
  const { name, location, required, deprecated, schema, mediaType, becomes, before, place } = parameter;
  const successor = becomes?.successor;
  const inForm = locationOf(parameter) === "body";
  const noun = inResponse ? "header" : inForm ? "form field" : `${location} parameter`;
  return {
    role: inResponse ? "header" : inForm ? "property" : "parameter",
    name,
    wireName: location === "path" ? "" : location === "header" ? name.toLowerCase() : name,
    location: locationOf(parameter),
    required,
    deprecated,
    schema,
    asText: mediaType === undefined,
    // A response has only headers, so their `becomes` is written without a location.
    becomes: inResponse && successor && "name" in successor ? { successor: successor.name, place } : becomes,
    before,
    at: { noun, root: name, path: "", place },
  };
}

/** How a value is serialized, as text that is equal for styles that look alike on the wire, as most do for a scalar. */
function encodingOf({ mediaType, style, explode, schema }: Parameter, plural: boolean): string {
  if (mediaType !== undefined) return essenceOf(mediaType);
  if (!plural) return style === "label" || style === "matrix" ? style : "plain";
  if (style === "deepObject" || (style === "simple" && kindOf(schema) === "list")) return style;
  const repeated = explode && style.endsWith("Delimited") ? "form" : style;
  return explode ? `${repeated}, exploded` : style;
}
