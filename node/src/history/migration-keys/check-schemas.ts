import { schemaOfModel } from "../../api/all-schemas.ts";
import type { Api } from "../../api/api.ts";
import { whyForbidden } from "../../api/forbidden-values.ts";
import { type EndedProperty, endedProperties } from "../../api/moves.ts";
import {
  endsBefore,
  enumValueIn,
  fallbackOf,
  MODELS,
  objectOf,
  propertyNamed,
  standInFor,
  standInText,
  successorOfModel,
  VALUES,
} from "../../api/successors.ts";
import {
  additionalOf,
  allPropertiesOf,
  enumValuesOf,
  innermostOf,
  type Model,
  modelOf,
  type ObjectModel,
  type Property,
  type Schema,
} from "../../api/types.ts";
import { forbiddenStandIn, sharedSuccessor } from "../../diagnostics/rules/versions.ts";
import { pairAlternatives, pairProperties } from "../compare/pairs.ts";
import type { KeyFindings, Miss } from "./key-findings.ts";

type Input = Pick<Property, "name" | "required" | "schema" | "before">;

/** Checks the keys on models, properties and enum values between two neighbouring versions. */
export class SchemaChecks {
  /** For each newer model, the older ones that it has been paired with. */
  readonly #predecessors = new Map<Model, Set<Model>>();
  /** Pairs wait here, since a long chain of references would overflow the stack. */
  readonly #pairs: (readonly [Schema, Schema])[] = [];

  constructor(
    readonly older: Api,
    readonly newer: Api,
    readonly findings: KeyFindings,
  ) {}

  /** Notes that a value of one schema becomes a value of the other. */
  pair(older: Schema, newer: Schema): void {
    this.#pairs.push([older, newer]);
  }

  /** To be called once the operations have given their pairs. */
  finish(): void {
    const named = this.newer.models.filter(({ inline }) => !inline);
    const byName = new Map(named.map((model) => [model.name, model]));
    for (const model of this.older.models.filter(({ inline }) => !inline)) {
      const successor = successorOfModel(model, named);
      if (model.becomes && endsBefore(model, named, MODELS)) {
        const among = { expected: "a schema", version: this.newer.version.name, candidates: [...byName.keys()] };
        this.findings.looksFor(model.becomes, model.becomes.successor, successor !== undefined, among);
      }
      const partner = successor ?? byName.get(model.name);
      if (partner) this.pair(schemaOfModel(model), schemaOfModel(partner));
    }
    for (const [name, schema] of this.older.components) {
      const partner = schema.type.kind === "model" ? undefined : this.newer.components.get(name);
      if (partner) this.pair(schema, partner);
    }
    for (const [older, newer] of this.#pairs) this.#checkPair(older, newer);
    // A move may build an object that is new as a whole.
    for (const model of this.newer.models) {
      if (model.kind !== "object" || this.#predecessors.has(model)) continue;
      for (const property of model.properties) this.checkStandIn(undefined, property);
    }
  }

  /** The `before` of a property or a parameter. */
  checkStandIn(older: Input | undefined, newer: Input): void {
    const standIn = standInFor(older, newer);
    if (!standIn) return;
    this.findings.works(standIn);
    const mayBeAbsent = !newer.required || newer.schema.readOnly;
    const reason = standIn.value
      ? whyForbidden(standIn.value, newer.schema)
      : mayBeAbsent
        ? undefined
        : "it is required";
    if (reason === undefined) return;
    const version = this.newer.version.name;
    this.findings.diagnostics.report(
      forbiddenStandIn,
      standIn.place,
      standInText(standIn),
      newer.name,
      version,
      reason,
    );
  }

  #checkPair(olderHolder: Schema, newerHolder: Schema): void {
    const [older, newer] = [innermostOf(olderHolder), innermostOf(newerHolder)];
    const [before, after] = [modelOf(older), modelOf(newer)];
    if (before && after) {
      const known = this.#predecessors.get(after) ?? new Set();
      if (known.has(before)) return;
      this.#predecessors.set(after, known.add(before));
    }
    if (before?.kind === "union" || after?.kind === "union") {
      for (const pair of pairAlternatives(membersOf(older), membersOf(newer)))
        if (pair.before && pair.after) this.pair(pair.before, pair.after);
    } else if (before?.kind === "object" && after?.kind === "object") this.#checkObjects(before, after);
    else if (enumValuesOf(older) && enumValuesOf(newer)) this.#checkEnums(older, newer);
  }

  #checkObjects(older: ObjectModel, newer: ObjectModel): void {
    for (const { before, after } of pairProperties(older, newer)) {
      if (before && after) this.pair(before.schema, after.schema);
      if (after) this.checkStandIn(before, after);
      // The name was a free key, and `before` accepts that it no longer is.
      if (after?.before && additionalOf(older) && before?.name !== after.name) this.findings.works(after.before);
    }
    if (older.additionalBecomes && !additionalOf(newer)) this.findings.works(older.additionalBecomes);
    const taken = new Map<string, EndedProperty>();
    for (const ended of endedProperties(older, newer)) {
      const { property, to } = ended;
      const [key, path, target] = [property.becomes, property.becomes?.successor, to?.at(-1)];
      if (!key) continue;
      if (path && !to) this.findings.misses(key, missAlong(newer, path, this.newer.version.name));
      else this.findings.works(key);
      if (!to || !target) continue;
      this.pair(property.schema, target.schema);
      const identity = JSON.stringify(to.map(({ name }) => name));
      const rival = taken.get(identity);
      if (rival)
        this.findings.diagnostics.report(
          sharedSuccessor,
          key.place,
          dotted(ended.from),
          dotted(rival.from),
          dotted(to),
        );
      taken.set(identity, ended);
    }
  }

