/**
 * Adds `becomes`, `before` and `fallback` to a merged contract. Two documents do not say what became of what, so only
 * what leaves no doubt is written, and the rest is suggested:
 *
 *     zip_code ends as zipCode comes                    writes    becomes: zipCode
 *     a response's enum gains values, and has `other`   writes    fallback: other
 *     response 400 ends as 422 comes                    suggests  becomes: "422"
 *
 * One key may uncover others, as a paired operation does those of its parameters, so this goes in rounds. Each round's
 * text is read back and checked, and a key that the check objects to is left out.
 */
import type { Api } from "../../../api/api.ts";
import { readApi } from "../../../api/read-api.ts";
import { MARKER } from "../../../contract/grammar.ts";
import { jsonText } from "../../../contract/json-text.ts";
import { listAt, mapAt, scalarAt } from "../../../contract/made-nodes.ts";
import { child, entriesOf, type MapNode, type Node } from "../../../contract/node.ts";
import { PastLimit } from "../../../contract/past-limit.ts";
import { type Pointer, pointerText } from "../../../contract/pointer.ts";
import type { Contract } from "../../../contract/read-contract.ts";
import { Diagnostics, type Where } from "../../../diagnostics/diagnostics.ts";
import type { Place } from "../../../diagnostics/place.ts";
import type { Rule } from "../../../diagnostics/rule.ts";
import { suggestedKey } from "../../../diagnostics/rules/split-merge.ts";
import { resolveVersions } from "../../../versions/resolve.ts";
import { yamlText } from "../../guard/remedies.ts";
import { checkMigrationKeys } from "../../migration-keys/check-keys.ts";
import type { MarkerWriter } from "../markers.ts";
import { EnumProposals } from "./enum-proposals.ts";
import { OperationProposals } from "./operation-proposals.ts";
import type { Proposal } from "./proposal.ts";
import { SchemaProposals } from "./schema-proposals.ts";

/** A merged contract, and what its text gives when it is read. */
export interface Printed {
  readonly root: MapNode;
  readonly text: string;
  readonly contract: Contract;
}

type Print = (root: MapNode) => Promise<Printed | undefined>;

const MAX_ROUNDS = 6;

/** Gives the text with the sure keys, and reports the others. */
export async function withKeys(
  merged: Printed,
  writer: MarkerWriter,
  print: Print,
  diagnostics: Diagnostics,
): Promise<string> {
  let current = analyze(merged);
  const tried = new Set<string>();
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const sure = [...current.proposals].filter(([id, { isSure }]) => isSure && !tried.has(id));
    if (sure.length === 0) break;
    const root = sure.reduce((result, [, each]) => withKey(result, each, writer), current.printed.root);
    const printed = await print(root);
    if (!printed) break;
    const next = analyze(printed);
    const objections = [...next.objections].filter((each) => !current.objections.has(each));
    const refused = sure.filter(([, { pointer }]) =>
      objections.some((it) => it.startsWith(`${pointerText(pointer)}/`)),
    );
    for (const [id] of refused.length > 0 ? refused : sure) tried.add(id);
    if (objections.length === 0) current = next;
  }
  for (const [id, each] of current.proposals)
    if (!tried.has(id))
      diagnostics.report(suggestedKey, each.place, each.reason, markerText(each), each.value === undefined);
  return current.printed.text;
}

type Located = Proposal & { readonly pointer: Pointer };

interface Analysis {
  readonly printed: Printed;
  /** One for each key of an element, by the pointer to that key. */
  readonly proposals: ReadonlyMap<string, Located>;
  /** The pointers of the places that have an error or a warning, each with a slash at its end. */
  readonly objections: ReadonlySet<string>;
}

function analyze(printed: Printed): Analysis {
  const objections = new Offsets();
  const found = withinLimits(() => {
    const snapshots = resolveVersions(printed.contract, objections);
    // Mistakes in the documents themselves are for `check` to report.
    const ignored = new Diagnostics();
    const apis = snapshots.map((snapshot) => readApi(snapshot, ignored));
    if (snapshots[0]) checkMigrationKeys(apis, snapshots[0].migrationKeys, objections);
    return proposalsFor(apis);
  });
  const pointers = pointersTo(
    new Set([...objections.offsets, ...found.map(({ place }) => place.offset)]),
    printed.contract.root,
  );
  const proposals = new Map<string, Located>();
  for (const proposal of found) {
    const pointer = pointers.get(proposal.place.offset);
    const id = pointer && pointerText([...pointer, proposal.enumValue ?? "", proposal.key]);
    if (pointer && id && !proposals.has(id)) proposals.set(id, { ...proposal, pointer });
  }
  const objected = [...objections.offsets].map((offset) => `${pointerText(pointers.get(offset) ?? [])}/`);
  return { printed, proposals, objections: new Set(objected) };
}

