import type { Api } from "../../../api/api.ts";
import { movesBetween } from "../../../api/moves.ts";
import { objectOf } from "../../../api/successors.ts";
import {
  additionalOf,
  allPropertiesOf,
  enumValuesOf,
  type Model,
  modelOf,
  type ObjectModel,
  type Property,
  type Schema,
} from "../../../api/types.ts";
import { scalarAt } from "../../../contract/made-nodes.ts";
import type { Direction } from "../../compare/change.ts";
import { describe, kindOf } from "../../compare/kinds.ts";
import { pairAlternatives, pairProperties, pairSubtypes, schemaOf } from "../../compare/pairs.ts";
import { alternativesOf } from "../../compare/values.ts";
import type { EnumProposals } from "./enum-proposals.ts";
import { looseName, type Proposal, uniqueMatches, unpaired } from "./proposal.ts";

interface Use {
  readonly before: Schema;
  readonly after: Schema;
  /** Absent for a component that is looked at by itself. */
  readonly direction: Direction | undefined;
  readonly isOptional: boolean;
}

/** Proposes keys for the schemas of two neighbouring versions. A work list stands in for recursion. */
export class SchemaProposals {
  /** The properties that get their value from a parameter, and so need no `before`. */
  readonly supplied = new Set<Property>();
  readonly #uses: Use[] = [];
  readonly #visited = new Map<Model, Set<string>>();
  /** For each named schema, those that stand where it stood. */
  readonly #replacements = new Map<Model, Set<Model>>();

  constructor(
    private readonly older: Api,
    private readonly newer: Api,
    private readonly enums: EnumProposals,
    private readonly found: Proposal[],
  ) {}

  add(before: Schema, after: Schema, direction: Direction | undefined, isOptional = false): void {
    this.#uses.push({ before, after, direction, isOptional });
  }

  finish(): void {
    for (const [name, before] of this.older.components) {
      const after = this.newer.components.get(name);
      if (after) this.add(before, after, undefined);
    }
    for (const use of this.#uses) this.#visit(use);
    const remaining = new Set(this.newer.models.map(({ name }) => name));
    for (const [old, [now, ...others]] of this.#replacements) {
      if (!now || others.length > 0 || remaining.has(old.name) || old.becomes) continue;
      const reason = `the schema \`${old.name}\` may have become \`${now.name}\` in version ${this.newer.version.name}`;
      this.found.push({ place: old.place, key: "becomes", value: now.name, isSure: areAlike(old, now), reason });
    }
  }

  #visit({ before, after, direction, isOptional }: Use): void {
    const [a, b] = [before.type, after.type];
    if (a.kind === "list" && b.kind === "list") this.add(a.items, b.items, direction, true);
    if (a.kind === "map" && b.kind === "map") this.add(a.values, b.values, direction, true);
    this.enums.add(before, after, { direction, isOptional, version: this.newer.version.name });

    const [old, now] = [modelOf(before), modelOf(after)];
    if (!old || !now || !this.#isFirstVisit(old, `${direction ?? ""} ${now.name}`)) return;
    if (!old.inline && !now.inline && old.kind === now.kind)
      this.#replacements.set(old, (this.#replacements.get(old) ?? new Set<Model>()).add(now));
    if (old.kind === "object" && now.kind === "object") this.#object(old, now, direction);
    else if (old.kind === "union" || now.kind === "union") {
      for (const pair of pairAlternatives(alternativesOf(before), alternativesOf(after)))
        if (pair.before && pair.after) this.add(pair.before, pair.after, direction);
    }
  }

  #isFirstVisit(model: Model, key: string): boolean {
    const keys = this.#visited.get(model) ?? new Set<string>();
    this.#visited.set(model, keys);
    return keys.size < keys.add(key).size;
  }

