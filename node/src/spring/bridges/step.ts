import type { Place } from "../../diagnostics/place.ts";
import type { Pair } from "../../history/compare/pairs.ts";
import type { Imports } from "../../java/imports.ts";
import { NameScope, upperFirst } from "../../java/names.ts";
import { type JavaType, javaType } from "../../java/types.ts";
import type { VersionContext } from "../context/context.ts";

/** Java that is printed once its file's imports are known. */
export type Code<Result = string> = (imports: Imports) => Result;

export interface Variable {
  readonly name: string;
  readonly type: JavaType;
}

/** One method of a step's interface. */
export interface Method {
  name: string;
  readonly returns: JavaType;
  readonly parameters: readonly Variable[];
  /** What changed, for its Javadoc and for the report. Empty for a plain converter. */
  readonly about: string;
  /** A gap has none. */
  statements: Code<readonly string[]> | undefined;
  /** How many values or cases it handles, each with a statement. */
  size: number;
  readonly calls: Set<Method>;
  /** Calls for a value that has no meaning in this direction, so that their gaps need not be filled. */
  idleCalls?: Method[];
  /** Set where the method is the last chance for a value that the other version has no place for. */
  readonly drops?: { readonly what: string; readonly place: Place };
}

/** The conversions between two versions: one `Migration` interface. */
export class Step {
  readonly type: JavaType;
  readonly methods: Method[] = [];
  /** What the bridges call. Only a gap that these reach must be filled. */
  readonly entries = new Set<Method>();
  readonly #byKey = new Map<string, Method>();
  readonly #names = new NameScope();
  readonly #waiting: (() => void)[] = [];
  readonly #lastly: ((needed: ReadonlySet<Method>) => void)[] = [];

  constructor(
    readonly older: VersionContext,
    readonly newer: VersionContext,
  ) {
    this.type = javaType(`${older.options.apiPackage}.Migration${older.label}To${newer.label}`);
  }

  /** The method that `key` stands for. The first call makes it, and `fill` runs later, so that it may call itself. */
  method(key: string, outline: () => Omit<Method, "size" | "calls">, fill?: (method: Method) => void): Method {
    let method = this.#byKey.get(key);
    if (!method) {
      const given = outline();
      const made = (method = { ...given, name: this.#names.numbered(given.name), size: 0, calls: new Set<Method>() });
      this.#byKey.set(key, made);
      this.methods.push(made);
      if (fill)
        this.#waiting.push(() => {
          fill(made);
        });
    }
    return method;
  }

  /** Runs `work` when every converter is known, and with that the methods that the bridges need. */
  lastly(work: (needed: ReadonlySet<Method>) => void): void {
    this.#lastly.push(work);
  }

  finish(): void {
    for (const work of this.#waiting) work();
    const needed = reachableFrom(this.entries);
    for (const work of this.#lastly) work(needed);
  }
}

export function reachableFrom(starts: Iterable<Method>): Set<Method> {
  const reached = new Set(starts);
  for (const method of reached) for (const called of method.calls) reached.add(called);
  return reached;
}

/** A step as it is walked: up for a request, down for a response. */
export class Way {
  readonly from: VersionContext;
  readonly to: VersionContext;

  /** In a `patch`, what is absent must stay absent. */
  constructor(
    readonly step: Step,
    readonly direction: "up" | "down",
    readonly patch = false,
  ) {
    [this.from, this.to] = direction === "up" ? [step.older, step.newer] : [step.newer, step.older];
  }

  get whole(): Way {
    return this.patch ? new Way(this.step, this.direction) : this;
  }

  /** A source and a target as a comparison takes them: the older first. */
  inOrder<T>(source: T, target: T): [T, T] {
    return this.direction === "up" ? [source, target] : [target, source];
  }

  /** A comparison's pairs, each as its source and its target. */
  oriented<T>(pairs: readonly Pair<T>[]): [T | undefined, T | undefined][] {
    return pairs.map(({ before, after }) => this.inOrder(before, after));
  }

  /** A method's name: `upParcelWeight`. */
  name(...words: string[]): string {
    return this.direction + words.map(upperFirst).join("");
  }

  /** A method that only the user can write. */
  gap(key: string, words: string[], parameters: readonly Variable[], returns: JavaType, about: string): Method {
    return this.step.method(`${this.direction} gap ${key}`, () => ({
      name: this.name(...words),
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
