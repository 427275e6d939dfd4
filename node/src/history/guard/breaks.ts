import type { Api } from "../../api/api.ts";
import { identityOf } from "../../versions/label.ts";
import { type Change, NO_MARKER } from "../compare/change.ts";
import { Comparison } from "../compare/comparison.ts";
import { phraseOf } from "../compare/limits.ts";
import { methodAndPath } from "../compare/operations.ts";
import { pairBy } from "../compare/pairs.ts";
import { dayOf } from "../days.ts";

/** One change, as one operation of one released version has it. */
export interface Occurrence {
  readonly version: string;
  /** As it was released: "GET /parcels". Absent for a change to the whole version. */
  readonly operation?: string;
  readonly change: Change;
}

/** Every change to a released version, whether it breaks or not. */
export function changesSince(released: readonly Api[], current: readonly [Api, ...Api[]], now: Date): Occurrence[] {
  const pairs = pairBy(released, current, ({ version }) => identityOf(version.name));
  return pairs.flatMap(({ before, after }): Occurrence[] => {
    if (!before) return [];
    const version = before.version.name;
    const whole = versionChanges(before, after, current[0], now);
    if (!after) return whole.map((change) => ({ version, change }));
    const comparison = new Comparison(before, after, "wire");
    return [
      ...[...whole, ...comparison.general()].map((change) => ({ version, change })),
      ...comparison.operations().flatMap((each) => {
        const operation = methodAndPath(each.before ?? each.operation);
        return each.changes.map((change) => ({ version, operation, change }));
      }),
    ];
  });
}

/** The sunset that counts is the one that clients were told: the baseline's. */
function versionChanges({ version }: Api, after: Api | undefined, { place }: Api, now: Date): Change[] {
  const subject = { part: "", noun: "version", element: version.name, place, remedy: NO_MARKER };
  const { sunset } = version;
  const promised = (reason: string): string | undefined => (sunset && new Date(sunset) <= now ? undefined : reason);
  if (!after) {
    const value = sunset && dayOf(sunset);
    return [
      { ...subject, kind: "version-removed", phrase: "was removed", value, breaks: promised("its clients fail") },
    ];
  }
  const changes: Change[] = [];
  const { name, sunset: next } = after.version;
  if (name !== version.name) {
    const breaks = "clients still ask for it in the old spelling";
    changes.push({ ...subject, kind: "version-renamed", phrase: `is now spelled ${name}`, value: name, breaks });
  }
  if (next !== sunset) {
    const earlier = sunset !== undefined && next !== undefined && next < sunset;
    changes.push({
      ...subject,
      kind: "sunset-changed",
      phrase: phraseOf("sunset", sunset && dayOf(sunset), next && dayOf(next)),
      value: next && dayOf(next),
      breaks: earlier ? promised("clients were promised more time") : undefined,
    });
  }
  return changes;
}
