import { basename, join } from "node:path";
import { jsonText } from "../../src/contract/json-text.ts";
import { stepInto } from "../../src/contract/pointer.ts";
import { readContract } from "../../src/contract/read-contract.ts";
import { Diagnostics } from "../../src/diagnostics/diagnostics.ts";
import { resolveVersions } from "../../src/versions/resolve.ts";
import { scratchFolder } from "../support/folders.ts";

export const HEAD = 'openapi: 3.0.3\ninfo: { title: T, version: "1" }\n';

/** A scratch folder in which a content that is neither text nor bytes is written as JSON. */
export function folderWith(files) {
  const raw = (content) =>
    typeof content === "string" || Buffer.isBuffer(content) ? content : JSON.stringify(content, null, 1);
  return scratchFolder(Object.fromEntries(Object.entries(files).map(([name, content]) => [name, raw(content)])));
}

export const plain = (node) => node && JSON.parse(jsonText(node));
export const nodeAt = (node, ...steps) => steps.reduce(stepInto, node);

/** Unlike `toEqual` on the nodes themselves, this sees the order of a map. */
export function outline({ kind, offset, value, items, entries }) {
  return [
    kind,
    offset,
    value ?? items?.map(outline) ?? [...(entries ?? [])].map(([key, node]) => [key, outline(node)]),
  ];
}

export async function resolveFile(path, options = {}) {
  const diagnostics = new Diagnostics();
  const contract = await readContract(path, options, diagnostics);
  const snapshots = contract ? resolveVersions(contract, diagnostics) : [];
  const { all } = diagnostics;
  return {
    contract,
    snapshots,
    diagnostics: all,
    codes: all.map(({ code }) => code),
    /** "AV012 api.yaml:4:7" */
    places: all.map(({ code, file, line, column }) => `${code} ${basename(file)}${line ? `:${line}:${column}` : ""}`),
    names: snapshots.map(({ version }) => version.name),
    /** The plain value at one place, in each version. */
    each: (...steps) => snapshots.map(({ root }) => plain(nodeAt(root, ...steps))),
  };
}

export async function resolve(main, others = {}, options = {}) {
  const folder = folderWith({ "api.yaml": main, ...others });
  return { folder, ...(await resolveFile(join(folder, "api.yaml"), options)) };
}
