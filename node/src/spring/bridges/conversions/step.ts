import type { Place } from "../../../diagnostics/place.ts";
import type { Pair } from "../../../history/compare/pairs.ts";
import type { Annotation } from "../../../java/annotations.ts";
import type { Imports } from "../../../java/imports.ts";
import { NameScope, shortenedForFile, upperFirst } from "../../../java/names.ts";
import { type JavaType, javaType } from "../../../java/types.ts";
import type { VersionContext } from "../../context/context.ts";

/** Java that is printed once its file's imports are known. */
export type Code<Result = string> = (imports: Imports) => Result;

export interface MethodParameter {
  readonly name: string;
  readonly type: JavaType;
}

/** One method of a `Migration` interface. */
export interface MigrationMethod {
  name: string;
  readonly returns: JavaType;
  readonly parameters: readonly MethodParameter[];
  /** What changed, for its Javadoc and for the report. Empty for a plain converter. */
  readonly about: string;
  /** Its body. A gap has none, since only the user can write it. */
  statements: Code<readonly string[]> | undefined;
  /** About how many statements it has, to tell when an interface outgrows a class file. */
  size: number;
  readonly calls: Set<MigrationMethod>;
  /** Calls for a read-only property in a request or a write-only one in a response. Their gaps need not be filled. */
  optionalCalls?: MigrationMethod[];
  /** Set on a `keep…` hook: the request value that the newer version lacks. */
  readonly drops?: { readonly what: string; readonly place: Place } | undefined;
  annotations?: readonly Annotation[];
  readonly throwsException?: boolean | undefined;
  /** Set on a `forward…` hook of the plain layout: the type of its parameter `next`. */
  readonly next?: CallInterface | undefined;
}

/** An interface that is nested in a migration, and whose one method `call` stands for a method of the newer API. */
export interface CallInterface extends Pick<MigrationMethod, "name" | "returns" | "parameters" | "about"> {
  readonly throwsException: boolean;
}

/**
 * The conversions between two versions, which become one interface such as `Migrationv1Tov2`.
 *
 * Planning asks for methods by key. For a `Parcel` that holds an `Address`, asking for `upParcel` only declares it.
 * `finish` later builds its body, which asks for `upAddress` in turn. So models may refer to each other in cycles.
 */
export class Step {
  readonly type: JavaType;
  readonly methods: MigrationMethod[] = [];
  /** The methods that bridges call. A gap is abstract only if one of these leads to it. */
  readonly entryPoints = new Set<MigrationMethod>();
  /** The methods that webhooks and callbacks call, if that must not make a gap abstract. */
  readonly payloadEntryPoints = new Set<MigrationMethod>();
  readonly #byKey = new Map<string, MigrationMethod>();
  readonly #names = new NameScope();
  readonly #unbuilt: (() => void)[] = [];
  readonly #afterPlanning: AfterPlanning[] = [];
  #namesLast = false;

  /** `skipped` are the steps between the two versions, oldest first, if those are no neighbours. */
  constructor(
    readonly older: VersionContext,
    readonly newer: VersionContext,
    readonly skipped: readonly Step[] = [],
  ) {
    this.type = javaType(`${older.options.apiPackage}.Migration${older.label}To${newer.label}`);
  }

  /** Declares the method for `key`, or gives the one that is declared already. `build` runs later, in `finish`. */
  method(
    key: string,
    declare: () => Omit<MigrationMethod, "size" | "calls">,
    build?: (method: MigrationMethod) => void,
  ): MigrationMethod {
    let method = this.#byKey.get(key);
    if (!method) {
      const given = declare();
      const made = (method = { size: 0, calls: new Set<MigrationMethod>(), ...given });
      if (!this.#namesLast) made.name = this.#names.numbered(given.name);
      this.#byKey.set(key, made);
      this.methods.push(made);
      if (this.#namesLast)
        this.afterPlanning(() => {
          made.name = this.#names.numbered(given.name);
        });
      if (build)
        this.#unbuilt.push(() => {
          build(made);
        });
    }
    return method;
  }

  /** The methods that `plan` declares are named after all that are planned so far, and so never take their names. */
  withLastNames<Result>(plan: () => Result): Result {
    this.buildDeclared();
    this.#namesLast = true;
    const result = plan();
    this.buildDeclared();
    this.#namesLast = false;
    return result;
  }

  /** A name for a nested type that no other has. */
  nestedName(wanted: string): string {
    return this.#names.numberedClass(shortenedForFile(wanted));
  }

