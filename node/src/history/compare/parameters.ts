import type { Parameter } from "../../api/api.ts";
import type { Place } from "../../diagnostics/place.ts";
import { redefine } from "./change.ts";
import { compareFields, type Field } from "./fields.ts";
import { kindOf } from "./kinds.ts";
import { phraseOf } from "./limits.ts";
import type { Notes } from "./notes.ts";
import { essenceOf, type Pair } from "./pairs.ts";

/** Serves the fields of a form and the headers of a response too. */
export function compareParameters(pairs: readonly Pair<Parameter>[], holder: Place, notes: Notes): void {
  const inResponse = notes.sides.direction === "response";
  const fields = pairs.map(({ before, after }) => ({
    before: before && fieldOf(before, inResponse),
    after: after && fieldOf(after, inResponse),
  }));
  compareFields(fields, holder, notes);

  for (const { before, after } of pairs) {
    if (!before || !after) continue;
    const plural = [before, after].every(({ schema }) => ["list", "object", "union"].includes(kindOf(schema)));
    const [old, now] = [encodingOf(before, plural), encodingOf(after, plural)];
    if (old === now) continue;
    notes.add(
      { ...fieldOf(after, inResponse).spot, was: before.place },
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

function fieldOf(parameter: Parameter, inResponse: boolean): Field {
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
    spot: { noun, root: name, path: "", place },
  };
}

/** A single value looks the same in most styles, exploded or not. So does a list in a header or a plain path. */
function encodingOf({ mediaType, style, explode, schema }: Parameter, plural: boolean): string {
  if (mediaType !== undefined) return essenceOf(mediaType);
  if (!plural) return style === "label" || style === "matrix" ? style : "plain";
  if (style === "deepObject" || (style === "simple" && kindOf(schema) === "list")) return style;
  const repeated = explode && style.endsWith("Delimited") ? "form" : style;
  return explode ? `${repeated}, exploded` : style;
}
