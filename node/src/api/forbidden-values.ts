import { type Node, textOf } from "../contract/node.ts";
import { isCalendarDate } from "../versions/label.ts";
import { plainDecimalOf, wholeOf } from "./decimals.ts";
import { isWithinLimits } from "./limits.ts";
import { enumValueIn } from "./successors.ts";
import { additionalOf, allPropertiesOf, enumValuesOf, type Model, type Schema, type StringType } from "./types.ts";

/** Why a schema does not allow a value that the contract gives, or nothing if it does. */
export function whyForbidden(value: Node, schema: Schema): string | undefined {
  if (value.kind === "null") return schema.nullable ? undefined : "it is not nullable";
  return whyWrongType(value, schema) ?? (isWithinLimits(value, schema) ? undefined : "the value is outside its limits");
}

function whyWrongType(value: Node, schema: Schema): string | undefined {
  const { type } = schema;
  const allowed = enumValuesOf(schema);
  if (allowed) {
    const spellings = [textOf(value), plainDecimalOf(value)];
    if (spellings.some((text) => text !== undefined && enumValueIn(schema, text))) return undefined;
    return `it takes one of ${allowed.map(({ text }) => text).join(", ")}`;
  }
  const unless = (fits: boolean, expected: string): string | undefined => (fits ? undefined : `it takes ${expected}`);
  switch (type.kind) {
    case "string":
      return unless(textOf(value) !== undefined, "a string") ?? whyWrongFormat(textOf(value) ?? "", type);
    case "integer":
      return unless(wholeOf(plainDecimalOf(value) ?? "") !== undefined, "a whole number");
    case "number":
      return unless(plainDecimalOf(value) !== undefined, "a number");
    case "boolean":
      return unless(value.kind === "boolean", "true or false");
    case "binary":
      return "it takes raw bytes";
    case "list":
      return value.kind === "list" ? firstReason(value.items, type.items) : "it takes a list";
    case "map":
      return value.kind === "map" ? firstReason([...value.entries.values()], type.values) : "it takes an object";
    case "object":
      return unless(value.kind === "map", "an object");
    case "any":
      return undefined;
    case "model":
      return whyNoInstance(value, type.model);
  }
}

function firstReason(elements: readonly Node[], schema: Schema): string | undefined {
  const reason = elements.map((each) => whyForbidden(each, schema)).find((each) => each !== undefined);
  return reason && `for each element, ${reason}`;
}

function whyWrongFormat(text: string, { format }: StringType): string | undefined {
  const fits =
    format === "date"
      ? /^\d{4}-\d\d-\d\d$/.test(text) && isCalendarDate(text)
      : format !== "uuid" || /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text);
  return fits ? undefined : `it takes a ${format ?? ""}`;
}

function whyNoInstance(value: Node, model: Model): string | undefined {
  if (model.kind === "union") {
    return model.members.some((member) => !whyForbidden(value, member))
      ? undefined
      : "the value fits none of its members";
  }
  if (model.kind !== "object" || value.kind !== "map") return "it takes an object";
  const properties = allPropertiesOf(model);
  for (const [name, given] of value.entries) {
    const schema = properties.find((each) => each.name === name)?.schema ?? additionalOf(model);
    if (!schema) return `${model.name} has no property ${name}`;
    const reason = whyForbidden(given, schema);
    if (reason !== undefined) return `for ${name}, ${reason}`;
  }
  const missing = properties.find(
    ({ name, required, schema }) =>
      required && !value.entries.has(name) && !schema.readOnly && !schema.default && !model.tags.has(name),
  );
  return missing && `${model.name} requires ${missing.name}`;
}
