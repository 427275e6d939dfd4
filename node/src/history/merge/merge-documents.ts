import type { FileReader } from "../../contract/documents.ts";
import { DOCUMENT, type Dialect } from "../../contract/grammar.ts";
import { entriesOf, type Node } from "../../contract/node.ts";
import { stepInto } from "../../contract/pointer.ts";
import { type Contract, readContract } from "../../contract/read-contract.ts";
import { Diagnostics, type Where } from "../../diagnostics/diagnostics.ts";
import type { Rule } from "../../diagnostics/rule.ts";
import { cannotMerge, unreadableMerge } from "../../diagnostics/rules/split-merge.ts";
import { resolveVersions } from "../../versions/resolve.ts";
import { type DocumentFormat, documentText } from "../split/document-text.ts";
import { Care, type Trail } from "./care.ts";
import { Fold } from "./fold.ts";
import { Meanings } from "./meaning.ts";
import { differences } from "./proof.ts";
import { suggestRenames } from "./renames.ts";
import { type Input, withoutVersionInServers } from "./servers.ts";

export interface Destination {
  readonly path: string;
  readonly format: DocumentFormat;
  readonly dialect: Dialect;
}

/** A difference takes two rounds at most for each element that has a part in it. */
const MAX_ROUNDS = 8;

/**
 * The text of one contract for self-contained documents, oldest first. It is given only once the resolver has read
 * that very text back and found each document in it.
 */
export async function mergeDocuments(
  given: readonly Input[],
  { path, format, dialect }: Destination,
  diagnostics: Diagnostics,
): Promise<string | undefined> {
  const care = new Care();
  const inputs = withoutVersionInServers(given, care);
  const names = inputs.map(({ name }) => name);
  const roots = inputs.map(({ root }) => root);
  for (let round = 1; ; round++) {
    const meanings = new Meanings(dialect, roots);
    const fold = new Fold(new Map(roots.entries()), names, meanings, care);
    const text = documentText(fold.root, format);

    const readFile: FileReader = (file) =>
      file === path ? Buffer.from(text) : { reason: "it is not part of the merged contract" };
    const errors = new Errors();
    const contract = await readContract(path, { readFile }, errors);
    if (!contract) {
      diagnostics.report(unreadableMerge, path, errors.all.find(({ severity }) => severity === "error")?.message ?? "");
      return undefined;
    }
    const snapshots = resolveVersions(contract, errors);
    for (const { root } of snapshots) meanings.add(root);
    const faults = [
      ...trailsTo(errors.places, contract, fold),
      ...snapshots.flatMap((snapshot, at) => differences(roots[at] ?? snapshot.root, snapshot, meanings)),
    ];
    if (faults.length === 0 && !errors.hasErrors) {
      suggestRenames(fold.collections, names, meanings, diagnostics);
      return text;
    }
    if (round < MAX_ROUNDS && care.raise(faults)) continue;
    const reason = errors.all.find(({ severity }) => severity === "error")?.message;
    for (const where of faults.length > 0 ? faults.map(({ node }) => node) : [path])
      diagnostics.report(cannotMerge, where, reason);
    return undefined;
  }
}

/** Keeps the nodes that errors were reported at. */
class Errors extends Diagnostics {
  readonly places = new Set<Where>();

  override report<Details extends unknown[]>(rule: Rule<Details>, where: Where, ...details: Details): void {
    if (rule.severity === "error") this.places.add(where);
    super.report(rule, where, ...details);
  }
}

/** Leads from places in the text as read back to the elements of the inputs, by walking it beside what was printed. */
function trailsTo(places: ReadonlySet<Where>, { root, slots }: Contract, { root: printed, writer }: Fold): Trail[] {
  const found: Trail[] = [];
  function visit(read: Node, written: Node, outer: Trail): void {
    const slot = read.kind === "map" ? slots.get(read) : undefined;
    const node = writer.origins.get(written) ?? written;
    const trail = { node, slot: slot?.each || slot === DOCUMENT ? undefined : slot, outer };
    if (places.has(read)) found.push(trail);
    for (const [step, value] of read.kind === "list" ? read.items.entries() : entriesOf(read)) {
      visit(value, stepInto(written, String(step)) ?? value, trail);
    }
  }
  if (places.size > 0) visit(root, printed, { node: printed, slot: undefined, outer: undefined });
  return found;
}
