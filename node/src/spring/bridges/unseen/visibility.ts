// Which parts of a newer version's request body a caller of an older version can give.
//
//     version 1              version 2                  visible to a caller of version 1
//     name                   name                       name
//     city: becomes          address: { city, zip }     address (built by the bridge), address.city
//           address.city     plan                       -
//
// It follows the steps that the bridges take. Each part is worked out when it is asked for, so a model may contain
// itself.
import { schemaOfModel } from "../../../api/all-schemas.ts";
import type { Api } from "../../../api/api.ts";
import { counterpartAcross, endedAcross } from "../../../api/skipped-versions.ts";
import { enumValueIn } from "../../../api/successors.ts";
import {
  additionalOf,
  enumValuesOf,
  innermostOf,
  type Model,
  modelOf,
  type ObjectModel,
  type Property,
  type Schema,
} from "../../../api/types.ts";
import { pairAlternatives, pairProperties, pairSubtypes } from "../../../history/compare/pairs.ts";
import { areRelated } from "../conversions/derive.ts";

/** What a caller sees of a value, or of the elements of a list or map. Undefined stands for nothing at all. */
export interface Visibility {
  /** Without a name, the additional properties. */
  readonly property: (name: string | undefined) => Visibility | undefined;
  /** The value as one of its subtypes, or as a member of its `oneOf`. */
  readonly member: (model: Model) => Visibility | undefined;
  /**
   * The value of an enum that comes back when the caller sends what it was given for `text`. Undefined if none does.
   */
  readonly echo: (text: string) => string | undefined;
  /** Set for an object that the caller's version does not have, and that the bridge builds from moved values. */
  readonly isBuilt?: boolean;
}

export const FULLY_VISIBLE: Visibility = {
  property: () => FULLY_VISIBLE,
  member: () => FULLY_VISIBLE,
  echo: (text) => text,
};

/** A value that arrives at the end of a path of properties. */
export interface Arrival {
  readonly path: readonly Property[];
  readonly visibility: Visibility;
}

export function memoized<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as Value;
  };
}

/**
 * Works out visibility for one step. Equal questions get the same object as their answer, which is what ends the walk
 * of a model that contains itself.
 */
export class Visibilities {
  readonly #afterStep = memoized((older: Visibility) =>
    memoized((from: Model) => memoized((to: Model) => this.#betweenModels(older, from, to))),
  );
  readonly #either = memoized((a: Visibility) => memoized((b: Visibility) => this.#union(a, b)));

  /** `skipped` are the versions between the two of the step. */
  constructor(private readonly skipped: readonly Api[] = []) {}

  /** What remains visible when a value of the schema `older` is converted to `newer`. */
  afterStep(visibility: Visibility | undefined, older: Schema, newer: Schema): Visibility | undefined {
    if (!visibility) return undefined;
    const [from, to] = [innermostOf(older), innermostOf(newer)];
    if (enumValuesOf(from) && enumValuesOf(to)) return betweenEnums(visibility, from, to, this.skipped);
    const [before, after] = [modelOf(from), modelOf(to)];
    return before && after ? this.#afterStep(visibility)(before)(after) : FULLY_VISIBLE;
  }

  /** For a value that can arrive in two ways. */
  either(a: Visibility | undefined, b: Visibility | undefined): Visibility | undefined {
    if (!a || !b || a === b) return a ?? b;
    return a === FULLY_VISIBLE || b === FULLY_VISIBLE ? FULLY_VISIBLE : this.#either(a)(b);
  }

  /** An object with further values in it. Without `base`, it holds only those. */
  withArrivals(base: Visibility | undefined, arrivals: readonly Arrival[]): Visibility | undefined {
    if (arrivals.length === 0) return base;
    const self: Visibility = {
      isBuilt: !base || base.isBuilt === true,
      echo: FULLY_VISIBLE.echo,
      property: memoized((name) => this.#at(name, base?.property(name), arrivals)),
      member: memoized((model) => {
        const member = base?.member(model);
        return member === base ? self : member && this.withArrivals(member, arrivals);
      }),
    };
    return self;
  }

  #at(name: string | undefined, own: Visibility | undefined, arrivals: readonly Arrival[]): Visibility | undefined {
    const here = arrivals.flatMap(({ path: [first, ...path], visibility }) =>
      first?.name === name ? { path, visibility } : [],
    );
    const whole = here
      .filter(({ path }) => path.length === 0)
      .reduce((sum, { visibility }) => this.either(sum, visibility), own);
    return this.withArrivals(
      whole,
      here.filter(({ path }) => path.length > 0),
    );
  }

  #union(a: Visibility, b: Visibility): Visibility {
    return {
      isBuilt: a.isBuilt === true && b.isBuilt === true,
      property: memoized((name) => this.either(a.property(name), b.property(name))),
      member: memoized((model) => this.either(a.member(model), b.member(model))),
      echo: (text) => (b.echo(text) === text ? text : a.echo(text)),
    };
  }

