import { PATHS, PROPERTIES } from "../../contract/grammar.ts";
import { child, entriesOf, type Node, textAt } from "../../contract/node.ts";
import { withoutVariableNames } from "../../contract/paths.ts";
import type { Diagnostics } from "../../diagnostics/diagnostics.ts";
import { likelyRename } from "../../diagnostics/rules/split-merge.ts";
import type { Collection } from "./document-merger.ts";
import { looseName } from "./keys/proposal.ts";
import type { ValueNumbering } from "./value-numbering.ts";

interface Candidate {
  readonly name: string;
  readonly node: Node;
  /** Two that differ in this are not one thing under two names. */
  readonly shape: string;
}

/** What a rename would leave as it is, while words and limits may well change with the name. */
const SHAPE = ["$ref", "in", "type", "format", "enum", "allOf", "oneOf", "anyOf"];

/**
 * Points out where one property or parameter goes as another of its shape comes. Only the API's owners know if it is a
 * rename.
 */
export function suggestRenames(
  collections: readonly Collection[],
  names: readonly string[],
  numbering: ValueNumbering,
  diagnostics: Diagnostics,
): void {
  const shapeOf = (node: Node | undefined): string => {
    if (node?.kind !== "map") return "";
    const fields = SHAPE.map((key) => numbering.ofField(node, { kind: "schema" }, key));
    const properties = [...entriesOf(child(node, "properties")).keys()].sort();
    return JSON.stringify([fields, properties, shapeOf(child(node, "schema") ?? child(node, "items"))]);
  };
  for (const { slot, members, lifetime } of collections) {
    const what =
      slot === PROPERTIES
        ? "property"
        : slot === PATHS
          ? "path"
          : slot.kind === "parameter" && slot.isList
            ? "parameter"
            : undefined;
    if (!what) continue;
    const onlyIn = (version: number, other: number): Candidate[] =>
      [...members].flatMap(([key, variants]) => {
        const node = variants.has(other) ? undefined : variants.get(version);
        const name = what === "parameter" ? textAt(node, "name") : key;
        if (!node || name === undefined) return [];
        return { name, node, shape: what === "path" ? withoutVariableNames(key) : shapeOf(node) };
      });
    for (const [at, version] of lifetime.slice(1).entries()) {
      const before = lifetime[at] ?? 0;
      for (const [gone, come] of likelyPairs(onlyIn(before, version), onlyIn(version, before))) {
        // The parameter of a path has its suggestion with the path.
        if (textAt(come.node, "in") === "path") continue;
        // Two spellings of one name get a `becomes` instead.
        if (what === "path" || looseName(gone.name) !== looseName(come.name))
          diagnostics.report(likelyRename, come.node, what, gone.name, come.name, names[version] ?? "");
      }
    }
  }
}

/** Each with the one other that fits it, by the strictest of these tests that leaves no doubt. */
function likelyPairs(gone: readonly Candidate[], come: readonly Candidate[]): Map<Candidate, Candidate> {
  const clues: ((candidate: Candidate) => string | undefined)[] = [
    ({ name }) => looseName(name),
    ({ node }) => textAt(node, "description"),
    () => "",
  ];
  const pairs = new Map<Candidate, Candidate>();
  for (const clueOf of clues) {
    const paired = new Set([...pairs].flat());
    const unique = (candidates: readonly Candidate[]): Map<string, Candidate | undefined> => {
      const byClue = new Map<string, Candidate | undefined>();
      for (const candidate of candidates) {
        const clue = clueOf(candidate);
        if (paired.has(candidate) || clue === undefined) continue;
        byClue.set(candidate.shape + clue, byClue.has(candidate.shape + clue) ? undefined : candidate);
      }
      return byClue;
    };
    const successors = unique(come);
    for (const [clue, candidate] of unique(gone)) {
      const successor = successors.get(clue);
      if (candidate && successor) pairs.set(candidate, successor);
    }
  }
  return pairs;
}
