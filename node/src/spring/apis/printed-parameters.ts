import type { Fragment, Imports } from "../../java/imports.ts";
import type { Argument } from "./arguments.ts";

/** A parameter that several operations or versions share is printed once. */
export class PrintedParameters {
  readonly #lines = new Map<Argument, Fragment<readonly string[]>>();

  linesOf(argument: Argument, imports: Imports, print: () => readonly string[]): readonly string[] {
    if (argument.origin.kind !== "parameter") return print();
    const known = this.#lines.get(argument);
    if (known && imports.adopts(known)) return known.printed;
    const fragment = imports.fragment(print);
    this.#lines.set(argument, fragment);
    return fragment.printed;
  }
}
