import { join, posix } from "node:path";
import type { Diagnostics } from "../diagnostics/diagnostics.ts";
import { inTheWay, leavesOutput, ownersClash, samePath, takenOver, usersFile } from "../diagnostics/rules/output.ts";
import { type Disk, foldCase, parentOf } from "./disk.ts";
import type { GeneratedFile } from "./generated-file.ts";
import { type Ledger, manifestPath } from "./ledger.ts";
import { digestOf, isSafePath, type Manifest } from "./manifest.ts";
import { mergeShared } from "./shared-resource.ts";

export interface Policy {
  readonly owner: string;
  /** Whether another owner's file is replaced, where otherwise it is a clash. */
  readonly overrules: boolean;
  readonly isIgnored: (path: string) => boolean;
  /** Whether a file that the user wrote or edited may be replaced or removed. */
  readonly isExpendable: (path: string) => boolean;
  /** Which existing files are left as they are, without complaint. */
  readonly spare: "none" | "users" | "all";
  /** Whether the run says nothing about a file, since it generates only a part. */
  readonly isOutOfScope: (path: string) => boolean;
}

export interface Write {
  readonly path: string;
  readonly content: string | Buffer;
  /** `precious` holds text of the user's, so it must exist at every moment. */
  readonly over: "nothing" | "ours" | "precious";
}

export interface Plan {
  readonly writes: Write[];
  readonly removals: string[];
  /** Folders whose name changes in case alone, where the disk would keep the old spelling: new path to old path. */
  readonly respelledFolders: Map<string, string>;
  readonly unchanged: string[];
  /** Ignored, spared, or scaffolding that exists. */
  readonly skipped: string[];
  readonly manifest: Manifest;
}

/** Decides the fate of every file, and reports each that stands in the way. It only reads. */
export class Planner {
  readonly #files = new Map<string, string>();
  readonly #shared = new Map<string, string>();
  readonly #plan: Plan;

  constructor(
    private readonly disk: Disk,
    private readonly ledger: Ledger,
    private readonly policy: Policy,
    private readonly diagnostics: Diagnostics,
  ) {
    const manifest = { owner: policy.owner, files: this.#files, shared: this.#shared };
    this.#plan = { writes: [], removals: [], respelledFolders: new Map(), unchanged: [], skipped: [], manifest };
  }

  plan(generated: readonly GeneratedFile[]): Plan {
    const wanted = this.#byFoldedPath(generated);
    const paths = new Set(generated.map(({ path }) => path));
    const { mine, inherited } = this.ledger;
    const respelled = new Set<string>();
    for (const path of new Set([...mine.flatMap(({ files }) => [...files.keys()]), ...inherited])) {
      if (paths.has(path)) continue;
      const twin = wanted.get(foldCase(path))?.path;
      const isTwin = twin !== undefined && this.disk.isSameFile(path, twin);
      if (this.#planStale(path, isTwin) && isTwin) {
        respelled.add(twin);
        this.#respellFolder(parentOf(path), parentOf(twin));
      }
    }
    for (const path of new Set(mine.flatMap(({ shared }) => [...shared.keys()]))) {
      if (paths.has(path) || this.policy.isIgnored(path) || this.disk.obstacleTo(path)) continue;
      this.#planShared(path, this.policy.isOutOfScope(path) ? mine.at(-1)?.shared.get(path) : undefined);
    }
    for (const file of wanted.values()) this.#planWanted(file, respelled.has(file.path));
    return this.#plan;
  }

  #byFoldedPath(generated: readonly GeneratedFile[]): Map<string, GeneratedFile> {
    const wanted = new Map<string, GeneratedFile>();
    for (const file of generated) {
      const folded = foldCase(file.path);
      const twin = wanted.get(folded);
      if (!isSafePath(file.path)) this.diagnostics.report(leavesOutput, undefined, JSON.stringify(file.path));
      else if (twin) this.diagnostics.report(samePath, this.#full(file.path), twin.path);
      else wanted.set(folded, file);
    }
    return wanted;
  }

  #respellFolder(old: string, wanted: string): void {
    if (old === wanted) return;
    this.#respellFolder(parentOf(old), parentOf(wanted));
    const from = posix.join(parentOf(wanted), posix.basename(old));
    if (from !== wanted && this.disk.isSameFile(from, wanted)) this.#plan.respelledFolders.set(wanted, from);
  }

  /** `respelled`: the file that answers to this name is going, since only the case of its name differs. */
  #planWanted({ path, text, role }: GeneratedFile, respelled: boolean): void {
    const exists = !respelled && this.disk.kindOf(path) !== undefined;
    if (this.policy.isIgnored(path) || (role === "scaffold" && exists)) this.#plan.skipped.push(path);
    else if (!this.#isWritable(path)) return;
    else if (role === "scaffold") this.#plan.writes.push({ path, content: text, over: "nothing" });
    else if (role === "shared-lines" || role === "shared-list") this.#planShared(path, text);
    else this.#planOwned(path, text, exists);
  }

