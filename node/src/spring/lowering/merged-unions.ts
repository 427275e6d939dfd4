import type { Api } from "../../api/api.ts";
import { emptyObject } from "../../api/schemas/models.ts";
import {
  additionalOf,
  allPropertiesOf,
  descendantsOf,
  modelOf,
  type ObjectModel,
  objectsOf,
  plainSchema,
  type Property,
  type Schema,
  type UnionModel,
} from "../../api/types.ts";
import { untypedValue } from "../../diagnostics/rules/api.ts";
import type { GenerationContext } from "../context/context.ts";

/** For `useOneOfInterfaces=false`: turns each choice between objects into one object with the properties of them all. */
export function mergeUnions({ models }: Api, context: GenerationContext): void {
  const unions = models.filter((model) => model.kind === "union").filter(holdsObjects);
  const merged = unions.map((union) => mergedObject(union, context));
  for (const model of models) {
    if (model.kind === "enum") continue;
    model.unions = model.unions.filter((union) => !unions.includes(union));
  }
  // In place, since every schema that uses a model holds that very object.
  unions.forEach((union, index) => Object.assign(union, merged[index], { unions: union.unions }));
}

function mergedObject(union: UnionModel, context: GenerationContext): ObjectModel {
  const groups = objectsOf(union).map((model) =>
    allPropertiesOf(model).flatMap((each) => (each.required ? each.name : [])),
  );
  const properties = mergedProperties(union, context);
  const optional = new Set(properties.flatMap((each) => (each.required ? [] : each.name)));
  const distinct = groups.map((group) => group.filter((name) => optional.has(name)));
  const requiredChoices = distinct.every((group) => group.length > 0) ? [{ groups: distinct, exclusive: false }] : [];
  // Where the members leave the discriminator's property to Jackson, this class has to carry it.
  const tag = union.discriminator?.property;
  if (tag !== undefined && !properties.some(({ name }) => name === tag))
    properties.push({
      name: tag,
      writtenName: tag,
      required: true,
      schema: plainSchema({ kind: "string" }, union.place),
    });
  const [additional, ...others] = objectsOf(union).flatMap((model) => additionalOf(model) ?? []);
  return {
    ...emptyObject(union),
    properties,
    requiredChoices,
    additional: additional && others.reduce((shared, other) => widened(shared, other, context), additional),
  };
}

function holdsObjects(union: UnionModel): boolean {
  return union.members
    .map(modelOf)
    .every((model) => model?.kind === "object" || (model?.kind === "union" && holdsObjects(model)));
}

function mergedProperties(union: UnionModel, context: GenerationContext): Property[] {
  const members = objectsOf(union)
    .flatMap((model) => [model, ...descendantsOf(model)])
    .map(allPropertiesOf);
  const names = new Set(members.flatMap((properties) => properties.map(({ name }) => name)));
  return [...names].flatMap((name) => {
    const each = members.map((properties) => properties.find((property) => property.name === name));
    const [first, ...others] = each.filter((property) => property !== undefined);
    if (!first) return [];
    const schema = others.reduce((shared, other) => widened(shared, other.schema, context), first.schema);
    return {
      ...first,
      required: each.every((property) => property?.required),
      schema: { ...schema, default: undefined },
    };
  });
}

/** A schema that takes the values of both. */
function widened(a: Schema, b: Schema, context: GenerationContext): Schema {
  const nullable = a.nullable || b.nullable;
  if (a.type === b.type || (modelOf(a) && modelOf(a) === modelOf(b)) || a.type.kind === "any")
    return { ...a, nullable };
  if (a.type.kind === "list" && b.type.kind === "list") {
    return {
      ...a,
      nullable,
      type: { kind: "list", unique: false, items: widened(a.type.items, b.type.items, context) },
    };
  }
  if (a.type.kind === "map" && b.type.kind === "map") {
    return { ...a, nullable, type: { kind: "map", values: widened(a.type.values, b.type.values, context) } };
  }
  const { kind } = a.type;
  if (kind === "object" && b.type.kind === kind) return { ...a, nullable };
  if (kind === b.type.kind && (kind === "string" || kind === "integer" || kind === "number" || kind === "boolean")) {
    const [format, other] = [a.type, b.type].map((type) => ("format" in type ? type.format : undefined));
    return {
      ...a,
      nullable,
      type: { kind, format: format === other ? format : kind === "integer" ? "int64" : undefined },
    };
  }
  context.diagnostics.report(
    untypedValue,
    b.place,
    "the members of a oneOf give this property different types",
    "leave useOneOfInterfaces on",
  );
  return plainSchema({ kind: "any" }, b.place);
}
