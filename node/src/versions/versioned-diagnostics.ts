import type { Node } from "../contract/node.ts";
import type { Diagnostics } from "../diagnostics/diagnostics.ts";
import type { Rule } from "../diagnostics/rule.ts";
import type { Timeline } from "./timeline.ts";

interface Mistake {
  readonly versions: Set<number>;
  readonly report: (versions: readonly string[], diagnostics: Diagnostics) => void;
}

/** Collects mistakes that occur in some versions only, and reports each once with the list of those versions. */
export class VersionedDiagnostics {
  readonly #byIdentity = new Map<string, Mistake>();

  /**
   * `subject` tells apart two mistakes of one rule at one place. `details` is called only when the mistake is reported.
   */
  add<Details extends [] | unknown[]>(
    rule: Rule<[versions: readonly string[], ...Details]>,
    place: Node,
    version: number,
    details: () => Details,
    subject = "",
  ): void {
    const identity = `${rule.code} ${place.file.path} ${place.offset} ${subject}`;
    const mistake = this.#byIdentity.get(identity) ?? {
      versions: new Set(),
      report: (versions, diagnostics) => {
        diagnostics.report(rule, place, versions, ...details());
      },
    };
    mistake.versions.add(version);
    this.#byIdentity.set(identity, mistake);
  }

  report(timeline: Timeline, diagnostics: Diagnostics): void {
    for (const { versions, report } of this.#byIdentity.values()) report(timeline.namesOf(versions), diagnostics);
  }
}
