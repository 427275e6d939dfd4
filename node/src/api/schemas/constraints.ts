// Keeps what a schema says beyond its `Type`, so that a comparison of two versions sees it. Java is not made from it.
import { listAt, mapAt, mapOfFields } from "../../contract/made-nodes.ts";
import { child, entriesOf, type MapNode, type Node, textOf } from "../../contract/node.ts";
import { areDisjoint } from "../json-schema.ts";
import { without } from "../nodes.ts";
import type { Constraint, Constraints, Type, WrittenChoice } from "../types.ts";
import { canMatchAllMembers, type Choice, openChoices } from "./alternatives.ts";
import { InlinedSchemas } from "./inlined-schemas.ts";
import type { Part } from "./parts.ts";
import { propertyNames } from "./properties.ts";
import type { SchemaReader } from "./schema-reader.ts";

/** The keywords that no type shows in full, each with those that it takes its meaning from. */
const COMPANIONS = new Map<string, readonly string[]>([
  ["not", []],
  ["if", ["then", "else"]],
  ["dependencies", []],
  ["dependentRequired", []],
  ["dependentSchemas", []],
  ["propertyNames", []],
  ["patternProperties", ["additionalProperties"]],
  ["contains", ["minContains", "maxContains"]],
  ["prefixItems", ["items"]],
  ["unevaluatedItems", []],
  ["$dynamicRef", []],
]);

/** The keywords that some types show and others do not. */
const NOT_CAPTURED_BY: Readonly<Record<Type["kind"], readonly string[]>> = {
  any: ["enum", "const"],
  object: ["enum", "const", "minProperties", "maxProperties"],
  model: ["enum", "const"],
  map: ["enum", "const"],
  list: ["enum", "const"],
  binary: ["minLength", "maxLength"],
  string: [],
  integer: [],
  number: [],
  boolean: [],
};

const FORBIDS_EXTRA_KEYS = ["additionalProperties", "unevaluatedProperties"];
const MAY_CONSTRAIN = new Set([
  ...COMPANIONS.keys(),
  ...FORBIDS_EXTRA_KEYS,
  "oneOf",
  "anyOf",
  "required",
  "properties",
]);

export class ConstraintReader {
  readonly #inlined: InlinedSchemas;

  constructor(private readonly reader: SchemaReader) {
    this.#inlined = new InlinedSchemas(reader.snapshot);
  }

  /** Most runs compare nothing, so the work waits until a field is read. */
  of(type: Type, parts: readonly Part[]): Constraints | undefined {
    if (!parts.some(({ node }) => mayConstrain(node, type))) return undefined;
    let read: Constraints | undefined;
    const get = (): Constraints => (read ??= this.#read(type, parts));
    return {
      get keywords() {
        return get().keywords;
      },
      get choice() {
        return get().choice;
      },
    };
  }

  #read(type: Type, parts: readonly Part[]): Constraints {
    const choices = openChoices(parts, this.reader.parts);
    const [first] = choices;
    const model = type.kind === "model" ? type.model : undefined;
    const isMergedChoice =
      model?.kind === "object" && choices.every((each) => canMatchAllMembers(each, parts, this.reader));
    const isEnum = model?.kind === "enum" || ("values" in type && type.kind !== "map" && type.values !== undefined);
    const unshown = choices.slice(isMergedChoice || isEnum ? choices.length : Number(model?.kind === "union"));
    const written = [
      ...parts.flatMap(({ node }) => keywordsIn(node, type, parts)),
      ...unshown.map(({ keyword, part }) => [keyword, pick(part.node, [keyword])] as const),
    ];
    return {
      keywords: written.map(([keyword, node]): Constraint => {
        const schema = this.#inlined.of(node);
        return { keyword, schema, digest: this.#inlined.digestOf(schema), distant: this.#inlined.distantFrom(node) };
      }),
      choice: first && choices.length === 1 ? this.#choiceOf(first, parts) : undefined,
    };
  }

  #choiceOf(choice: Choice, parts: readonly Part[]): WrittenChoice {
    let read: Omit<WrittenChoice, "keyword"> | undefined;
    const get = (): Omit<WrittenChoice, "keyword"> => (read ??= this.#membersOf(choice, parts));
    // Most comparisons end at the keyword.
    return {
      keyword: choice.keyword,
      get members() {
        return get().members;
      },
      get siblings() {
        return get().siblings;
      },
      get areDisjoint() {
        return get().areDisjoint;
      },
    };
  }

  #membersOf({ keyword, part, members }: Choice, parts: readonly Part[]): Omit<WrittenChoice, "keyword"> {
    const inlined = this.#inlined;
    const schemas = members.map(({ node }) => inlined.of(node));
    const siblings = parts
      .map(({ node }) => without(node, ["$ref", "allOf", ...(node === part.node ? [keyword] : [])]))
      .filter((node) => entriesOf(inlined.of(node)).size > 0);
    const digestOf = (node: Node): string =>
      [inlined.digestOf(inlined.of(node)), ...[...inlined.distantFrom(node).values()].sort()].join("");
    return {
      members: members.map(({ node }) => digestOf(node)),
      siblings: siblings.map(digestOf).join(),
      areDisjoint: parts.some(({ node }) => node.entries.has("discriminator")) || areDisjoint(schemas),
    };
  }
}

function mayConstrain({ entries }: MapNode, type: Type): boolean {
  for (const key of entries.keys()) if (MAY_CONSTRAIN.has(key) || NOT_CAPTURED_BY[type.kind].includes(key)) return true;
  return entries.get("items")?.kind === "list";
}

function pick(node: MapNode, keys: readonly string[]): MapNode {
  return mapOfFields(
    node,
    keys.map((key) => [key, node.entries.get(key)]),
  );
}

/** Each keyword of one part that the type does not show, with a schema of just that keyword. */
function keywordsIn(node: MapNode, type: Type, parts: readonly Part[]): (readonly [keyword: string, schema: Node])[] {
  const isEnumModel = type.kind === "model" && type.model.kind === "enum";
  const isListOfTypes = type.kind === "model" && type.model.kind === "union" && node.entries.has("type");
  const only = (keyword: string, value: Node): (readonly [string, MapNode])[] => [
    [keyword, mapOfFields(node, [[keyword, value]])],
  ];
  return [...node.entries].flatMap(([keyword, value]) => {
    const companions = COMPANIONS.get(keyword);
    if (companions) return [[keyword, pick(node, [keyword, ...companions])] as const];
    if (keyword === "items" && value.kind === "list") return [[keyword, pick(node, [keyword, "additionalItems"])]];
    if (FORBIDS_EXTRA_KEYS.includes(keyword)) return textOf(value) === "false" ? only(keyword, value) : [];
    if (keyword === "required") {
      const declared = propertyNames(parts);
      const undeclared = value.kind === "list" ? value.items.filter((it) => !declared.has(textOf(it) ?? "")) : [];
      return undeclared.length > 0 ? only(keyword, listAt(value, undeclared)) : [];
    }
    if (keyword === "properties") {
      const banned = [...entriesOf(child(node, keyword))].filter(([, schema]) => textOf(schema) === "false");
      return banned.length > 0 ? only(keyword, mapAt(value, new Map(banned))) : [];
    }
    return NOT_CAPTURED_BY[type.kind].includes(keyword) && !isEnumModel && !isListOfTypes ? only(keyword, value) : [];
  });
}
