import { COMPOSITIONS } from "../contract/grammar.ts";
import { listAt, mapAt, scalarAt } from "../contract/made-nodes.ts";
import { child, entriesOf, itemsOf, type Node, textOf } from "../contract/node.ts";
import * as rules from "../diagnostics/rules/versions.ts";
import type { Draft, ProjectionContext } from "./draft.ts";
import { composedProperties, PropertyLookup } from "./properties.ts";

/** Extensions with one entry for each value of an enum, in the same order. */
const ENUM_COMPANIONS = ["x-enum-varnames", "x-enum-descriptions", "x-enumNames"];

/**
 * Updates `required`, `dependentRequired` and the discriminator for the properties and members that this version has.
 */
export function finishSchema(draft: Draft, context: ProjectionContext): void {
  const { written, state, entries } = draft;
  for (const key of COMPOSITIONS) {
    if (itemsOf(entries.get(key)).length === 0 && itemsOf(state.fields.get(key)).length > 0) entries.delete(key);
  }
  if (!["properties", "required", "dependentRequired", "discriminator", "allOf"].some((key) => entries.has(key)))
    return;
  const lookup = new PropertyLookup(written, context.view);
  updateRequired(draft, lookup);
  if (!state.isVerbatim) {
    updateDependentRequired(draft, lookup);
    updateDiscriminator(draft, lookup, context);
  }
  if (context.view.contract.hasRenames) checkNames(written, context);
}

function updateRequired({ written, state, entries }: Draft, lookup: PropertyLookup): void {
  const list = entries.get("required");
  const listed = itemsOf(list);
  const { marked } = lookup;
  const items = state.isVerbatim
    ? listed.filter((item) => !marked.some(({ name, isRequired }) => name === textOf(item) && isRequired === false))
    : renamedItems(listed, lookup, (name) => !lookup.isMarkedOptional(name));
  const names = new Set(items.map(textOf));
  for (const { name, node, isRequired } of marked) {
    if (isRequired && !names.has(name)) items.push(scalarAt(node, name));
  }
  if (items.length === listed.length && items.every((item, at) => item === listed[at])) return;
  // OpenAPI 3.0 allows no empty `required`.
  if (items.length === 0) entries.delete("required");
  else entries.set("required", listAt(list ?? written, items));
}

function renamedItems(items: readonly Node[], lookup: PropertyLookup, isKept: (name: string) => boolean): Node[] {
  const names = new Set<string>();
  return items.flatMap((item) => {
    const written = textOf(item);
    if (written === undefined) return [item];
    const name = lookup.nameOf(written);
    if (name === undefined || !isKept(written) || names.has(name)) return [];
    names.add(name);
    return [name === written ? item : scalarAt(item, name)];
  });
}

function updateDependentRequired({ entries }: Draft, lookup: PropertyLookup): void {
  const dependencies = entries.get("dependentRequired");
  if (dependencies?.kind !== "map") return;
  const updated = renamedKeys(dependencies, lookup).map(([name, list]): [string, Node] => [
    name,
    list.kind === "list"
      ? listAt(
          list,
          renamedItems(list.items, lookup, () => true),
        )
      : list,
  ]);
  entries.set("dependentRequired", mapAt(dependencies, new Map(updated)));
}

function renamedKeys(map: Node, lookup: PropertyLookup): [string, Node][] {
  return [...entriesOf(map)].flatMap(([written, value]): [string, Node][] => {
    const name = lookup.nameOf(written);
    return name === undefined ? [] : [[name, value]];
  });
}

