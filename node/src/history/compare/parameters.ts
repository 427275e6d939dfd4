import type { Parameter } from "../../api/api.ts";
import type { Place } from "../../diagnostics/place.ts";
import { redefine } from "./change.ts";
import { compareNamedValues, type NamedValue } from "./named-values.ts";
import { kindOf } from "./kinds.ts";
import { phraseOf } from "./limits.ts";
import type { Findings } from "./findings.ts";
import { essenceOf, type Pair } from "./pairs.ts";

/** Compares parameters, the fields of a form or the headers of a response. */
export function compareParameters(pairs: readonly Pair<Parameter>[], holder: Place, findings: Findings): void {
  const inResponse = findings.context.direction === "response";
  const fields = pairs.map(({ before, after }) => ({
    before: before && namedValueOf(before, inResponse),
    after: after && namedValueOf(after, inResponse),
  }));
  compareNamedValues(fields, holder, findings);

  for (const { before, after } of pairs) {
    if (!before || !after) continue;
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

function namedValueOf(parameter: Parameter, inResponse: boolean): NamedValue {
  const { name, location, required, deprecated, schema, mediaType, place } = parameter;
  const inForm = location === "form" || location === "part";
  const noun = inResponse ? "header" : inForm ? "form field" : `${location} parameter`;
  return {
    role: inResponse ? "header" : inForm ? "property" : "parameter",
    name,
    wireName: location === "path" ? "" : location === "header" ? name.toLowerCase() : name,
    required,
    deprecated,
    schema,
    asText: mediaType === undefined,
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
