import type { Parameter } from "../../api/api.ts";
import type { Fragment, Imports } from "../../java/imports.ts";
import type { Argument } from "./arguments.ts";

/** A parameter that several operations or versions share is made into an argument, and printed, once. */
export class KnownArguments {
  readonly #arguments = new Map<Parameter, Argument>();
  readonly #lines = new Map<Argument, Fragment<readonly string[]>>();

  of(parameter: Parameter, make: () => Argument): Argument {
    let argument = this.#arguments.get(parameter);
    if (!argument) this.#arguments.set(parameter, (argument = make()));
    return argument;
  }

  linesOf(argument: Argument, imports: Imports, print: () => readonly string[]): readonly string[] {
    if (argument.origin.kind !== "parameter") return print();
    const known = this.#lines.get(argument);
    if (known && imports.adopts(known)) return known.printed;
    const fragment = imports.fragment(print);
    this.#lines.set(argument, fragment);
    return fragment.printed;
  }
}
