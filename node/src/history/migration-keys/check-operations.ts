import type { Content, Operation, Parameter, Response } from "../../api/api.ts";
import type { Becomes, StandIn } from "../../api/migration.ts";
import {
  CONTENTS,
  endsBefore,
  type Identification,
  objectOf,
  OPERATIONS,
  parametersAndFieldsOf,
  RENAMABLE,
  RESPONSES,
  successorInBody,
  successorOfParameter,
} from "../../api/successors.ts";
import { sharedSuccessor } from "../../diagnostics/rules/versions.ts";
import { identityOf } from "../../versions/label.ts";
import { type Pair, pairContents, pairOperations, pairParameters, pairResponses } from "../compare/pairs.ts";
import { missAlong, type SchemaChecks } from "./check-schemas.ts";
import type { Miss } from "./key-findings.ts";

/** Checks the keys on operations and their parts between two neighbouring versions, and pairs their schemas. */
export function checkOperations(checks: SchemaChecks): void {
  const { older, newer } = checks;
  const kind = {
    identification: OPERATIONS,
    expected: "an operation",
    nameOf: (it: Operation) => it.id ?? routeOf(it),
  };
  const pairs = [
    ...followSuccessors(pairOperations(older.operations, newer.operations), newer.operations, kind, checks),
    ...followSuccessors(pairOperations(older.outgoing, newer.outgoing), newer.outgoing, kind, checks),
  ];
  for (const [before, after] of pairs) checkOperation(before, after, checks);
}

function checkOperation(older: Operation, newer: Operation, checks: SchemaChecks): void {
  const { findings } = checks;
  if (newer.settled?.byVersion.has(identityOf(checks.newer.version.name))) findings.works(newer.settled);
  if (newer.before && older.method !== newer.method) {
    const among = { expected: "its method", version: checks.older.version.name, candidates: [older.method] };
    findings.looksFor(newer.before, newer.before.value, newer.before.value === older.method, among);
  }
  checkParameters(parametersAndFieldsOf(older), parametersAndFieldsOf(newer), checks, { older, newer });
  const accepted = older.body?.becomes;
  if (accepted && accepted.place !== newer.body?.becomes?.place) findings.works(accepted);
  checkContents(older.body?.contents ?? [], newer.body?.contents ?? [], checks);

  const kind = {
    identification: RESPONSES,
    expected: `a response of ${routeOf(newer)}`,
    nameOf: (it: Response) => it.status,
  };
  const pairs = [
    ...followSuccessors(pairResponses(older, newer), newer.responses, kind, checks),
    ...followStandIns(older.responses, newer.responses, kind, checks),
  ];
  for (const [before, after] of pairs) {
    checkParameters(before.headers, after.headers, checks);
    checkContents(before.contents, after.contents, checks);
  }
}

function checkContents(older: readonly Content[], newer: readonly Content[], checks: SchemaChecks): void {
  const kind = {
    identification: CONTENTS,
    expected: "a media type of this body",
    nameOf: (it: Content) => it.mediaType,
  };
  followSuccessors(pairContents(older, newer), newer, kind, checks);
  followStandIns(older, newer, kind, checks);
  // A body is converted also where its media type changes without a key.
  for (const { payload: before } of older) {
    for (const { payload: after } of newer)
      if (before.kind === "value" && after.kind === "value") checks.pair(before.schema, after.schema);
  }
}

