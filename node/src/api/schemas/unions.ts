import { listAt, mapOfFields, scalarAt } from "../../contract/made-nodes.ts";
import { type MapNode, textAt, textOf } from "../../contract/node.ts";
import { without } from "../nodes.ts";
import { type Model, type ModelHead, modelOf, type ModelType, type ObjectModel, type UnionModel } from "../types.ts";
import type { Choice, Member } from "./alternatives.ts";
import { declareDiscriminator } from "./declared-discriminator.ts";
import { editable } from "./editable.ts";
import { type JsonKind, kindOfValue } from "./kind.ts";
import { listedValuesOf } from "./listed-values.ts";
import { readProperties } from "./objects.ts";
import { type WrittenPart, combined, nameInside, keywordOf, type Part, type Parts, titleOf } from "./parts.ts";
import { declarationsOf, propertyNames, requiredNames } from "./properties.ts";
import type { SchemaReader } from "./schema-reader.ts";

/**
 * Reads a union. Keywords beside a `oneOf` apply to each member, so with `properties: { id }` beside `oneOf: [Cat,
 * Dog]` both need an `id`. If nothing else refers to Cat, Cat itself gets it. Otherwise the union gets its own variant
 * of Cat, so that Cat's other uses stay as they are.
 */
export function readUnion(self: WrittenPart, flat: readonly Part[], choice: Choice, reader: SchemaReader): ModelType {
  return reader.models.make<UnionModel>(self, emptyUnion, (union, rename) => {
    const parts = flat.map(rename);
    const naming = { ...rename(self).naming, omitsElementSuffix: false };
    const shared = siblingsOfChoice(parts, reader.parts);
    const tag = textAt(keywordOf(parts, "discriminator"), "propertyName");
    const variants = new Map<Model, Model>();
    union.overlapping = choice.keyword === "anyOf";
    union.members = choice.members.map((member) => {
      const place = reader.models.uniqueName(nameInside(naming, choice.keyword));
      if (!lacksSiblings(member, parts, tag)) return reader.read(member.node, place);
      const target = reader.parts.follow(member.node.entries.get("$ref"));
      const alone = target && reader.parts.nameOf(target) ? reader.read(member.node, place) : undefined;
      const component = alone && modelOf(alone);
      if (alone && component?.kind === "object" && reader.references.to(component.place) === 1) {
        addSiblingProperties(component, member, parts, reader);
        return alone;
      }
      const [title, named] = [titleOf(member.node), target && reader.parts.nameOf(target)];
      const whole = combined("allOf", member.node, [...shared, member.node]);
      const variant = reader.read(whole, title ? { name: title } : named ? nameInside(naming, named) : place);
      const made = modelOf(variant);
      if (component && made) variants.set(component, made);
      return variant;
    });
    declareDiscriminator(union, parts, reader, variants);
  });
}

const LIMIT = /^((min|max)(imum|Length|Items|Properties)|exclusiveM(in|ax)imum|multipleOf|pattern)$/;

/** `type: [string, integer]` is a choice between copies of the schema, each with one of the types. */
export function readUnionOfKinds(
  self: WrittenPart,
  flat: readonly Part[],
  kinds: JsonKind[],
  reader: SchemaReader,
): ModelType {
  return reader.models.make<UnionModel>(self, emptyUnion, (union, rename) => {
    const shared = siblingsOfChoice(flat, reader.parts).flatMap(({ entries }) => [...entries]);
    const listed = listedValuesOf(flat, reader.diagnostics);
    // A copy keeps only the last value of a repeated keyword, so the limits of the earlier parts go into its `allOf`.
    const limits = flat.slice(0, -1).map(({ node }) =>
      mapOfFields(
        node,
        [...node.entries].filter(([key]) => LIMIT.test(key)),
      ),
    );
    union.members = kinds.map((kind) => {
      const values = listed.filter((value) => kindOfValue(value).some(isWithin(kind)));
      const whole = mapOfFields(self.node, [
        ...shared,
        ["type", scalarAt(self.node, kind)],
        ["enum", listAt(self.node, values)],
        ["allOf", limits.length > 0 ? listAt(self.node, limits) : undefined],
      ]);
      return reader.read(whole, nameInside(rename(self).naming, kind));
    });
  });
}

function isWithin(kind: JsonKind): (other: JsonKind) => boolean {
  return (other) => other === kind || (other === "integer" && kind === "number");
}

function emptyUnion(head: ModelHead): UnionModel {
  return { ...head, kind: "union", members: [], discriminator: undefined, unions: [] };
}

const NOT_SHARED = ["$ref", "allOf", "oneOf", "anyOf", "discriminator", "title", "description", "default", "example"];

function siblingsOfChoice(own: readonly Part[], parts: Parts): MapNode[] {
  return own.map(({ node, naming }) => parts.keepNaming(without(node, [...NOT_SHARED, "nullable"]), naming));
}

/** Whether the keywords beside the choice give the member a type, a property or a `required` that it lacks. */
function lacksSiblings(member: Member, shared: readonly Part[], tag: string | undefined): boolean {
  const [own, demanded] = [propertyNames(member.parts), requiredNames(member.parts)];
  const type = textOf(keywordOf(member.parts, "type"));
  const shaped =
    own.size > 0 || ["oneOf", "anyOf", "items", "enum", "const"].some((key) => keywordOf(member.parts, key));
  if (!type && !shaped) return true;
  const added = [
    ...[...propertyNames(shared)].filter((name) => !own.has(name)),
    ...[...requiredNames(shared)].filter((name) => own.has(name) && !demanded.has(name)),
  ];
  return (type ?? "object") === "object" && added.some((name) => name !== tag);
}

function addSiblingProperties(model: ObjectModel, member: Member, shared: readonly Part[], reader: SchemaReader): void {
  const own = propertyNames(member.parts);
  const lacking = declarationsOf(shared, [], reader.fingerprints).filter(({ name }) => !own.has(name));
  const [gained, required] = [readProperties(lacking, reader), requiredNames(shared)];
  reader.models.whenAllAreRead(() => {
    const kept = model.properties.map((each) => (required.has(each.name) ? { ...each, required: true } : each));
    editable(model).properties = [...kept, ...gained];
    reader.models.requiredNamesByModel.set(
      model,
      new Set([...(reader.models.requiredNamesByModel.get(model) ?? []), ...required]),
    );
  });
}