function updateDiscriminator(draft: Draft, lookup: PropertyLookup, context: ProjectionContext): void {
  const { written, entries } = draft;
  const discriminator = entries.get("discriminator");
  // In Swagger 2.0 the discriminator is the name itself.
  const nameNode = child(discriminator, "propertyName") ?? discriminator;
  const writtenName = textOf(nameNode);
  if (!discriminator || !nameNode || writtenName === undefined) return;

  const { view, mistakes } = context;
  const [name = writtenName, other] = lookup.discriminatorNames(writtenName);
  const title = (): string => view.contract.documents.titleOf(written);
  if (other !== undefined) mistakes.add(rules.splitDiscriminator, nameNode, view.index, () => [name, other]);
  else if (lookup.nameOf(writtenName) === undefined) {
    mistakes.add(rules.absentDiscriminator, nameNode, view.index, () => [title(), writtenName]);
  }
  const renamed = name === writtenName ? nameNode : scalarAt(nameNode, name);
  if (discriminator.kind !== "map") {
    entries.set("discriminator", renamed);
    return;
  }
  const fields = new Map(discriminator.entries).set("propertyName", renamed);
  const mapping = fields.get("mapping");
  if (mapping?.kind === "map") fields.set("mapping", mapAt(mapping, withoutAbsentMembers(mapping, draft, context)));
  entries.set("discriminator", mapAt(discriminator, fields));
}

/** The mapping without the members that this version's `oneOf` lacks, even where their schemas still exist. */
function withoutAbsentMembers(mapping: Node, { state }: Draft, { view }: ProjectionContext): Map<string, Node> {
  const members = ["oneOf", "anyOf"].flatMap((key) => itemsOf(state.fields.get(key)));
  const absent = new Set(members.filter((member) => !view.exists(member)).map((member) => view.next(member)));
  for (const member of members) if (view.exists(member)) absent.delete(view.next(member));
  const isAbsent = (text: Node): boolean => {
    const reference = text.kind === "text" ? view.contract.references.get(text) : undefined;
    return reference !== undefined && absent.has(view.at(reference.destination));
  };
  return new Map([...entriesOf(mapping)].filter(([, text]) => !isAbsent(text)));
}

/**
 * Reports a rename that gives two properties one name. An `allOf` member that repeats a property under its written name
 * is no clash.
 */
function checkNames(schema: Node, { view, mistakes }: ProjectionContext): void {
  const properties = composedProperties([schema], view);
  const firsts = new Map(properties.toReversed().map((property) => [property.name, property]));
  for (const property of properties) {
    const { name, writtenName } = property;
    const first = firsts.get(name);
    if (!first || first.writtenName === writtenName) continue;
    const renamed = name === writtenName ? first : property;
    mistakes.add(rules.duplicateName, renamed.node, view.index, () => ["properties", name], name);
  }
}

export function renameProperties({ state, entries }: Draft, { view }: ProjectionContext): void {
  const written = [...entries];
  entries.clear();
  for (const [name, value] of written) entries.set(view.stateOf(state.fields.get(name) ?? value).name ?? name, value);
}

export function updateEncoding({ state, entries }: Draft, { view }: ProjectionContext): void {
  const [schema, encoding] = [state.fields.get("schema"), entries.get("encoding")];
  if (state.isVerbatim || !schema || encoding?.kind !== "map") return;
  entries.set("encoding", mapAt(encoding, new Map(renamedKeys(encoding, new PropertyLookup(schema, view)))));
}

export function enumKeyOf(value: Node): string | undefined {
  return value.kind === "null" ? "null" : textOf(value);
}

export function filterEnum({ written, state, entries }: Draft, { view, mistakes }: ProjectionContext): void {
  const all = entries.get("enum");
  if (!state.values || all?.kind !== "list") return;
  const isKept = (value: Node): boolean => {
    const key = enumKeyOf(value);
    const range = key === undefined ? undefined : state.values?.get(key);
    return !range || view.covers(range);
  };
  const kept = all.items.map(isKept);
  for (const key of ["enum", ...ENUM_COMPANIONS]) {
    const list = entries.get(key);
    if (list?.kind === "list")
      entries.set(
        key,
        listAt(
          list,
          list.items.filter((_, at) => kept[at] !== false),
        ),
      );
  }
  const byDefault = entries.get("default");
  if (byDefault && !isKept(byDefault)) {
    mistakes.add(rules.absentDefault, byDefault, view.index, () => [enumKeyOf(byDefault) ?? ""]);
  }
  if (kept.length > 0 && !kept.includes(true)) {
    mistakes.add(rules.leftIncomplete, written, view.index, () => [
      view.contract.documents.titleOf(written),
      "any value",
    ]);
  }
}
