/**
 * Decides whether one JSON Schema allows every value that another does, for schemas as `InlinedSchemas` gives them.
 * It goes keyword by keyword, and says no where it cannot tell:
 *
 *     outer                          inner                              allows
 *     { required: [a] }              { required: [a, b] }               yes
 *     { not: { enum: [1] } }         { not: { enum: [1, 2] } }          yes
 *     { pattern: "^a" }              { pattern: "^ab" }                 no, since patterns are only compared as text
 */
import { compareDecimals, isMultipleOf, plainDecimalOf } from "../../api/decimals.ts";
import { areDisjoint, conjunctsOf } from "../../api/json-schema.ts";
import { jsonText } from "../../contract/json-text.ts";
import { listAt, mapAt } from "../../contract/made-nodes.ts";
import { child, entriesOf, itemsOf, type Node, textAt, textOf } from "../../contract/node.ts";
import { holdsFormat } from "./limits.ts";

/** Keywords that forbid nothing, or that are read together with another one. */
const WITHOUT_RULE = /^(default|readOnly|writeOnly|discriminator|allOf|then|else|m(in|ax)Contains)$/;

/** Nested choices multiply the work, so past this many decisions the answer is no. */
const MAX_DECISIONS = 100_000;

export class Subschemas {
  #decisions = 0;
  readonly #answers = new Map<Node, Map<Node, boolean>>();
  #strict: Subschemas | undefined;

  /**
   * With `newPropertiesPass`, an object of `outer` may declare properties that the same object of `inner` does not, as
   * an ordinary new optional property passes anywhere else.
   */
  constructor(private readonly newPropertiesPass: boolean) {}

  allows(outer: Node | undefined, inner: Node | undefined): boolean {
    if (!outer || outer === inner) return true;
    const known = this.#answers.get(outer) ?? new Map<Node, boolean>();
    this.#answers.set(outer, known);
    const given = inner ?? mapAt(outer, new Map());
    const answer = known.get(given) ?? this.#decide(outer, conjunctsOf(given));
    known.set(given, answer);
    return answer;
  }

  #decide(outer: Node, inner: readonly Node[]): boolean {
    if (inner.some(({ kind }) => kind === "boolean")) return true;
    if (++this.#decisions > MAX_DECISIONS) return false;
    return conjunctsOf(outer).every(
      (part) =>
        part.kind === "map" &&
        [...part.entries].every(
          ([key, value]) => this.#implied(part, key, value, inner) || this.#impliedByEachMember(part, inner),
        ),
    );
  }

