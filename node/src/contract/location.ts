import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { isRemote } from "./documents.ts";
import { percentDecoded } from "./pointer.ts";
import type { Failure } from "./text-file.ts";

/** The absolute path or the URL that the part of a reference before `#` names, seen from the file at `base`. */
export function locationOf(address: string, base: string): string | Failure {
  const slashed = address.replaceAll("\\", "/");
  if (isRemote(slashed) || isRemote(base)) {
    const url = urlOf(slashed, isRemote(base) ? base : undefined);
    if (url === undefined) return { reason: "it is not a valid URL" };
    return isRemote(url) ? url : { reason: "a remote file may refer only to other remote files" };
  }
  if (/^file:\//i.test(slashed)) {
    try {
      return fileURLToPath(slashed);
    } catch {
      return { reason: "it is not a valid file URL" };
    }
  }
  // One letter before a colon is a Windows drive.
  if (/^[a-z][\w+.-]+:/i.test(slashed))
    return { reason: "it is neither a file, an http(s) URL nor the `$id` of a schema" };
  if (slashed.startsWith("//")) return { reason: "it names another machine; write a relative path or an http(s) URL" };

  const decoded = resolve(dirname(base), percentDecoded(slashed));
  const literal = resolve(dirname(base), slashed);
  return decoded !== literal && !existsSync(decoded) && existsSync(literal) ? literal : decoded;
}

export function urlOf(address: string, base: string | undefined): string | undefined {
  return URL.canParse(address, base) ? new URL(address, base).href.replace(/#$/, "") : undefined;
}