/** `operations` is missing for the headers of a response. */
function checkParameters(
  older: readonly Parameter[],
  newer: readonly Parameter[],
  checks: SchemaChecks,
  operations?: Readonly<Record<"older" | "newer", Operation>>,
): void {
  const { findings } = checks;
  const ended = older.filter((each) => endsBefore(each, newer, RENAMABLE));
  const living = older.filter((each) => !ended.includes(each));
  const taken = new Map<unknown, Parameter>();
  const successors = new Map<Parameter, Parameter>();
  for (const parameter of ended) {
    const key = parameter.becomes;
    if (!key) continue;
    const successor = successorOfParameter(parameter, newer);
    const inBody = operations && successorInBody(parameter, operations.newer);
    const target = successor ?? inBody?.at(-1);
    if (key.successor && !target) findings.misses(key, parameterMiss(parameter, newer, checks, operations?.newer));
    else findings.works(key);
    if (!target) continue;
    checks.pair(parameter.schema, target.schema);
    if (successor) successors.set(successor, parameter);
    const identity = successor ?? JSON.stringify(inBody?.map(({ name }) => name));
    const namesake = living.find(
      (each) => each.location === successor?.location && each.writtenName === successor.writtenName,
    );
    const rival = taken.get(identity) ?? namesake;
    // The fields of one form are listed again for each of its media types.
    if (rival && rival.place !== parameter.place)
      findings.diagnostics.report(sharedSuccessor, key.place, parameter.name, rival.name, target.name);
    taken.set(identity, parameter);
  }
  const paths = operations && { before: operations.older.path, after: operations.newer.path };
  for (const { before, after } of pairParameters(living, newer, "written", paths)) {
    if (before && after) checks.pair(before.schema, after.schema);
    if (after) checks.checkStandIn(successors.get(after) ?? before, after);
  }
}

function parameterMiss(
  { becomes }: Parameter,
  newer: readonly Parameter[],
  checks: SchemaChecks,
  operation?: Operation,
): Miss {
  const [target, version] = [becomes?.successor, checks.newer.version.name];
  const owner = operation ? routeOf(operation) : "this response";
  if (target?.location !== "body") {
    const candidates = newer.filter(({ location }) => location === target?.location).map(({ name }) => name);
    const noun = operation ? `${target?.location ?? ""} parameter` : "header";
    return { name: target?.name ?? "", expected: `a ${noun} of ${owner}`, version, candidates };
  }
  const [body] = (operation?.body?.contents ?? []).flatMap(({ payload }) =>
    payload.kind === "value" ? (objectOf(payload.schema) ?? []) : [],
  );
  if (body) return missAlong(body, target.path, version);
  const candidates = newer.filter(({ location }) => location === "form" || location === "part").map(({ name }) => name);
  return { name: target.path.join("."), expected: `a field in the body of ${owner}`, version, candidates };
}

/** An element whose keys each take the name of another of its kind. */
interface Named {
  readonly becomes?: Becomes<string> | undefined;
  readonly before?: StandIn<string> | undefined;
}

interface ElementKind<Element> {
  readonly identification: Identification<Element>;
  readonly expected: string;
  readonly nameOf: (element: Element) => string;
}

/** Checks each `becomes`, and gives every older element that has a partner, with that partner. */
function followSuccessors<Element extends Named>(
  pairs: readonly Pair<Element>[],
  newer: readonly Element[],
  { identification, expected, nameOf }: ElementKind<Element>,
  checks: SchemaChecks,
): [Element, Element][] {
  return pairs.flatMap(({ before, after }): [Element, Element][] => {
    if (!before?.becomes || !endsBefore(before, newer, identification)) return before && after ? [[before, after]] : [];
    const name = before.becomes.successor;
    const successor = name === undefined ? undefined : identification.find(name, newer);
    const among = { expected, version: checks.newer.version.name, candidates: newer.map(nameOf) };
    checks.findings.looksFor(before.becomes, name, successor !== undefined, among);
    return successor ? [[before, successor]] : [];
  });
}

/** Checks the `before` of each new element, and gives the older element that stands in for it, with the new one. */
function followStandIns<Element extends Named>(
  older: readonly Element[],
  newer: readonly Element[],
  { identification, expected, nameOf }: ElementKind<Element>,
  checks: SchemaChecks,
): [Element, Element][] {
  return newer.flatMap((element): [Element, Element][] => {
    if (!element.before || identification.find(nameOf(element), older)) return [];
    const name = element.before.value;
    const standIn = name === undefined ? undefined : identification.find(name, older);
    const among = { expected, version: checks.older.version.name, candidates: older.map(nameOf) };
    checks.findings.looksFor(element.before, name, standIn !== undefined, among);
    return standIn ? [[standIn, element]] : [];
  });
}

function routeOf({ method, path }: Operation): string {
  return `${method} ${path}`;
}
