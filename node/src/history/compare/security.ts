import type { Operation, SecurityScheme } from "../../api/api.ts";
import { type Change, redefine } from "./change.ts";
import { phraseOf } from "./limits.ts";
import type { ComparisonContext } from "./findings.ts";

type Requirement = Operation["security"][number];
type Apis = Pick<ComparisonContext, "before" | "after">;

/**
 * A change breaks if credentials that satisfied a security requirement no longer satisfy any. For a webhook or a callback
 * (`isOutgoing`), it breaks if the server may now send credentials that satisfied none.
 */
export function compareSecurity(before: Operation, after: Operation, apis: Apis, isOutgoing = false): Change[] {
  if (before.security.length === 0 && after.security.length === 0) return [];
  const old = requirementsOf(before).map(
    (requirement) => new Map([...requirement].map(([name, scopes]) => [currentNameOf(name, apis), scopes])),
  );
  const now = requirementsOf(after);
  const [from, to] = [describeRequirements(old), describeRequirements(now)];
  const [sent, accepted] = isOutgoing ? [now, old] : [old, now];
  const refused = sent.filter((held) => !accepted.some((demanded) => satisfies(held, demanded)));
  const changes: Change[] = [];
  if (from !== to) {
    const lost = refused.some(({ size }) => size === 0)
      ? "without credentials"
      : `with only ${describeRequirements(refused)}`;
    const reason = isOutgoing ? `receivers refuse a call ${lost}` : `clients ${lost} are now refused`;
    changes.push({
      ...{ part: "", noun: "security", element: "", place: after.place, was: before.place },
      kind: "security-changed",
      phrase: `went from ${from} to ${to}`,
      value: to,
      breaks: refused.length > 0 ? reason : undefined,
      remedy: redefine("security"),
    });
  }
  for (const name of new Set(before.security.flatMap((requirement) => [...requirement.keys()]))) {
    const [a, b] = [apis.before, apis.after].map((api) => api.securitySchemes.find((each) => each.name === name));
    if (a && b && now.some((requirement) => requirement.has(name))) changes.push(...schemeChanges(a, b, isOutgoing));
  }
  return changes;
}

const requirementsOf = ({ security }: Operation): readonly Requirement[] =>
  security.length > 0 ? security : [new Map()];

function satisfies(held: Requirement, demanded: Requirement): boolean {
  return [...demanded].every(([name, scopes]) => held.has(name) && scopes.every((it) => held.get(name)?.includes(it)));
}

function describeRequirements(requirements: readonly Requirement[]): string {
  const describe = ([name, scopes]: [string, readonly string[]]): string =>
    scopes.length > 0 ? `${name} (${scopes.toSorted().join(", ")})` : name;
  const each = requirements.map((requirement) => [...requirement].map(describe).sort().join(" and ") || "none");
  return [...new Set(each)].sort().join(" or ");
}

/** A scheme's name is not on the wire, so an equal scheme under a new name is the same one. */
function currentNameOf(name: string, { before, after }: Apis): string {
  const scheme = before.securitySchemes.find((each) => each.name === name);
  if (!scheme || after.securitySchemes.some((each) => each.name === name)) return name;
  const isNew = (other: SecurityScheme): boolean => !before.securitySchemes.some((each) => each.name === other.name);
  return after.securitySchemes.find((other) => isNew(other) && schemeChanges(scheme, other).length === 0)?.name ?? name;
}

/** The fields of a scheme that a client needs in order to get and send its credentials. */
function clientFieldsOf(scheme: SecurityScheme): Map<string, string | undefined> {
  const { type, location, parameterName, flows, openIdConnectUrl } = scheme;
  return new Map([
    ["type", type],
    ["in", location],
    ["name", location === "header" ? parameterName?.toLowerCase() : parameterName],
    ["scheme", scheme.scheme?.toLowerCase()],
    ["openIdConnectUrl", openIdConnectUrl],
    ...flows.flatMap((flow) =>
      (["authorizationUrl", "tokenUrl", "refreshUrl"] as const).map(
        (url) => [`flows.${flow.kind}.${url}`, flow[url]] as const,
      ),
    ),
  ]);
}

function schemeChanges(before: SecurityScheme, after: SecurityScheme, isOutgoing = false): Change[] {
  const reason = isOutgoing
    ? "receivers still expect the credentials the old way"
    : "clients still get or send their credentials the old way";
  const [old, now] = [clientFieldsOf(before), clientFieldsOf(after)];
  const facts = before.type === after.type ? [...new Set([...old.keys(), ...now.keys()])] : ["type"];
  return facts
    .filter((fact) => old.get(fact) !== now.get(fact))
    .map((fact) => ({
      ...{ part: "", noun: "security scheme", element: after.name, place: after.place, was: before.place },
      kind: "security-scheme-changed",
      phrase: phraseOf(fact, old.get(fact), now.get(fact)),
      value: now.get(fact),
      breaks: old.get(fact) === undefined ? undefined : reason,
      remedy: redefine("type", "in", "name", "scheme", "openIdConnectUrl", "flows"),
    }));
}