  #isWritable(path: string): boolean {
    const obstacle = this.disk.obstacleTo(path);
    if (obstacle?.kind === "link") this.diagnostics.report(leavesOutput, this.#full(obstacle.path), "this link");
    else if (obstacle) this.diagnostics.report(inTheWay, this.#full(obstacle.path), "folder");
    else if (this.disk.kindOf(path) === "folder") this.diagnostics.report(inTheWay, this.#full(path), "file");
    else return true;
    return false;
  }

  #planOwned(path: string, text: string, exists: boolean): void {
    const digest = digestOf(text);
    const existing = exists ? this.disk.read(path) : undefined;
    const found = existing === text ? digest : existing === undefined ? undefined : digestOf(existing);
    if (found === digest) {
      this.#files.set(path, digest);
      this.#plan.unchanged.push(path);
      return;
    }
    const recorded = this.#recorded(path);
    // Whoever wrote a co-owned file last may change it. The other owner then follows, or reports the clash.
    const wroteLast = exists ? recorded.some((mine) => mine === found) : recorded.length > 0;
    const rival = wroteLast ? undefined : this.#rivalFor(path, found, digest);
    const overruled = this.policy.overrules && rival?.files.get(path) === found ? rival : undefined;
    const isOurs = !exists || wroteLast || overruled !== undefined || this.ledger.inherited.has(path);
    if (overruled) this.diagnostics.report(takenOver, this.#full(path), overruled.owner);
    if (rival && !this.policy.overrules) {
      const { owner } = this.policy;
      this.diagnostics.report(ownersClash, this.#full(path), owner, rival.owner, manifestPath(rival.owner));
    } else if (exists && this.#spares(isOurs)) {
      this.#keepRecord(path, found);
      this.#plan.skipped.push(path);
    } else if (isOurs || this.policy.isExpendable(path)) {
      this.#files.set(path, digest);
      this.#plan.writes.push({ path, content: text, over: exists ? "ours" : "nothing" });
    } else this.diagnostics.report(usersFile, this.#full(path), "replaced", recorded.length > 0);
  }

  #rivalFor(path: string, found: string | undefined, wanted: string): Manifest | undefined {
    const coOwned = this.#recorded(path).length > 0;
    return this.ledger.others.find(({ files }) => {
      const theirs = files.get(path);
      return theirs !== undefined && theirs !== wanted && (theirs === found || !coOwned);
    });
  }

  /** Says whether the file goes. One that is `replaced` under another spelling goes in a partial run too. */
  #planStale(path: string, replaced: boolean): boolean {
    const { others, inherited, complete } = this.ledger;
    const existing = this.policy.isIgnored(path) ? undefined : this.disk.read(path);
    if (existing === undefined || others.some(({ files, shared }) => files.has(path) || shared.has(path))) return false;
    const found = digestOf(existing);
    const isOurs = inherited.has(path) || this.#recorded(path).includes(found);
    if ((!replaced && (this.policy.isOutOfScope(path) || !complete)) || this.#spares(isOurs))
      this.#keepRecord(path, found);
    else if (isOurs || this.policy.isExpendable(path)) return this.#plan.removals.push(path) > 0;
    else this.diagnostics.report(usersFile, this.#full(path), "removed", true);
    return false;
  }

  /** Works on bytes (as Latin-1), so that the user's lines survive in whatever encoding they have. */
  #planShared(path: string, part: string | undefined): void {
    const { mine, others, inherited } = this.ledger;
    if (part !== undefined) this.#shared.set(path, part);
    const partsOf = (manifests: readonly Manifest[]): string[] =>
      manifests.map(({ shared }) => Buffer.from(shared.get(path) ?? "").toString("latin1"));
    const owners = [this.#plan.manifest, ...others].sort((a, b) => (a.owner < b.owner ? -1 : 1));
    const existing = this.disk.read(path, "latin1");
    const merged = mergeShared(inherited.has(path) ? "" : (existing ?? ""), partsOf(mine), partsOf(owners));
    if (merged === (existing ?? "")) {
      if (existing !== undefined) this.#plan.unchanged.push(path);
    } else if (existing !== undefined && this.policy.spare === "all") {
      this.#shared.set(path, mine.at(-1)?.shared.get(path) ?? "");
      this.#plan.skipped.push(path);
    } else if (merged === "") this.#plan.removals.push(path);
    else {
      const over = this.disk.kindOf(path) === undefined ? "nothing" : "precious";
      this.#plan.writes.push({ path, content: Buffer.from(merged, "latin1"), over });
    }
  }

  #spares(isOurs: boolean): boolean {
    return this.policy.spare === "all" || (this.policy.spare === "users" && !isOurs);
  }

  /** A file that stays as it is remains ours if it was, and remains edited if it was. */
  #keepRecord(path: string, found: string | undefined): void {
    const recorded = this.#recorded(path);
    const digest = this.ledger.inherited.has(path) ? found : (recorded.find((mine) => mine === found) ?? recorded[0]);
    if (digest !== undefined) this.#files.set(path, digest);
  }

  #recorded(path: string): string[] {
    return this.ledger.mine.flatMap(({ files }) => files.get(path) ?? []);
  }

  #full(path: string): string {
    return join(this.disk.root, path);
  }
}
