import { child, entriesOf, type Node, textAt, textOf } from "../../contract/node.ts";
import type { Place } from "../../diagnostics/place.ts";
import { unusableKeyword } from "../../diagnostics/rules/api.ts";
import { type Model, modelOf, type ObjectModel, type UnionModel } from "../types.ts";
import { nameInside, keywordOf, type Part } from "./parts.ts";
import type { SchemaReader } from "./schema-reader.ts";

/** A discriminator as it is written. Its implicit values are known only once every model is. */
export interface DeclaredDiscriminator {
  readonly property: string;
  readonly mapping: readonly { readonly value: string; readonly place: Place; readonly model: Model | undefined }[];
  readonly fallback: Model | undefined;
  /** For a union's own variant of a component, the name of that component. */
  readonly names: ReadonlyMap<Model, string>;
}

/**
 * The name of the discriminator's property. Undefined if there is none, or if that property is an array or an object.
 */
export function discriminatingProperty(parts: readonly Part[]): string | undefined {
  const node = keywordOf(parts, "discriminator");
  // In Swagger 2.0 a discriminator is just the property's name.
  const property = textOf(node) ?? textAt(node, "propertyName");
  if (!property) return undefined;
  const types = parts.map((part) => textAt(child(child(part.node, "properties"), property), "type"));
  return types.includes("array") || types.includes("object") ? undefined : property;
}

/** Records a model's discriminator. `variants` maps a component to the union's own variant of it. */
export function declareDiscriminator(
  owner: ObjectModel | UnionModel,
  parts: readonly Part[],
  reader: SchemaReader,
  variants: ReadonlyMap<Model, Model> = new Map(),
): void {
  const inline = parts.flatMap((part) => [
    ...reader.parts.basesOf(part).filter(({ written }) => !reader.parts.nameOf(written)),
    part,
  ]);
  const node = keywordOf(inline, "discriminator");
  if (!node) return;
  const property = discriminatingProperty(inline);
  if (property === undefined) {
    reader.diagnostics.report(unusableKeyword, node, "discriminator", "given the name of a property that holds text");
    return;
  }
  const target = (reference: Node | undefined): Model | undefined => {
    const schema = reader.parts.follow(reference);
    const found = schema && modelOf(reader.read(schema, nameInside({ name: owner.name }, "case")));
    return (found && variants.get(found)) ?? found;
  };
  reader.models.discriminators.set(owner, {
    property,
    mapping: [...entriesOf(child(node, "mapping"))].flatMap(([value, place]) =>
      reader.parts.follow(place) ? { value, place, model: target(place) } : [],
    ),
    fallback: target(child(node, "defaultMapping")),
    names: new Map([...variants].map(([member, variant]) => [variant, member.name])),
  });
}
