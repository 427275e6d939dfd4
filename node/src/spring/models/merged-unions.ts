import type { Api } from "../../api/api.ts";
import {
  allPropertiesOf,
  modelOf,
  type ObjectModel,
  objectsOf,
  plainSchema,
  type Property,
  type Schema,
  type UnionModel,
} from "../../api/types.ts";
import { untypedValue } from "../../diagnostics/rules/api.ts";
import type { Run } from "../run.ts";

/** For `useOneOfInterfaces=false`: turns each choice between objects into one object with the properties of them all. */
export function mergeUnions({ models }: Api, run: Run): void {
  const unions = models.filter((model) => model.kind === "union").filter(holdsObjects);
  const merged = unions.map((union) => ({ union, properties: mergedProperties(union, run) }));
  for (const model of models) {
    if (model.kind === "enum") continue;
    model.unions = model.unions.filter((union) => !unions.includes(union));
  }
  for (const { union, properties } of merged) {
    const object: Omit<ObjectModel, keyof UnionModel> & Pick<ObjectModel, "kind" | "discriminator"> = {
      kind: "object",
      discriminator: undefined,
      parent: undefined,
      children: [],
      properties,
      refinements: [],
      additional: undefined,
      tags: new Map(),
    };
    // In place, since every schema that uses the model holds this very object.
    Object.assign(union, object);
  }
}

function holdsObjects(union: UnionModel): boolean {
  return union.members
    .map(modelOf)
    .every((model) => model?.kind === "object" || (model?.kind === "union" && holdsObjects(model)));
}

function mergedProperties(union: UnionModel, run: Run): Property[] {
  const members = objectsOf(union).map(allPropertiesOf);
  const names = new Set(members.flatMap((properties) => properties.map(({ name }) => name)));
  return [...names].flatMap((name) => {
    const each = members.map((properties) => properties.find((property) => property.name === name));
    const [first, ...others] = each.filter((property) => property !== undefined);
    if (!first) return [];
    const schema = others.reduce((shared, other) => widened(shared, other.schema, run), first.schema);
    return {
      ...first,
      required: each.every((property) => property?.required),
      schema: { ...schema, default: undefined },
    };
  });
}

/** A schema that takes the values of both. */
function widened(a: Schema, b: Schema, run: Run): Schema {
  const nullable = a.nullable || b.nullable;
  if (a.type === b.type || a.type.kind === "any") return { ...a, nullable };
  if (a.type.kind === "list" && b.type.kind === "list") {
    return { ...a, nullable, type: { kind: "list", unique: false, items: widened(a.type.items, b.type.items, run) } };
  }
  const { kind } = a.type;
  if (kind === b.type.kind && (kind === "string" || kind === "integer" || kind === "number" || kind === "boolean")) {
    const [format, other] = [a.type, b.type].map((type) => ("format" in type ? type.format : undefined));
    return {
      ...a,
      nullable,
      type: { kind, format: format === other ? format : kind === "integer" ? "int64" : undefined },
    };
  }
  run.diagnostics.report(
    untypedValue,
    b.place,
    "the members of a oneOf give this property different types",
    "leave useOneOfInterfaces on",
  );
  return plainSchema({ kind: "any" }, b.place);
}
