import type { Api } from "../../api/api.ts";
import { emptyObject } from "../../api/schemas/models.ts";
import {
  additionalOf,
  allPropertiesOf,
  descendantsOf,
  type Model,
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
import { replaceModels } from "./replace-models.ts";

/**
 * For `useOneOfInterfaces=false`: turns each union of objects into one object with the properties of them all.
 *
 * `Pet: oneOf [Cat { name*, lives* }, Dog { name*, breed* }]`, where `*` is required, becomes
 * `Pet { name*, lives, breed }` with a check that `lives` or `breed` is set. `Cat` and `Dog` no longer implement `Pet`.
 */
export function withMergedUnions(api: Api, context: GenerationContext): Api {
  const merged = new Set(api.models.filter((model) => model.kind === "union").filter(holdsObjects));
  const replacements = new Map<Model, Model>();
  for (const model of api.models) {
    if (model.kind === "enum") continue;
    const unions = model.unions.filter((union) => !merged.has(union));
    // The union's `members` stay on the object, so that `shareModels` still gives it a new class when one of them
    // changes.
    if (model.kind === "union" && merged.has(model))
      replacements.set(model, { ...model, ...mergedObject(model, context), unions });
    else if (unions.length < model.unions.length) replacements.set(model, { ...model, unions });
  }
  return replaceModels(api, replacements);
}

function mergedObject(union: UnionModel, context: GenerationContext): ObjectModel {
  const groups = objectsOf(union).map((model) =>
    allPropertiesOf(model).flatMap((each) => (each.required ? each.name : [])),
  );
  const properties = mergedProperties(union, context);
  const optional = new Set(properties.flatMap((each) => (each.required ? [] : each.name)));
  const distinct = groups.map((group) => group.filter((name) => optional.has(name)));
  const requiredChoices = distinct.every((group) => group.length > 0) ? [{ groups: distinct, exclusive: false }] : [];
  // If no member declares the discriminator's property, the merged class must: nothing else would read and write it.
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

/** A schema that allows the values of both: `int32` and `int64` give `int64`, a string and a number give any value. */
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
