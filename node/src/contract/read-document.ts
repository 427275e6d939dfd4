import type { Diagnostics } from "../diagnostics/diagnostics.ts";
import type { SourceFile } from "../diagnostics/place.ts";
import {
  limitExceeded,
  mergeConflict,
  noBreakSpace,
  notText,
  shallowContinuation,
  syntaxError,
  tabIndentation,
} from "../diagnostics/rules/contract.ts";
import { LIMITS } from "./limits.ts";
import { ParseAborted, NodeBuilder, type SyntaxMistake } from "./node-builder.ts";
import type { Node } from "./node.ts";
import { scanJson } from "./scan-json.ts";
import { readTextFile } from "./text-file.ts";

const YAML_ITEM_SIGNS = ["\n", ",", "[", "{", "- ", "? "];
/** One mistake can cause a syntax error on every later line. */
const FAULTS_SHOWN = 10;

/** Reads any YAML or JSON file, whatever its name says. An empty file is a null node. */
export async function readDocument(path: string, diagnostics: Diagnostics): Promise<Node | undefined> {
  const file = readTextFile(path, diagnostics);
  return file && parseDocument(file, diagnostics);
}

export async function parseDocument(file: SourceFile, diagnostics: Diagnostics): Promise<Node | undefined> {
  const foreign = foreignFormatOf(file.text);
  if (foreign !== undefined) {
    diagnostics.report(notText, file.path, foreign);
    return undefined;
  }
  try {
    return await parse(file, diagnostics);
  } catch (failure) {
    if (failure instanceof ParseAborted) return undefined;
    throw failure;
  }
}

async function parse(file: SourceFile, diagnostics: Diagnostics): Promise<Node | undefined> {
  const { text, path } = file;
  if (/^\s*(?:[{[]|\/[/*])/.test(text)) {
    if (hasTooManyItems(file, [",", "[", "{"], LIMITS.jsonItems, diagnostics)) return undefined;
    const root = scanJson(file);
    if (root) return root;
    const builder = new NodeBuilder(file, diagnostics);
    const faults = (await import("./parse-json.ts")).parseJson(text, builder);
    if (faults.length === 0) return builder.root;
    // Broken JSON is often valid YAML with another meaning. A .json file is tried as YAML only if its first key looks
    // like YAML's.
    if (/\.json$/i.test(path) && !/^\s*\{\s*[\w$']/.test(text)) {
      explain(file, "JSON", faults, diagnostics);
      return undefined;
    }
  }

  return parseAsYaml(file, diagnostics);
}

async function parseAsYaml(file: SourceFile, diagnostics: Diagnostics): Promise<Node | undefined> {
  const { text, path } = file;
  if (hasTooManyItems(file, YAML_ITEM_SIGNS, LIMITS.yamlItems, diagnostics)) return undefined;
  const { parseYamlFast, reindented } = await import("./parse-yaml-fast.ts");
  let builder = new NodeBuilder(file, diagnostics);
  let faults = parseYamlFast(text, builder);
  const [first] = faults;
  if (first?.reason.includes("maxDepth")) {
    diagnostics.report(limitExceeded, { file, offset: first.offset }, `nesting deeper than ${LIMITS.nesting} levels`);
    return undefined;
  }
  // Whatever the size, since the slower parser accepts some slips, such as a closing bracket that is not indented.
  if (first) faults = (await import("./parse-yaml.ts")).parseYaml(text, builder);
  const repaired = first && faults.length > 0 ? reindented(text, first) : undefined;
  if (repaired !== undefined) {
    diagnostics.report(shallowContinuation, { file, offset: first?.offset ?? 0 });
    builder = new NodeBuilder({ path, text: repaired }, diagnostics);
    faults = parseYamlFast(repaired, builder);
  }
  if (faults.length === 0) return builder.root;
  explain(file, "YAML", faults, diagnostics);
  return undefined;
}

function foreignFormatOf(text: string): string | undefined {
  if (text.includes("\0")) return "binary";
  if (/^\s*<(?:!doctype html|html|head|body|!--)/i.test(text)) return "a web page";
  if (/^\s*```/.test(text)) return "Markdown with a ``` fence";
  if (/^\s*<\?xml/.test(text)) return "XML";
  return text.startsWith("version https://git-lfs") ? "a Git LFS pointer" : undefined;
}

/** Counts in the text, since parsing would already use the memory that the limit protects. */
function hasTooManyItems(
  { path, text }: SourceFile,
  signs: readonly string[],
  limit: number,
  diagnostics: Diagnostics,
): boolean {
  if (text.length <= limit) return false;
  let count = 0;
  for (const sign of signs) {
    for (let at = text.indexOf(sign); at >= 0 && count <= limit; at = text.indexOf(sign, at + 1)) count++;
  }
  if (count > limit) diagnostics.report(limitExceeded, path, `more than ${limit} lines and items in one file`);
  return count > limit;
}

/** Reports syntax errors. A merge conflict, a no-break space or a tab is named in place of the parser's own message. */
function explain(file: SourceFile, format: string, faults: SyntaxMistake[], diagnostics: Diagnostics): void {
  const conflicts = [...file.text.matchAll(/^<{7}(?: |$)/gm)].slice(0, FAULTS_SHOWN);
  for (const { index } of conflicts) diagnostics.report(mergeConflict, { file, offset: index });
  if (conflicts.length > 0) return;

  const pasted = /^[ -]*(?:[\w$"'][\w"'-]*:)?\u00A0/m.exec(file.text);
  if (pasted) {
    diagnostics.report(noBreakSpace, { file, offset: pasted.index + pasted[0].length - 1 });
    return;
  }

  const lines = new Set<number>();
  for (const { offset, reason } of faults.slice(0, FAULTS_SHOWN)) {
    const lineStart = offset === 0 ? 0 : file.text.lastIndexOf("\n", offset - 1) + 1;
    if (lines.has(lineStart)) continue;
    lines.add(lineStart);
    if (format === "YAML" && /^ *\t/.test(file.text.slice(lineStart, offset + 1))) {
      // After a tab the parser misreads the structure, so its later errors are left out.
      diagnostics.report(tabIndentation, { file, offset: file.text.indexOf("\t", lineStart) });
      return;
    }
    diagnostics.report(syntaxError, { file, offset }, format, reason);
  }
}
