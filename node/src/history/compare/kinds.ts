import { modelOf, type Schema, type Type } from "../../api/types.ts";

export type Kind = "string" | "integer" | "number" | "boolean" | "binary" | "list" | "object" | "union" | "any";

/** A schema's type, with a named enum as the scalar that it is on the wire. */
export function valueTypeOf(schema: Schema): Type {
  const model = modelOf(schema);
  return model?.kind === "enum" ? { ...model.base, values: model.values } : schema.type;
}

/** What a value is on the wire, whatever the contract calls it. */
export function kindOf(schema: Schema): Kind {
  const type = valueTypeOf(schema);
  if (type.kind === "model") return type.model.kind === "union" ? "union" : "object";
  return type.kind === "map" ? "object" : type.kind;
}

/** A schema in a few words: "integer (int64)", "array of Parcel". */
export function describe(schema: Schema): string {
  const { type } = schema;
  switch (type.kind) {
    case "list":
      return `array of ${describe(type.items)}`;
    case "map":
      return `map of ${describe(type.values)}`;
    case "model":
      return type.model.inline ? (type.model.kind === "union" ? "oneOf" : "object") : type.model.name;
    case "any":
      return "any value";
    default:
      return "format" in type && type.format !== undefined ? `${type.kind} (${type.format})` : type.kind;
  }
}

/** The name of the component that a schema is, or refers to. */
export function componentNameOf(schema: Schema): string | undefined {
  const model = modelOf(schema);
  return model && !model.inline ? model.name : schema.alias;
}
