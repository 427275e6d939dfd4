import { child, entriesOf, itemsOf, type Node, textAt, textOf } from "../../contract/node.ts";
import { readDocument } from "../../contract/read-document.ts";
import type { Diagnostics } from "../../diagnostics/diagnostics.ts";
import { nearest } from "../../diagnostics/nearest.ts";
import type { Place } from "../../diagnostics/place.ts";
import { malformedAcceptance, staleAcceptance } from "../../diagnostics/rules/history.ts";
import { identityOf } from "../../versions/label.ts";
import { CHANGE_KINDS } from "../compare/change-kinds.ts";
import type { Occurrence } from "./breaks.ts";
import { yamlText } from "./remedies.ts";

const FORMAT = "1";
const KEYS = ["kind", "element", "value", "versions", "operations", "reason"];
const SAMPLE = "- { kind: property-removed, element: Parcel.weight, versions: [1.0], reason: Never filled in }";
const PLACEHOLDER = "WHY";

export interface Acceptance {
  readonly kind: string;
  readonly element: string;
  /** These two narrow an entry. Without them it stands for any value and any operation. */
  readonly value: string | undefined;
  readonly operations: readonly string[] | undefined;
  readonly versions: readonly string[];
  readonly place: Place;
}

type Complain = (where: Place, problem: string, remedy: string) => void;

export async function readAcceptedBreaks(path: string, diagnostics: Diagnostics): Promise<Acceptance[]> {
  const root = await readDocument(path, diagnostics);
  if (!root) return [];
  const complain: Complain = (where, problem, remedy) => {
    diagnostics.report(malformedAcceptance, where, problem, remedy);
  };
  const format = textAt(root, "format");
  if (format !== FORMAT) {
    const start = `start the file with \`format: ${FORMAT}\``;
    if (format === undefined) complain(root, "the accepted breaks have no `format`", start);
    else {
      const remedy = Number(format) > Number(FORMAT) ? "upgrade Spring AV" : start;
      complain(child(root, "format") ?? root, `this release does not know format ${format} of accepted breaks`, remedy);
    }
    return [];
  }
  rejectUnknownKeys(root, ["format", "accepted"], complain);
  const list = child(root, "accepted");
  if (list && list.kind !== "list" && list.kind !== "null") {
    complain(list, "`accepted` must be a list", `write each entry as \`${SAMPLE}\``);
  }
  return itemsOf(list).flatMap((entry) => readEntry(entry, complain) ?? []);
}

function readEntry(entry: Node, complain: Complain): Acceptance | undefined {
  if (entry.kind !== "map") {
    complain(entry, "an accepted break must be a map", `write it as \`${SAMPLE}\``);
    return undefined;
  }
  rejectUnknownKeys(entry, KEYS, complain);
  const text = (key: string): string | undefined => {
    const node = child(entry, key);
    if (node && textOf(node) === undefined) complain(node, `\`${key}\` must be text`, "put it in quotes");
    return textOf(node);
  };
  const texts = (key: string): string[] | undefined => {
    const node = child(entry, key);
    const values = node && (node.kind === "list" ? node.items : [node]).map(textOf);
    if (node && (values?.length === 0 || values?.includes(undefined))) {
      complain(node, `\`${key}\` must list at least one, as text`, "copy the entry from the break's help");
    }
    return values?.filter((value) => value !== undefined);
  };
  const [kind = "", versions, reason = ""] = [textAt(entry, "kind"), texts("versions"), textAt(entry, "reason")];
  if (!CHANGE_KINDS.some((known) => known === kind)) {
    const near = nearest(kind, CHANGE_KINDS);
    const problem = kind ? `\`${kind}\` is no kind of change` : "this accepted break has no `kind`";
    const remedy = kind && near ? `did you mean \`${near}\`?` : "copy the entry from the break's help";
    complain(child(entry, "kind") ?? entry, problem, remedy);
  }
  if (!versions) complain(entry, "this accepted break has no `versions`", "list the versions that may break");
  if (["", PLACEHOLDER].includes(reason.trim())) {
    const remedy = "say in `reason` why clients can bear it, for whoever reviews the change";
    complain(child(entry, "reason") ?? entry, "this accepted break has no reason", remedy);
  }
  const [element = "", value, operations] = [text("element"), text("value"), texts("operations")];
  return { kind, element, value, operations, versions: versions ?? [], place: entry };
}

/** A misspelt `operations` would accept more than was meant. */
function rejectUnknownKeys(node: Node, known: readonly string[], complain: Complain): void {
  for (const [key, value] of entriesOf(node)) {
    if (known.includes(key) || key.startsWith("x-")) continue;
    const near = nearest(key, known);
    complain(value, `\`${key}\` has no meaning here`, near ? `did you mean \`${near}\`?` : `use ${known.join(", ")}`);
  }
}

const isVersion = (name: string, { version }: Occurrence): boolean => identityOf(name) === identityOf(version);

function covers({ kind, element, value, operations, versions }: Acceptance, found: Occurrence): boolean {
  const { change, operation = "" } = found;
  if (kind !== change.kind || element !== change.element || (value ?? change.value) !== change.value) return false;
  return versions.some((name) => isVersion(name, found)) && (operations?.includes(operation) ?? true);
}

/** Gives the breaks that no entry accepts, and reports each entry, or part of one, that accepts none. */
export function withoutAccepted(
  breaks: readonly Occurrence[],
  entries: readonly Acceptance[],
  diagnostics: Diagnostics,
): Occurrence[] {
  const left = new Set(breaks);
  for (const entry of entries) {
    const covered = breaks.filter((each) => covers(entry, each));
    for (const each of covered) left.delete(each);
    const unused = [
      ...entry.versions.filter((name) => !covered.some((each) => isVersion(name, each))).map((it) => `version ${it}`),
      ...(entry.operations ?? []).filter((name) => !covered.some(({ operation }) => operation === name)),
    ];
    if (unused.length === 0) continue;
    const parts = covered.length === 0 ? undefined : unused.join(" and ");
    diagnostics.report(staleAcceptance, entry.place, entry.kind, entry.element, parts);
  }
  return [...left];
}

/** A change in more operations than this is one to a shared schema, so the suggested entry lists none of them. */
const MOST_OPERATIONS = 3;

/** The entry that accepts one change, ready to paste. */
export function entryFor({ change }: Occurrence, versions: readonly string[], operations: readonly string[]): string {
  const list = (items: readonly string[]): string => `[${items.map(yamlText).join(", ")}]`;
  const fields = {
    kind: change.kind,
    element: change.element === "" ? undefined : yamlText(change.element),
    value: change.value === undefined ? undefined : yamlText(change.value),
    versions: list(versions),
    operations: operations.length > 0 && operations.length <= MOST_OPERATIONS ? list(operations) : undefined,
    reason: PLACEHOLDER,
  };
  const given = Object.entries(fields).flatMap(([key, value]) => (value === undefined ? [] : `${key}: ${value}`));
  return `- { ${given.join(", ")} }`;
}