/** A contract that is too large to generate from can still be merged, without keys. */
function withinLimits(work: () => Proposal[]): Proposal[] {
  try {
    return work();
  } catch (error) {
    if (error instanceof PastLimit) return [];
    throw error;
  }
}

function proposalsFor(apis: readonly Api[]): Proposal[] {
  const found: Proposal[] = [];
  const enums = new EnumProposals(found);
  apis.forEach((newer, index) => {
    const older = apis[index - 1];
    if (!older) return;
    const schemas = new SchemaProposals(older, newer, enums, found);
    new OperationProposals(older, newer, schemas, found).run();
    schemas.finish();
  });
  enums.finish();
  return found;
}

/** Keeps where in the text each diagnostic is. */
class Offsets extends Diagnostics {
  readonly offsets = new Set<number>();

  override report<Details extends unknown[]>(rule: Rule<Details>, where: Where, ...details: Details): void {
    if (typeof where === "object") this.offsets.add(where.offset);
    super.report(rule, where, ...details);
  }
}

/** An item of a list has the offset of its first key, so the outermost node at an offset counts. */
function pointersTo(offsets: ReadonlySet<number>, root: Node): Map<number, Pointer> {
  const pointers = new Map<number, Pointer>();
  const steps: string[] = [];
  const visit = (node: Node): void => {
    if (offsets.has(node.offset) && !pointers.has(node.offset)) pointers.set(node.offset, [...steps]);
    for (const [step, value] of node.kind === "list" ? node.items.entries() : entriesOf(node)) {
      steps.push(String(step));
      visit(value);
      steps.pop();
    }
  };
  if (offsets.size > 0) visit(root);
  return pointers;
}

function withKey(root: MapNode, proposal: Located, writer: MarkerWriter): MapNode {
  const { key, enumValue, place } = proposal;
  const withEntry = (map: Node | undefined, name: string, value: Node): MapNode =>
    mapAt(map ?? place, new Map(entriesOf(map)).set(name, value));
  const update = (node: Node, [step, ...rest]: Pointer): Node => {
    if (step === undefined) {
      if (node.kind !== "map") return node;
      if (enumValue === undefined) return writer.marked(node, [[key, valueNode(proposal)]]);
      const values = child(child(node, MARKER), "values");
      const entry = withEntry(child(values, enumValue), key, valueNode(proposal));
      return writer.marked(node, [["values", withEntry(values, enumValue, entry)]]);
    }
    if (node.kind === "list")
      return listAt(
        node,
        node.items.map((it, at) => (String(at) === step ? update(it, rest) : it)),
      );
    const inner = child(node, step);
    return inner ? withEntry(node, step, update(inner, rest)) : node;
  };
  return update(root, proposal.pointer) as MapNode;
}

function valueNode({ value, place }: Proposal): Node {
  if (value === undefined || value === null) return nullAt(place);
  if (typeof value === "string") return scalarAt(place, value);
  if ("kind" in value) return value;
  if (!value.some((step) => step.includes("."))) return scalarAt(place, value.join("."));
  return listAt(
    place,
    value.map((step) => scalarAt(place, step)),
  );
}

const nullAt = ({ file, offset }: Place): Node => ({ kind: "null", file, offset });

/** As it is to be added to the marker: `becomes: address.city`. */
function markerText(proposal: Proposal): string {
  const node = valueNode(proposal);
  const isNumeric = node.kind === "text" && /^\d/.test(node.value);
  const value =
    proposal.value === undefined ? "VALUE" : node.kind === "text" && !isNumeric ? yamlText(node.value) : jsonText(node);
  const key = `${proposal.key}: ${value}`;
  return proposal.enumValue === undefined ? key : `values: { ${yamlText(proposal.enumValue)}: { ${key} } }`;
}