  /** Runs `work` once all methods are built. It may fill a gap, but must not make a method lead to one. */
  afterPlanning(work: AfterPlanning): void {
    this.#afterPlanning.push(work);
  }

  /** Builds the methods that are declared so far, and those that they ask for. */
  buildDeclared(): void {
    for (const work of this.#unbuilt) work();
    this.#unbuilt.length = 0;
  }

  finish(): void {
    this.buildDeclared();
    const needed = reachableFrom(this.entryPoints);
    const used = this.usedMethods();
    const incomplete = leadingTo(this.methods, (method) => !method.statements && !needed.has(method));
    for (const work of this.#afterPlanning) work(needed, used, incomplete);
  }

  /** The methods that bridges and payloads lead to. */
  usedMethods(): Set<MigrationMethod> {
    return reachableFrom([...this.entryPoints, ...this.payloadEntryPoints]);
  }
}

/**
 * `needed` are the methods that the entry points lead to. `used` also has those that only payloads lead to.
 * `incomplete` are those that led to a gap outside `needed` when planning ended.
 */
type AfterPlanning = (needed: Methods, used: Methods, incomplete: Methods) => void;

type Methods = ReadonlySet<MigrationMethod>;

/** The step between two of the `versions`. One that skips a version is added to `steps` when it is first asked for. */
export function stepBetween(
  older: VersionContext,
  newer: VersionContext,
  versions: readonly VersionContext[],
  steps: Step[],
): Step {
  const known = steps.find((step) => step.older === older && step.newer === newer);
  if (known) return known;
  const neighbours = steps.filter(({ skipped }) => skipped.length === 0);
  const step = new Step(older, newer, neighbours.slice(versions.indexOf(older), versions.indexOf(newer)));
  steps.push(step);
  return step;
}

export function reachableFrom(starts: Iterable<MigrationMethod>): Set<MigrationMethod> {
  const reached = new Set(starts);
  for (const method of reached) for (const called of method.calls) reached.add(called);
  return reached;
}

/** The methods from which a chain of calls, or none, leads to one that `isTarget`. It looks at all that `starts` reach. */
export function leadingTo(
  starts: Iterable<MigrationMethod>,
  isTarget: (method: MigrationMethod) => boolean,
): Set<MigrationMethod> {
  const all = [...reachableFrom(starts)];
  const leading = new Set(all.filter(isTarget));
  if (leading.size === 0) return leading;
  const callers = new Map<MigrationMethod, MigrationMethod[]>(all.map((method) => [method, []]));
  for (const method of all) for (const called of method.calls) callers.get(called)?.push(method);
  for (const method of leading) for (const caller of callers.get(method) ?? []) leading.add(caller);
  return leading;
}

/** One direction of a step: up to the newer version for a request, or down to the older one for a response. */
export class Direction {
  readonly from: VersionContext;
  readonly to: VersionContext;

  /** `patch` is set for the body of a PATCH, where an absent property must not get its default. */
  constructor(
    readonly step: Step,
    readonly name: "up" | "down",
    readonly patch = false,
  ) {
    [this.from, this.to] = name === "up" ? [step.older, step.newer] : [step.newer, step.older];
  }

  /** The same direction for a value that a PATCH replaces whole, such as the items of a list. */
  get withDefaults(): Direction {
    return this.patch ? new Direction(this.step, this.name) : this;
  }

  /** Orders a source and a target as history/compare takes them. */
  olderFirst<T>(source: T, target: T): [T, T] {
    return this.name === "up" ? [source, target] : [target, source];
  }

  /** Orders each of history/compare's pairs as source and target. */
  sourceFirst<T>(pairs: readonly Pair<T>[]): [T | undefined, T | undefined][] {
    return pairs.map(({ before, after }) => this.olderFirst(before, after));
  }

  /** `upParcelWeight` for the words "parcel" and "weight". */
  methodName(...words: string[]): string {
    return this.name + words.map(upperFirst).join("");
  }

  /** Declares a gap: a method for a value that the contract cannot tell. */
  gap(
    key: string,
    words: string[],
    parameters: readonly MethodParameter[],
    returns: JavaType,
    about: string,
  ): MigrationMethod {
    return this.step.method(`${this.name} gap ${key}`, () => ({
      name: this.methodName(...words),
      returns,
      parameters,
      about,
      statements: undefined,
    }));
  }

  get sourceVersion(): string {
    return `v${this.from.api.version.name}`;
  }

  get targetVersion(): string {
    return `v${this.to.api.version.name}`;
  }
}
