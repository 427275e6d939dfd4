import type { Node } from "../contract/node.ts";
import type { Diagnostics } from "../diagnostics/diagnostics.ts";
import type { Rule } from "../diagnostics/rule.ts";
import type { Timeline } from "./timeline.ts";

interface Finding {
  readonly versions: Set<number>;
  readonly report: (versions: readonly string[], diagnostics: Diagnostics) => void;
}

/** Gathers the mistakes that show in some versions only, so that each is reported once, with all of them. */
export class Findings {
  readonly #byIdentity = new Map<string, Finding>();

  /** `subject` tells apart two findings of one rule at one place. `details` is called once, at the end. */
  add<Details extends [] | unknown[]>(
    rule: Rule<[versions: readonly string[], ...Details]>,
    place: Node,
    version: number,
    details: () => Details,
    subject = "",
  ): void {
    const identity = `${rule.code} ${place.file.path} ${place.offset} ${subject}`;
    const finding = this.#byIdentity.get(identity) ?? {
      versions: new Set(),
      report: (versions, diagnostics) => {
        diagnostics.report(rule, place, versions, ...details());
      },
    };
    finding.versions.add(version);
    this.#byIdentity.set(identity, finding);
  }

  report(timeline: Timeline, diagnostics: Diagnostics): void {
    for (const { versions, report } of this.#byIdentity.values()) report(timeline.namesOf(versions), diagnostics);
  }
}