  #object(old: ObjectModel, now: ObjectModel, direction: Direction | undefined): void {
    const pairs = pairProperties(old, now);
    const moves = movesBetween(old, now).map(({ from, to }) => ({ before: from.at(-1), after: to.at(-1), to }));
    const [ended, added] = unpaired(pairs);
    const filled = new Set([...moves.map(({ to }) => to[0]), ...this.#proposeMoves(old, ended, added, pairs)]);
    const isSent = ({ schema }: Property): boolean => !schema[direction === "request" ? "readOnly" : "writeOnly"];
    for (const { before, after } of [...pairs, ...moves]) {
      if (!after || !isSent(after)) continue;
      if (before)
        this.add(before.schema, after.schema, direction, !(direction === "request" ? after : before).required);
      const hasValue = (before?.required ?? false) || filled.has(after) || this.supplied.has(after);
      if (direction === "request" && after.required && !hasValue) this.#proposeBefore(now, after);
    }
    const [freeBefore, freeAfter] = [additionalOf(old), additionalOf(now)];
    if (freeBefore && freeAfter) this.add(freeBefore, freeAfter, direction, true);
    for (const { before, after } of pairSubtypes(old, now))
      if (before && after) this.add(schemaOf(before), schemaOf(after), direction);
  }

  /**
   * `zip_code` surely became `zipCode`, and `accountId` surely became `account.id`. That `city` became `address.city`
   * is sure only if both have one description. Gives the new properties that surely get a value.
   */
  #proposeMoves(
    model: ObjectModel,
    ended: readonly Property[],
    added: readonly Property[],
    pairs: ReturnType<typeof pairProperties>,
  ): (Property | undefined)[] {
    if (ended.length === 0) return [];
    const nested = pairs.flatMap(({ before, after }) => {
      const [was, is] = [before && objectOf(before.schema), after && objectOf(after.schema)];
      const known = new Set(was && allPropertiesOf(was).map(({ name }) => name));
      return after && is ? allPropertiesOf(is).flatMap((it) => (known.has(it.name) ? [] : [[after, it]])) : [];
    });
    const targets = [...added.map((property) => [property]), ...nested];
    const clueOf = (name: string, property: Property | undefined): string | undefined =>
      property && `${looseName(name)} ${shapeOf(property.schema)}`;
    const ofOld = (property: Property): string | undefined => clueOf(property.name, property);
    const byPath = uniqueMatches(ended, targets, ofOld, (path) =>
      clueOf(path.map(({ name }) => name).join(""), path.at(-1)),
    );
    const byLastName = uniqueMatches(ended, nested, ofOld, ([, last]) => clueOf(last?.name ?? "", last));
    return [...new Map([...byLastName, ...byPath])].flatMap(([old, path]) => {
      const { description, place } = old.schema;
      const isSure = byPath.has(old) || (description !== undefined && description === path.at(-1)?.schema.description);
      const steps = path.map(({ name }) => name);
      const reason = `the property \`${old.name}\` of \`${model.name}\` may have become \`${steps.join(".")}\` in version ${this.newer.version.name}`;
      this.found.push({ place, key: "becomes", value: steps, isSure, reason });
      return isSure ? path[0] : [];
    });
  }

  /** An older request may lack what is now required. The value is sure only where the schema allows a single one. */
  #proposeBefore(model: ObjectModel, { name, schema, before }: Property): void {
    const [only, ...others] = enumValuesOf(schema) ?? [];
    const isTag = model.tags.has(name);
    if (before || schema.default || isTag) return;
    const value =
      only && others.length === 0 && kindOf(schema) === "string" ? scalarAt(schema.place, only.text) : undefined;
    const reason = `the property \`${name}\` of \`${model.name}\` is required from version ${this.newer.version.name} on, and older requests may lack it`;
    this.found.push({ place: schema.place, key: "before", value, isSure: value !== undefined, reason });
  }
}

/** An enum counts as its scalar, since its values are paired by keys of their own. */
const shapeOf = (schema: Schema): string => (enumValuesOf(schema) ? kindOf(schema) : describe(schema));

/** Whether two schemas share at least half of their properties, values or members. */
function areAlike(old: Model, now: Model): boolean {
  const namesOf = (model: Model): string[] => {
    if (model.kind === "object") return allPropertiesOf(model).map(({ name }) => looseName(name));
    return model.kind === "enum" ? model.values.map(({ text }) => looseName(text)) : model.members.map(describe);
  };
  const [a, b] = [namesOf(old), namesOf(now)];
  const shared = a.filter((name) => b.includes(name)).length;
  return shared > 0 && 4 * shared >= a.length + b.length;
}
