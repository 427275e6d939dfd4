import { LIMITS } from "../../contract/limits.ts";
import { mapOfFields } from "../../contract/made-nodes.ts";
import { entriesOf, itemsOf, type MapNode, type Node } from "../../contract/node.ts";
import { PastLimit } from "../../contract/past-limit.ts";
import { uncheckedKeyword, untypedValue } from "../../diagnostics/rules/api.ts";
import type { RequiredChoice } from "../types.ts";
import { commonScalar, typed } from "./common-scalar.ts";
import { hasProperties, type JsonKind, kindsOf } from "./kind.ts";
import { alternativesOf, nameInside, isNullSchema, keywordOf, mayHaveBases, type Part, type Parts } from "./parts.ts";
import { propertyNames, requiredNames } from "./properties.ts";
import type { SchemaReader } from "./schema-reader.ts";
import { isAnnotation } from "./unenforced.ts";

/**
 * How a schema's `oneOf` or `anyOf` (a choice, for short) is read. Few of them are really a choice between types:
 *
 * | Members                                            | Reading                                                   |
 * | -------------------------------------------------- | --------------------------------------------------------- |
 * | include the schema being read                      | `plain`: the choice only lists its parent's subtypes      |
 * | all have one scalar type                           | `plain`: that scalar, and an enum if each lists values    |
 * | only tighten properties declared beside the choice | `merged`: one object with the properties of every member  |
 * | of an `anyOf`, and a value can match them all      | `merged`, since one member would lose the others' values  |
 * | of two choices in one schema                       | `merged`, since a class for each combination is too many  |
 * | only set limits on a list or a map                 | `plain`, with a warning that those are not checked        |
 * | one of them allows any value                       | `open`: any value                                         |
 * | anything else                                      | `union`: an interface with a class for each member        |
 */
export type Alternatives =
  | { readonly reading: "plain"; readonly parts: readonly Part[] }
  | Merged
  | { readonly reading: "open" }
  | { readonly reading: "union"; readonly choice: Choice };

export interface Merged {
  readonly reading: "merged";
  readonly optional: readonly Part[];
  readonly requiredChoices: RequiredChoice[];
}

export interface Choice {
  readonly part: Part;
  readonly keyword: "oneOf" | "anyOf";
  readonly members: readonly Member[];
}

export interface Member {
  readonly node: MapNode;
  readonly parts: readonly Part[];
}

const CONTAINS = ["items", "prefixItems", "additionalProperties", "patternProperties"];

export function readAlternatives(own: readonly Part[], reader: SchemaReader): Alternatives {
  const { parts, diagnostics } = reader;
  const choices = openChoices(own, parts);
  const [first, second] = choices;
  if (!first) return { reading: "plain", parts: own };

  const members = choices.flatMap((choice) => choice.members);
  const kinds = kindsAmong(members, own, reader);
  const [kind] = kinds.size === 1 ? kinds : [];
  if (kind !== undefined && /^(string|integer|number|boolean)$/.test(kind)) {
    return { reading: "plain", parts: [...own, commonScalar(first, kind, members, diagnostics)] };
  }
  if (kind === "object") {
    const merged = merge(choices, own, reader);
    if (merged) return merged;
  }
  const addsShape = (member: Member): boolean =>
    isChoice(member, parts) || hasProperties(member.parts) || CONTAINS.some((key) => keywordOf(member.parts, key));
  if (kind !== undefined && kind !== "any" && !members.some(addsShape)) {
    for (const choice of choices) reportUncheckedChoice(choice, reader);
    return { reading: "plain", parts: [...own, typed(first, kind)] };
  }
  if (kinds.has("any")) {
    diagnostics.report(untypedValue, first.part.node, "a member allows any value", "give each member a type");
    return { reading: "open" };
  }
  if (second) reportUncheckedChoice(second, reader);
  return { reading: "union", choice: first };
}

/**
 * The `oneOf`s and `anyOf`s among the parts. One that lists the schema being read is left out, since that is its
 * parent's list of subtypes.
 */
export function openChoices(own: readonly Part[], parts: Parts): Choice[] {
  if (!own.some(({ node }) => mayHaveBases(node))) return [];
  return own.flatMap((part, index) => {
    const listed = alternativesOf(part.node);
    if (listed.length === 0 || parts.onlyAlternativeOf(part.node)) return [];
    const keyword = itemsOf(part.node.entries.get("oneOf")) === listed ? "oneOf" : "anyOf";
    let inline = 0;
    const members = listed.flatMap((node) => {
      if (isNullSchema(node)) return [];
      const written = node.kind === "map" ? node : mapOfFields(node, []);
      const number = written.entries.has("$ref") ? 0 : inline++;
      const place = nameInside(part.naming, number > 0 ? `${keyword}_${number}` : keyword);
      return { node: written, parts: parts.flatten(parts.partOf(written, place)) };
    });
    const later = new Set(own.slice(index + 1).map(({ node }) => node));
    const made = members.some((member) => member.parts.some(({ node }) => later.has(node)));
    return made || members.length === 0 ? [] : [{ part, keyword, members } as const];
  });
}

