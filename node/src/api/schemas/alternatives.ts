import { child, entriesOf, type MapNode, type Node, textAt } from "../../contract/node.ts";
import type { Diagnostics } from "../../diagnostics/diagnostics.ts";
import { uncheckedKeyword, untypedValue } from "../../diagnostics/rules/api.ts";
import { listNode, mapNode, textNode, without } from "../nodes.ts";
import { hasProperties, type JsonKind, kindsOf, listedValuesOf } from "./kind.ts";
import { alternativesOf, isNullSchema, keywordOf, type Part, type Parts } from "./parts.ts";

/**
 * Contracts use oneOf and anyOf for many things, and few of them are a choice between types:
 *
 * | Members                                   | Reading                                              |
 * | ----------------------------------------- | ---------------------------------------------------- |
 * | include the schema being read             | `plain`: it is one of its parent's subtypes          |
 * | all of one scalar type                    | `plain`: one scalar; an enum if each lists values    |
 * | only `required` lists and the like        | `plain`, with a warning                              |
 * | only tighten properties beside the choice | `merged`: one object with every member's properties  |
 * | two choices at once                       | `merged`, since their product would be too many      |
 * | one allows anything                       | `open`                                               |
 * | anything else                             | `union`                                              |
 */
export type Alternatives =
  | { readonly reading: "plain"; readonly parts: readonly Part[] }
  | { readonly reading: "merged"; readonly optional: readonly Part[] }
  | { readonly reading: "open" }
  | { readonly reading: "union"; readonly choice: Part; readonly members: readonly Member[] };

export interface Member {
  readonly node: MapNode;
  readonly parts: readonly Part[];
}

export function readAlternatives(own: readonly Part[], parts: Parts, diagnostics: Diagnostics): Alternatives {
  const choices = openChoices(own, parts);
  const [first] = choices;
  if (!first) return { reading: "plain", parts: own };

  const kindsWithin = ({ parts: inner }: Member): JsonKind[] => kindsOf([...own, ...inner], diagnostics);
  const isChoice = (member: Member): boolean => openChoices(member.parts, parts).length > 0;
  const members = choices.flatMap((choice) => choice.members);
  const kinds = new Set(members.flatMap((member) => (isChoice(member) ? "object" : (kindsWithin(member)[0] ?? "any"))));
  if (kinds.has("number")) kinds.delete("integer");
  const [kind] = kinds;
  const oneKind = kinds.size === 1 && members.every((member) => kindsWithin(member).length <= 1);

  if (oneKind && kind !== undefined && /^(string|integer|number|boolean)$/.test(kind)) {
    return { reading: "plain", parts: [...own, commonScalar(first.part, kind, members, diagnostics)] };
  }
  const unchecked = (): void => {
    for (const { part } of choices) diagnostics.report(uncheckedKeyword, part.node, "the choice between these members");
  };
  const addsShape = (member: Member): boolean =>
    isChoice(member) || hasProperties(member.parts) || SHAPING.some((key) => keywordOf(member.parts, key));
  if (oneKind && !members.some(addsShape)) {
    if (kind === "any") diagnostics.report(untypedValue, first.part.node, "no member has a type", "give each a type");
    else unchecked();
    return { reading: "plain", parts: kind === "any" ? own : [...own, typed(first.part, kind ?? "object")] };
  }
  const discriminated = keywordOf(own, "discriminator") !== undefined;
  const declared = new Set(own.flatMap(({ node }) => [...entriesOf(node.entries.get("properties")).keys()]));
  const onlyTightens = (member: Member): boolean =>
    !isChoice(member) && member.parts.every(({ node }) => !parts.nameOf(node) && addsNoProperty(node, declared));
  if (
    oneKind &&
    kind === "object" &&
    (choices.length > 1 || (!discriminated && declared.size > 0 && members.every(onlyTightens)))
  ) {
    unchecked();
    return { reading: "merged", optional: partsOfAll(members, parts) };
  }
  if (kinds.has("any")) {
    diagnostics.report(untypedValue, first.part.node, "one member allows any value", "give each member a type");
    return { reading: "open" };
  }
  if (choices.length > 1) diagnostics.report(uncheckedKeyword, choices[1]?.part.node, "this second choice");
  return { reading: "union", choice: first.part, members: first.members };
}

const SHAPING = ["items", "prefixItems", "additionalProperties", "patternProperties"];

interface Choice {
  readonly part: Part;
  readonly members: readonly Member[];
}

/** The choices that are still to be made. A subtype has made that of its parent. */
export function openChoices(own: readonly Part[], parts: Parts): Choice[] {
  return own.flatMap((part, index) => {
    const listed = alternativesOf(part.node);
    if (listed.length === 0 || parts.onlyAlternativeOf(part.node)) return [];
    const members = listed.flatMap((node) => {
      if (isNullSchema(node) || textAt(node, "type") === "null") return [];
      const written = node.kind === "map" ? node : mapNode(node, []);
      return { node: written, parts: parts.flatten(parts.partOf(written, part.naming)) };
    });
    const later = new Set(own.slice(index + 1).map(({ node }) => node));
    const made = members.some((member) => member.parts.some(({ node }) => later.has(node)));
    return made || members.length === 0 ? [] : [{ part, members }];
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

/** What stands beside a choice holds for each of its members. */
export function besideChoice(own: readonly Part[], parts: Parts): MapNode[] {
  const notShared = ["$ref", "allOf", "oneOf", "anyOf", "discriminator", "title", "description", "default", "example"];
  return own.map(({ node, naming }) => parts.keepNaming(without(node, [...notShared, "nullable"]), naming));
}

function addsNoProperty(node: MapNode, declared: ReadonlySet<string>): boolean {
  return [...entriesOf(child(node, "properties")).keys()].every((name) => declared.has(name));
}

function typed({ node, naming }: Part, kind: string, more: [string, Node | undefined][] = []): Part {
  return { node: mapNode(node, [["type", textNode(node, kind)], ...more]), naming };
}

/** One scalar that takes whatever any of the members takes. */
function commonScalar(choice: Part, kind: string, members: readonly Member[], diagnostics: Diagnostics): Part {
  const { node } = choice;
  const each = (key: string): (string | undefined)[] =>
    members.map(({ parts }) => textAt(parts.findLast((part) => part.node.entries.has(key))?.node, key));
  const listed = members.map(({ parts }) => listedValuesOf(parts));
  if (listed.every((values) => values.length > 0)) {
    const descriptions = each("description").flatMap((text, index) => (listed[index] ?? []).map(() => text ?? ""));
    return typed(choice, kind, [
      ["enum", listNode(node, listed.flat())],
      [
        "x-enum-descriptions",
        listNode(
          node,
          descriptions.map((text) => textNode(node, text)),
        ),
      ],
    ]);
  }
  const [formats, patterns] = [new Set(each("format")), each("pattern")];
  const widest =
    formats.size === 1 ? [...formats][0] : formats.has("int64") && kind === "integer" ? "int64" : undefined;
  const pattern = patterns.includes(undefined) ? undefined : patterns.map((each) => `(?:${each ?? ""})`).join("|");
  const limited = members.every(({ parts }) => LIMITS.some((key) => keywordOf(parts, key)));
  if (limited && pattern === undefined) diagnostics.report(uncheckedKeyword, node, "the choice between these limits");
  return typed(choice, kind, [
    ["format", widest === undefined ? undefined : textNode(node, widest)],
    ["pattern", pattern === undefined ? undefined : textNode(node, pattern)],
  ]);
}

const LIMITS = ["enum", "const", "pattern", "minLength", "maxLength", "minimum", "maximum", "multipleOf"];
