/**
 * In the plain layout, a contract without markers has no version: its `info.version` is only a label, and its clients
 * name none. These clients stay the same people when the label changes or the first marker comes, so the guard must
 * compare their API with whichever version now answers them.
 */
import type { Api } from "../../api/api.ts";
import { isDefaultVersion, type RoutingOptions } from "../../versions/route-prefix.ts";
import { NO_MARKER } from "../compare/change.ts";
import type { Occurrence } from "./breaks.ts";

type Apis = readonly [Api, ...Api[]];

export interface Aligned {
  readonly released: readonly Api[];
  readonly current: Apis;
  /** The break, if the clients must now name their version in another way. */
  readonly moves: readonly Occurrence[];
}

/** Names an unversioned API after the version that it stands for on the other side, so that the two are compared. */
export function alignUnversioned(released: readonly Api[], current: Apis, options: RoutingOptions): Aligned {
  const byDefault = (apis: readonly Api[]): Api | undefined =>
    apis.find(({ version }) => isDefaultVersion(version, options));
  const [first] = current;
  const newest = released.at(-1);
  if (newest?.version.unversioned) {
    const successor = byDefault(current) ?? first;
    const isReached = first.version.unversioned ?? isDefaultVersion(successor.version, options);
    const moves = isReached ? [] : [move(successor, successor, "required")];
    return { released: [namedAfter(successor, newest)], current, moves };
  }
  if (newest && first.version.unversioned) {
    const predecessor = byDefault(released) ?? newest;
    // Outside the path, an unversioned API ignores the version that a request names.
    const isReached = options.versionStrategy !== "path" || isDefaultVersion(predecessor.version, options);
    const moves = isReached ? [] : [move(predecessor, first, "absent")];
    return { released, current: [namedAfter(predecessor, first)], moves };
  }
  return { released, current, moves: [] };
}

function namedAfter({ version }: Api, api: Api): Api {
  return { ...api, version: { ...api.version, name: version.name } };
}

/** `value` says what has become of the version in a request. */
function move({ version }: Api, { place }: Api, value: "required" | "absent"): Occurrence {
  return {
    version: version.name,
    change: {
      ...{ part: "", noun: "version", element: version.name, place, remedy: NO_MARKER },
      kind: "routes-moved",
      phrase: `is now ${value} in requests`,
      value,
      breaks: "clients still send their requests as before",
    },
  };
}
