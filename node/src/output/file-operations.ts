// Renaming, removing and copying that also work on Windows. There, Node's `rmSync` and `cpSync` silently do nothing
// below a folder with a non-ASCII name in several releases (nodejs/node#61067, #61878), so they are not used.
import {
  copyFileSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readlinkSync,
  renameSync,
  rmdirSync,
  symlinkSync,
  unlinkSync,
  utimesSync,
} from "node:fs";
import { join } from "node:path";
import { sleep, systemCode } from "../diagnostics/system-error.ts";

/** Finds a device's name as a folder or file in a path. Before Windows 11, an extension such as `.java` does not help. */
export const RESERVED_ON_WINDOWS = /(?:^|\/)(con|prn|aux|nul|(?:com|lpt)[1-9\xB9\xB2\xB3])(?:\.[^/]*)?(?=\/|$)/i;

/** About five seconds in all. A virus scanner or an IDE's indexer holds a file for much less. */
const WAITS_MS = [5, 10, 25, 50, 100, 250, 500, 1000, 1000, 1000, 1000];

/** Whether this may be how Windows refuses to change a file that another program has open, or a folder above it. */
export function isInUse(error: unknown): boolean {
  const isChange = ["rename", "unlink", "rmdir"].includes((error as NodeJS.ErrnoException).syscall ?? "");
  const code = systemCode(error) ?? "";
  return process.platform === "win32" && (code === "EBUSY" || (isChange && /^(EPERM|EACCES|ENOTEMPTY)$/.test(code)));
}

export function rename(from: string, to: string): void {
  retryWhileInUse(() => {
    renameSync(from, to);
  });
}

/** Removes a file, a link or a whole folder, if it is there. */
export function remove(path: string): void {
  try {
    const isFolder = lstatSync(path).isDirectory();
    if (isFolder) for (const name of readdirSync(path)) remove(join(path, name));
    retryWhileInUse(() => {
      (isFolder ? rmdirSync : unlinkSync)(path);
    });
  } catch (error) {
    if (systemCode(error) !== "ENOENT") throw error;
  }
}

/** Copies a file, a link or a whole folder to a path that does not exist. Files keep their times. */
export function copy(from: string, to: string): void {
  const stats = lstatSync(from);
  if (stats.isSymbolicLink()) symlinkSync(readlinkSync(from), to);
  else if (stats.isDirectory()) {
    mkdirSync(to);
    for (const name of readdirSync(from)) copy(join(from, name), join(to, name));
  } else {
    copyFileSync(from, to);
    utimesSync(to, stats.atime, stats.mtime);
  }
}

function retryWhileInUse(change: () => void): void {
  for (const wait of WAITS_MS) {
    try {
      change();
      return;
    } catch (error) {
      if (!isInUse(error)) throw error;
      sleep(wait);
    }
  }
  change();
}
