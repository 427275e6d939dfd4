import { resolve } from "node:path";
import type { Diagnostics } from "../diagnostics/diagnostics.ts";
import { notOpenApi, unreadableFile, unsupportedDialect } from "../diagnostics/rules/contract.ts";
import { Documents, type FileReader, isRemote, MALFORMED } from "./documents.ts";
import type { Dialect, Slot } from "./grammar.ts";
import { Linker } from "./linker.ts";
import { child, type MapNode, type Node, textOf, type TextNode } from "./node.ts";
import { dialectKeyOf, type Reference, ContractWalker } from "./walker.ts";

/** A contract as it was written, with all the files that it refers to. */
export interface Contract {
  readonly root: MapNode;
  readonly dialect: Dialect;
  /** The absolute paths of the files read, and of those referred to but missing: a build's inputs. */
  readonly files: readonly string[];
  /** Whether anything came over the network, where no build tool can watch it for changes. */
  readonly hasRemoteFiles: boolean;
  readonly documents: Documents;
  readonly linker: Linker;
  /** The kind of each element, in the order visited. A map without an entry is data, such as an example's value. */
  readonly slots: ReadonlyMap<MapNode, Slot>;
  /** Those of the `slots` whose element has a marker. */
  readonly marked: ReadonlyMap<MapNode, Slot>;
  /** Each reference by its text node. A broken one has been reported, and has no entry. */
  readonly references: ReadonlyMap<TextNode, Reference>;
}

export interface ReadOptions {
  readonly allowRemoteRefs?: boolean;
  readonly readFile?: FileReader | undefined;
}

/**
 * Gives undefined if the main file is no OpenAPI document. After any other mistake it still gives a contract, so that
 * one run finds all mistakes. If `path` is a URL, it is fetched even without `allowRemoteRefs`.
 */
export async function readContract(
  path: string,
  options: ReadOptions,
  diagnostics: Diagnostics,
): Promise<Contract | undefined> {
  const location = isRemote(path) ? path : resolve(path);
  const documents = new Documents(diagnostics, options.readFile);
  const root = await documents.load(location);
  if ("reason" in root) {
    if (root !== MALFORMED) diagnostics.report(unreadableFile, location, root.reason);
    return undefined;
  }
  if (root.kind !== "map") {
    const found =
      root.kind === "null" ? "is empty" : `holds ${root.kind === "list" ? "a list" : "plain text"}, not a map`;
    diagnostics.report(notOpenApi, root, `the file ${found}`);
    return undefined;
  }
  const dialect = dialectOf(root, diagnostics);
  if (!dialect) return undefined;

  const linker = new Linker(documents, root, options.allowRemoteRefs ?? false);
  const walker = new ContractWalker(documents, linker, dialect, diagnostics);
  await walker.run(root);
  const { slots, marked, references } = walker;
  const hasRemoteFiles = documents.roots.some(({ file }) => isRemote(file.path));
  return { root, dialect, files: documents.paths, hasRemoteFiles, documents, linker, slots, marked, references };
}

function dialectOf(root: Node, diagnostics: Diagnostics): Dialect | undefined {
  const key = dialectKeyOf(root);
  if (key === undefined) {
    diagnostics.report(notOpenApi, root, "it has neither an `openapi` nor a `swagger` key");
    return undefined;
  }
  const node = child(root, key);
  const written = textOf(node) ?? "";
  const [major, minor = "0"] = written.trim().split(".");
  const supported: Dialect[] = key === "swagger" ? ["2.0"] : ["3.0", "3.1", "3.2"];
  const dialect = supported.find((each) => each === `${major ?? ""}.${minor}`);
  if (!dialect) diagnostics.report(unsupportedDialect, node, `${key}: ${written}`);
  return dialect;
}
