import crypto from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";

/** Holds the manifests, below the output folder. */
export const STATE_FOLDER = ".spring-av";
const FORMAT = 1;

/** What one owner wrote. It holds no absolute path and no time, so that an output folder can be moved or cached. */
export interface Manifest {
  readonly owner: string;
  /** Path to the digest of the text that was written. */
  readonly files: ReadonlyMap<string, string>;
  /** Path of a shared resource to this owner's part of it. */
  readonly shared: ReadonlyMap<string, string>;
}

export type Unusable = { readonly damage: string } | { readonly newerFormat: number };

/** Line endings do not count, since Git and editors change them unasked. */
export function digestOf(text: string): string {
  const plain = text.includes("\r") ? text.replaceAll("\r\n", "\n") : text;
  return sha256(plain).slice(0, 32);
}

/** `crypto.hash` is faster than `createHash`, but exists only from Node 20.12. */
function sha256(text: string): string {
  const { hash } = crypto as Partial<typeof crypto>;
  return hash?.("sha256", text) ?? crypto.createHash("sha256").update(text).digest("hex");
}

/**
 * Without the extension. An owner's name that is not safe in a file name is simplified, and gets a digest to stay
 * unique.
 */
export function manifestNameOf(owner: string): string {
  const plain = owner.toLowerCase().replace(/[^a-z0-9-]+/g, "_");
  return `manifest-${plain === owner && plain.length <= 40 ? plain : `${plain.slice(0, 40)}-${digestOf(owner).slice(0, 8)}`}`;
}

/** Whether a path stays below the output folder, and outside .spring-av and .git, on every operating system. */
export function isSafePath(path: string): boolean {
  return !/[\\:\0]|(?:^|\/)[. ]*(?:\/|$)|^\.(?:spring-av|git)(?:\/|$)/i.test(path);
}

export function printManifest({ owner, files, shared }: Manifest): string {
  // Printed by hand: JSON.stringify of an object with thousands of keys is several times slower.
  const section = (entries: ReadonlyMap<string, string>): string => {
    const lines = [...entries.keys()]
      .sort()
      .map((path) => `    ${JSON.stringify(path)}: ${JSON.stringify(entries.get(path))}`);
    return lines.length === 0 ? "{}" : `{\n${lines.join(",\n")}\n  }`;
  };
  return `{\n  "format": ${FORMAT},\n  "owner": ${JSON.stringify(owner)},\n  "files": ${section(files)},\n  "shared": ${section(shared)}\n}\n`;
}

export function readManifest(root: string, name: string): Manifest | Unusable {
  let json: Partial<Record<"format" | keyof Manifest, unknown>> | null;
  try {
    json = JSON.parse(readFileSync(join(root, STATE_FOLDER, name), "utf8").trim()) as typeof json;
  } catch {
    return { damage: "it is not JSON" };
  }
  if (typeof json?.format === "number" && json.format > FORMAT) return { newerFormat: json.format };
  const files = textsByPath(json?.files);
  const shared = textsByPath(json?.shared);
  if (json?.format !== FORMAT || typeof json.owner !== "string" || !files || !shared) {
    return { damage: "it does not have the shape of a manifest" };
  }
  const unsafe = [...files.keys(), ...shared.keys()].find((path) => !isSafePath(path));
  if (unsafe !== undefined) return { damage: `it lists ${JSON.stringify(unsafe)}, which cannot be a generated file` };
  return { owner: json.owner, files, shared };
}

function textsByPath(json: unknown): Map<string, string> | undefined {
  if (typeof json !== "object" || json === null || Array.isArray(json)) return undefined;
  const texts = new Map<string, string>();
  for (const path of Object.keys(json)) {
    const text = (json as Record<string, unknown>)[path];
    if (typeof text !== "string") return undefined;
    texts.set(path, text);
  }
  return texts;
}