  #checkEnums(older: Schema, newer: Schema): void {
    const [was = [], is = []] = [enumValuesOf(older), enumValuesOf(newer)];
    const lookIn = (
      schema: Schema,
      { version }: Api,
      key: Parameters<KeyFindings["works"]>[0],
      name?: string,
    ): void => {
      const candidates = (enumValuesOf(schema) ?? []).map(({ text }) => text);
      const isFound = name !== undefined && enumValueIn(schema, name) !== undefined;
      this.findings.looksFor(key, name, isFound, {
        expected: "a value of the enum",
        version: version.name,
        candidates,
      });
    };
    for (const value of was)
      if (value.becomes && endsBefore(value, is, VALUES))
        lookIn(newer, this.newer, value.becomes, value.becomes.successor);
    for (const { text, before } of is)
      if (before && !enumValueIn(older, text)) lookIn(older, this.older, before, before.value);
  }
}

/** A `fallback` is of use as soon as a value is added, so it needs no more than to name a value of some version. */
export function checkFallback(schema: Schema, { version }: Api, findings: KeyFindings): void {
  const fallback = fallbackOf(schema);
  if (!fallback) return;
  const candidates = (enumValuesOf(schema) ?? []).map(({ text }) => text);
  const isFound = fallback.value !== undefined && enumValueIn(schema, fallback.value) !== undefined;
  findings.looksFor(fallback, fallback.value, isFound, {
    expected: "a value of the enum",
    version: version.name,
    candidates,
  });
}

/** The first step of a path that leads nowhere. */
export function missAlong(start: ObjectModel, path: readonly string[], version: string): Miss {
  const [name = "", ...rest] = path;
  const property = propertyNamed(start, name);
  if (!property) {
    const candidates = allPropertiesOf(start).map((each) => each.name);
    return { name, expected: `a property of ${start.name}`, version, candidates };
  }
  const inner = objectOf(property.schema);
  if (inner) return missAlong(inner, rest, version);
  return { name, expected: "an object with properties", version, candidates: [] };
}

function membersOf(schema: Schema): readonly Schema[] {
  const model = modelOf(schema);
  return model?.kind === "union" ? model.members : [schema];
}

function dotted(path: readonly Property[]): string {
  return path.map(({ name }) => name).join(".");
}
