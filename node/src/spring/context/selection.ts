import type { Diagnostics } from "../../diagnostics/diagnostics.ts";
import { nearest } from "../../diagnostics/nearest.ts";
import { unmatchedSelection } from "../../diagnostics/rules/spring.ts";
import type { GenerationContext } from "./context.ts";

/** The names given in an option such as `modelsToGenerate`. With none given, everything is chosen. */
export class Selection {
  readonly #offered = new Set<string>();

  constructor(
    private readonly option: string,
    private readonly wanted: readonly string[] | undefined,
  ) {}

  /** Whether a model or an API is chosen, given all the names by which the option could ask for it. */
  includes(...names: string[]): boolean {
    if (!this.wanted?.length) return true;
    for (const name of names) this.#offered.add(name);
    return names.some((name) => this.wanted?.includes(name));
  }

  reportUnmatched(diagnostics: Diagnostics): void {
    for (const name of this.wanted ?? []) {
      if (!this.#offered.has(name))
        diagnostics.report(unmatchedSelection, undefined, this.option, name, nearest(name, [...this.#offered]));
    }
  }
}

/** Whether the options ask for the supporting file of this name. */
export function isWanted(fileName: string, { options }: GenerationContext): boolean {
  const chosen = options.supportingFilesToGenerate;
  return options.generateSupportingFiles && (!chosen?.length || chosen.includes(fileName));
}