/** The parts of each member, and of the members of its own choices. */
export function partsOfAll(members: readonly Member[], parts: Parts, seen = new Set<Node>()): Part[] {
  return members.flatMap((member) => {
    if (seen.has(member.node)) return [];
    seen.add(member.node);
    const nested = openChoices(member.parts, parts).flatMap((choice) => partsOfAll(choice.members, parts, seen));
    return [...member.parts, ...nested];
  });
}

function isChoice(member: Member, parts: Parts): boolean {
  return openChoices(member.parts, parts).length > 0;
}

/** The kinds of value that the members allow, through any depth of choices. */
function kindsAmong(members: readonly Member[], own: readonly Part[], reader: SchemaReader): Set<JsonKind | "any"> {
  const kinds = new Set<JsonKind | "any">();
  const seen = new Set<Node>();
  const visit = (member: Member, around: readonly Part[], depth: number): void => {
    if (depth > LIMITS.chain)
      throw new PastLimit(member.node, `choices within choices, more than ${LIMITS.chain} deep`);
    if (seen.has(member.node)) return;
    seen.add(member.node);
    const all = [...around, ...member.parts];
    const nested = openChoices(member.parts, reader.parts).flatMap((choice) => choice.members);
    for (const inner of nested) visit(inner, all, depth + 1);
    if (nested.length > 0) return;
    const found = kindsOf(all, reader.diagnostics);
    for (const kind of found.length > 0 ? found : (["any"] as const)) kinds.add(kind);
  };
  for (const member of members) visit(member, own, 1);
  if (kinds.has("number")) kinds.delete("integer");
  return kinds;
}

function merge(choices: readonly Choice[], own: readonly Part[], reader: SchemaReader): Merged | undefined {
  const { parts } = reader;
  const members = choices.flatMap((choice) => choice.members);
  const declared = propertyNames(own);
  const onlyTightens = (member: Member): boolean =>
    !isChoice(member, parts) &&
    member.parts.every(({ node }) => !parts.nameOf(node)) &&
    [...propertyNames(member.parts)].every((name) => declared.has(name));
  const discriminated = keywordOf(own, "discriminator") !== undefined;
  const blends = !discriminated && choices.every((choice) => canMatchAllMembers(choice, own, reader));
  const tightens = !discriminated && declared.size > 0 && members.every(onlyTightens);
  if (!blends && !tightens && choices.length === 1) return undefined;

  const optional = partsOfAll(members, parts);
  const known = propertyNames([...own, ...optional]);
  if (known.size === 0) return undefined;
  const requiredChoices = choices.flatMap((choice) => {
    const groups = choice.members.map((member) => [...requiredNames(member.parts)]);
    const checkable = groups.flat().every((name) => known.has(name));
    const onlyRequires = choice.members.every((member) => member.parts.every(saysOnlyRequired));
    if (!checkable || !(blends || onlyRequires)) reportUncheckedChoice(choice, reader);
    const exclusive = onlyRequires && choice.keyword === "oneOf";
    return checkable && groups.every((group) => group.length > 0) ? [{ groups, exclusive }] : [];
  });
  return { reading: "merged", optional, requiredChoices };
}

/**
 * Whether one object can match all members of an `anyOf`: none restricts additional properties, and none declares a
 * property differently from another.
 */
export function canMatchAllMembers({ keyword, members }: Choice, own: readonly Part[], reader: SchemaReader): boolean {
  const isOpen = (member: Member): boolean =>
    hasProperties(member.parts) &&
    !isChoice(member, reader.parts) &&
    !["discriminator", ...CONTAINS].some((key) => keywordOf(member.parts, key));
  if (keyword !== "anyOf" || !members.every(isOpen)) return false;
  const meanings = new Map<string, number>();
  for (const { node } of [...own, ...members.flatMap((member) => member.parts)]) {
    for (const [name, schema] of entriesOf(node.entries.get("properties"))) {
      const rules = [...entriesOf(schema)].filter(([key]) => !isAnnotation(key));
      const meaning = reader.fingerprints.of(mapOfFields(schema, rules));
      if ((meanings.get(name) ?? meaning) !== meaning) return false;
      meanings.set(name, meaning);
    }
  }
  return true;
}

function saysOnlyRequired({ node }: Part): boolean {
  return [...node.entries.keys()].every((key) => key === "required" || key === "type" || isAnnotation(key));
}

function reportUncheckedChoice({ part }: Choice, { diagnostics }: SchemaReader): void {
  diagnostics.report(uncheckedKeyword, part.node, "the choice between these members");
}