  #impliedByEachMember(outer: Node, inner: readonly Node[]): boolean {
    const choices = inner.flatMap((part) => [child(part, "oneOf"), child(part, "anyOf")]);
    return choices.some((choice) => choice && itemsOf(choice).every((member) => this.allows(outer, member)));
  }

  /** Whether every value that satisfies all of `inner` satisfies one keyword of `outer`. */
  #implied(outer: Node, key: string, value: Node, inner: readonly Node[]): boolean {
    if (WITHOUT_RULE.test(key)) return true;
    const own = inner.flatMap((part) => child(part, key) ?? []);
    const all = (nodes: readonly Node[]): Node | undefined =>
      nodes.length > 1 ? mapAt(value, new Map([["allOf", listAt(value, nodes)]])) : nodes[0];
    const named = (name: string): Node[] => own.flatMap((each) => child(each, name) ?? []);
    const everyEntry = (holds: (name: string, schema: Node) => boolean): boolean =>
      [...entriesOf(value)].every(([name, schema]) => holds(name, schema));
    // Under `not` and `if`, a new property changes which values match.
    const strict = this.newPropertiesPass ? (this.#strict ??= new Subschemas(false)) : this;
    switch (key) {
      case "required":
        return itemsOf(value).every((name) => own.flatMap(itemsOf).some((each) => textOf(each) === textOf(name)));
      case "properties": {
        const isNew = (name: string): boolean => this.newPropertiesPass && own.length > 0 && named(name).length === 0;
        return everyEntry(
          (name, schema) => (isNew(name) && schema.kind === "map") || this.allows(schema, all(named(name))),
        );
      }
      case "patternProperties":
        return everyEntry((name, schema) => this.allows(schema, all(named(name))));
      case "dependentSchemas":
        return everyEntry((name, schema) => this.allows(schema, all([...named(name), ...inner])));
      case "additionalProperties":
        return this.allows(value, undefined) || inner.some((part) => this.#allowsOtherKeys(outer, value, part));
      case "items":
      case "prefixItems":
        return [...inner, undefined].some((part) => this.#allowsItems(outer, part));
      case "propertyNames":
      case "unevaluatedProperties":
      case "unevaluatedItems":
        return this.allows(value, all(own));
      case "contains":
        return inner.some((part) => this.#allowsMatches(outer, part));
      case "not":
        return own.some((each) => strict.allows(each, value));
      case "if": {
        const hasSameCondition = (part: Node): boolean =>
          !!child(part, "if") && strict.allows(child(part, "if"), value) && strict.allows(value, child(part, "if"));
        const branch = (name: string): Node[] => inner.filter(hasSameCondition).flatMap((it) => child(it, name) ?? []);
        return ["then", "else"].every((name) => this.allows(child(outer, name), all([...branch(name), ...inner])));
      }
      case "oneOf":
      case "anyOf": {
        const isInSome = (schema: Node | undefined): boolean => itemsOf(value).some((it) => this.allows(it, schema));
        const mayOverlap = key === "anyOf" || areDisjoint(itemsOf(value));
        const choices = mayOverlap ? inner.flatMap((it) => [child(it, "oneOf"), child(it, "anyOf")]) : own;
        const fits = (member: Node): boolean => isInSome(all([member, ...inner]));
        return choices.some((each) => each && itemsOf(each).every(fits)) || (mayOverlap && isInSome(all(inner)));
      }
      default:
        return own.some((each) => impliesValue(key, value, each));
    }
  }

  /** Every key that `outer` does not declare must meet its `additionalProperties`. */
  #allowsOtherKeys(outer: Node, additional: Node, inner: Node): boolean {
    const declaredOnlyByInner = ["properties", "patternProperties"].flatMap((key) =>
      [...entriesOf(child(inner, key))].flatMap(([name, schema]) => (child(child(outer, key), name) ? [] : schema)),
    );
    return [child(inner, "additionalProperties"), ...declaredOnlyByInner].every((it) => this.allows(additional, it));
  }

  #allowsItems(outer: Node, inner: Node | undefined): boolean {
    const at = (schema: Node | undefined, position: number): Node | undefined =>
      itemsOf(child(schema, "prefixItems"))[position] ?? child(schema, "items");
    const length = Math.max(...[outer, inner].map((each) => itemsOf(child(each, "prefixItems")).length)) + 1;
    return Array.from({ length }).every((_, position) => this.allows(at(outer, position), at(inner, position)));
  }

  #allowsMatches(outer: Node, inner: Node): boolean {
    const [wanted, given] = [child(outer, "contains"), child(inner, "contains")];
    const least = (schema: Node): number => Number(textAt(schema, "minContains") ?? 1);
    const most = (schema: Node): number => Number(textAt(schema, "maxContains") ?? Infinity);
    if (!given || least(inner) < least(outer) || !this.allows(wanted, given)) return false;
    return most(outer) === Infinity || (most(inner) <= most(outer) && this.allows(given, wanted));
  }
}

/** For a keyword that holds no schema. */
function impliesValue(key: string, outer: Node, inner: Node): boolean {
  if (key === "type" || key === "enum") {
    const allowed = itemsOf(outer).map(jsonText);
    if (key === "type" && allowed.includes('"number"')) allowed.push('"integer"');
    return itemsOf(inner).every((each) => allowed.includes(jsonText(each)));
  }
  if (key === "format") return holdsFormat(textOf(outer) ?? "", textOf(inner) ?? "");
  const [a, b] = [outer, inner].map((node) => (node.kind === "number" ? plainDecimalOf(node) : undefined));
  if (a === undefined || b === undefined) return jsonText(outer) === jsonText(inner);
  if (key === "multipleOf") return compareDecimals(a, "0") > 0 && isMultipleOf(b, a);
  return compareDecimals(b, a) * (/^(min|exclusiveMin)/.test(key) ? 1 : -1) >= 0;
}