  #betweenModels(older: Visibility, from: Model, to: Model): Visibility | undefined {
    if (from.kind === "union" || to.kind === "union") return this.#betweenUnions(older, from, to);
    // What a team converts by hand may fill any property.
    if (from.kind !== "object" || to.kind !== "object" || !areRelated(from, to)) return FULLY_VISIBLE;
    const pairs = pairProperties(from, to);
    const moves = endedAcross(from, to, this.skipped).flatMap((ended) =>
      ended.to ? { from: ended.from, to: ended.to } : [],
    );
    const sent = (holder: Visibility | undefined, { name, schema }: Property): Visibility | undefined =>
      schema.readOnly ? undefined : holder?.property(name);
    const self: Visibility = {
      isBuilt: older.isBuilt === true,
      echo: FULLY_VISIBLE.echo,
      property: memoized((name) => {
        if (name === undefined) return this.#ofAdditional(older, from, to);
        const partner = pairs.find(
          ({ before, after }) => after?.name === name && !moves.some(({ from: [first] }) => first === before),
        );
        const { before, after } = partner ?? {};
        const arrivals = moves.flatMap(({ from: source, to: path }) => {
          const [start, end] = [source.at(-1), path.at(-1)];
          const visibility =
            path[0]?.name === name &&
            start &&
            end &&
            this.afterStep(source.reduce(sent, older), start.schema, end.schema);
          return visibility ? { path, visibility } : [];
        });
        return this.#at(
          name,
          before && after && this.afterStep(sent(older, before), before.schema, after.schema),
          arrivals,
        );
      }),
      member: memoized((model) => {
        if (model === to) return self;
        const partner = pairSubtypes(from, to).find(({ after }) => after === model)?.before;
        const visibility = partner && older.member(partner);
        return visibility && this.#afterStep(visibility)(partner)(model);
      }),
    };
    return self;
  }

  #ofAdditional(older: Visibility, from: ObjectModel, to: ObjectModel): Visibility | undefined {
    const [before, after] = [additionalOf(from), additionalOf(to)];
    return before && after && this.afterStep(older.property(undefined), before, after);
  }

  #betweenUnions(older: Visibility, from: Model, to: Model): Visibility | undefined {
    const pairs = pairAlternatives(membersOf(from), membersOf(to));
    const member = memoized((model: Model): Visibility | undefined => {
      const { before, after } = pairs.find((pair) => pair.after && modelOf(pair.after) === model) ?? {};
      const partner = before && modelOf(before);
      return partner && after && this.afterStep(partner === from ? older : older.member(partner), before, after);
    });
    return to.kind === "union" ? { ...FULLY_VISIBLE, member } : (member(to) ?? FULLY_VISIBLE);
  }
}

function membersOf(model: Model): readonly Schema[] {
  return model.kind === "union" ? model.members : [schemaOfModel(model)];
}

/** A value that the contract's keys do not map is the team's to convert, and counts as coming back unchanged. */
function betweenEnums(older: Visibility, from: Schema, to: Schema, skipped: readonly Api[]): Visibility {
  const mapped = (text: string, source: Schema, target: Schema, direction: "up" | "down"): string | undefined => {
    const value = enumValueIn(source, text);
    const counterpart = value && counterpartAcross(value, source, target, direction, skipped);
    return counterpart ? counterpart.value?.text : text;
  };
  return {
    ...FULLY_VISIBLE,
    echo(text) {
      const shown = mapped(text, to, from, "down");
      const returned = shown === undefined ? undefined : older.echo(shown);
      return returned === undefined ? undefined : mapped(returned, from, to, "up");
    },
  };
}
