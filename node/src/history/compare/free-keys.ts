/**
 * A new optional property is compatible, unless its key was free: `additionalProperties` was written, as `true` or as a
 * schema. Clients may then use the key already, so the property is compared with what the key could hold:
 *
 *     before: { additionalProperties: true }
 *     after:  { additionalProperties: true, properties: { role: { enum: [guest] } } }
 *
 * A request with `role: admin` was valid, and is now refused.
 */
import { objectOf } from "../../api/successors.ts";
import { additionalOf, plainSchema, type Schema } from "../../api/types.ts";
import { child, entriesOf } from "../../contract/node.ts";
import { ADDED, breakReason, redefine } from "./change.ts";
import { constraintOf, isClosed } from "./constraints.ts";
import { Findings } from "./findings.ts";
import { matches } from "./implied-limits.ts";
import { describe } from "./kinds.ts";
import type { NamedValue } from "./named-values.ts";
import { compareValues } from "./values.ts";

/** Compares a property that is new with what its key could hold in the earlier object. */
export function compareFreeKeys(object: Schema, added: NamedValue, findings: Findings): void {
  const { direction } = findings.context;
  const { name, required, schema, at, asText } = added;
  // A new required property is reported as a break of requests already.
  if (!direction || (direction === "request" ? required || schema.readOnly : schema.writeOnly)) return;

  const allowed = freeValuesOf(object, name);
  if (!allowed) return;
  // Whatever a form's field holds is text.
  const isText = asText && allowed.type.kind === "any" && direction === "request";
  const free = isText ? plainSchema({ kind: "string" }, allowed.place) : allowed;
  const values = new Findings(findings.context);
  compareValues(free, schema, at, values, asText);
  findings.addIfBreaking(values, at, {
    kind: "free-key-declared",
    phrase: `was a free key that held ${describe(free)}, and is now declared`,
    value: describe(schema),
    breaks: breakReason({ narrows: true, widens: true }, direction),
    remedy: name === "*" ? redefine("additionalProperties") : ADDED.remedy,
  });
}

/** What the object allowed under a key that it did not declare. `*` stands for all such keys. */
function freeValuesOf(object: Schema, name: string): Schema | undefined {
  if (name === "*") return isClosed(object) ? undefined : plainSchema({ kind: "any" }, object.place);
  const patterned = constraintOf(object, "patternProperties");
  const patterns = [...entriesOf(child(patterned, "patternProperties")).keys()];
  const isOpen = !patterned || child(patterned, "additionalProperties")?.kind === "map";
  if (!isOpen && patterns.every((pattern) => matches(pattern, name) === false)) return undefined;
  const model = objectOf(object);
  return model ? additionalOf(model) : object.type.kind === "map" ? object.type.values : undefined;
}
