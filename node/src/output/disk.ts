import { type Dirent, lstatSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { systemCode } from "../diagnostics/system-error.ts";

/** What stands where a file's parent folder should be: a file, or a link that leads out of the output folder. */
export interface Obstacle {
  readonly path: string;
  readonly kind: "link" | "file";
}

type Folder = ReadonlyMap<string, Dirent> | "absent" | Obstacle;

export function parentOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf("/")));
}

/** Reads the output folder, listing each folder once so that an absent file costs no system call. */
export class Disk {
  readonly #folders = new Map<string, Folder>();
  readonly #foldedNames = new Map<string, ReadonlySet<string>>();

  constructor(readonly root: string) {}

  obstacleTo(path: string): Obstacle | undefined {
    const folder = this.#folder(parentOf(path));
    return typeof folder === "object" && "kind" in folder ? folder : undefined;
  }

  /** A link counts as itself, not as what it points to. */
  kindOf(path: string): "file" | "folder" | "link" | "other" | undefined {
    const parent = parentOf(path);
    const folder = this.#folder(parent);
    if (folder === "absent" || "kind" in folder) return undefined;
    const entry = folder.get(path.slice(path.lastIndexOf("/") + 1)) ?? this.#underOtherSpelling(path, folder);
    if (!entry) return undefined;
    return entry.isFile() ? "file" : entry.isDirectory() ? "folder" : entry.isSymbolicLink() ? "link" : "other";
  }

  namesIn(path: string): string[] {
    const folder = this.#folder(path);
    return folder === "absent" || "kind" in folder ? [] : [...folder.keys()].sort();
  }

  /** Undefined unless the path is a file or a link to one. */
  read(path: string, encoding: "utf8" | "latin1" = "utf8"): string | undefined {
    const kind = this.kindOf(path);
    const full = `${this.root}/${path}`;
    const isFile = kind === "file" || (kind === "link" && statSync(full, { throwIfNoEntry: false })?.isFile());
    return isFile ? readFileSync(full, encoding) : undefined;
  }

  /** True for two spellings of one name on a disk that ignores case. */
  isSameFile(a: string, b: string): boolean {
    const [first, second] = [a, b].map((path) =>
      lstatSync(join(this.root, path), { bigint: true, throwIfNoEntry: false }),
    );
    return first !== undefined && first.ino === second?.ino;
  }

  /** Finds `Pet.java` where the folder lists `PET.java`. Only a system call tells whether the disk ignores case. */
  #underOtherSpelling(path: string, folder: ReadonlyMap<string, Dirent>): ReturnType<typeof lstatSync> {
    const parent = parentOf(path);
    const folded = this.#foldedNames.get(parent) ?? new Set(Array.from(folder.keys(), foldCase));
    this.#foldedNames.set(parent, folded);
    if (!folded.has(foldCase(path.slice(path.lastIndexOf("/") + 1)))) return undefined;
    return lstatSync(join(this.root, path), { throwIfNoEntry: false });
  }

  #folder(path: string): Folder {
    const folder = this.#folders.get(path) ?? this.#enter(path);
    this.#folders.set(path, folder);
    return folder;
  }

  #enter(path: string): Folder {
    if (path !== "") {
      const kind = this.kindOf(path);
      if (kind === undefined) return this.obstacleTo(path) ?? "absent";
      if (kind === "link" && !this.#staysInside(path)) return { path, kind: "link" };
    }
    try {
      return new Map(readdirSync(join(this.root, path), { withFileTypes: true }).map((entry) => [entry.name, entry]));
    } catch (error) {
      if (systemCode(error) === "ENOENT") return "absent";
      if (systemCode(error) === "ENOTDIR") return { path, kind: "file" };
      throw error;
    }
  }

  #staysInside(link: string): boolean {
    try {
      return (realpathSync(join(this.root, link)) + sep).startsWith(join(realpathSync(this.root), sep));
    } catch {
      return false;
    }
  }
}

export function foldCase(path: string): string {
  return path.normalize().toLowerCase();
}
