import { existsSync, realpathSync } from "node:fs";
import { join, posix, relative, sep } from "node:path";
import { execaSync } from "execa";
import { MAX_BYTES } from "../../contract/limits.ts";
import { type Failure, TOO_LARGE } from "../../contract/text-file.ts";

/** Git sets these for its hooks, and with them it would take the contract's folder for the top of the repository. */
const HOOK_VARIABLES = /^GIT_(DIR|WORK_TREE|INDEX_FILE|PREFIX|COMMON_DIR)$/;

function git(cwd: string, words: readonly string[], input = ""): Buffer | Failure {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !HOOK_VARIABLES.test(name)));
  const result = execaSync("git", words, {
    cwd,
    env,
    extendEnv: false,
    input,
    encoding: "buffer",
    stripFinalNewline: false,
    maxBuffer: MAX_BYTES + 1024,
    reject: false,
  });
  if (result.isMaxBuffer) return TOO_LARGE;
  if (result.code === "ENOENT") return { reason: "git is not installed, or not on PATH" };
  // Git may answer and exit before it has read its input, which execa counts as a failure.
  if (result.exitCode === 0) return Buffer.from(result.stdout);
  const complaint = result.exitCode === undefined ? (result.shortMessage ?? "") : Buffer.from(result.stderr).toString();
  return { reason: complaint.replace(/^fatal: /, "").split("\n")[0] ?? "" };
}

/** The top folder of the repository that holds a folder. */
export function topOf(folder: string): string | Failure {
  const top = git(folder, ["rev-parse", "--show-toplevel"]);
  return "reason" in top ? top : realpathSync.native(top.toString().replace(/\r?\n$/, ""));
}

export function commitOf(top: string, revision: string): string | undefined {
  // Git would take it for a flag.
  if (revision.startsWith("-")) return undefined;
  const commit = git(top, ["rev-parse", "--verify", "--quiet", `${revision}^{commit}`]);
  return "reason" in commit ? undefined : commit.toString().trim();
}

/** Reads a file as a commit has it, through symbolic links and submodules. The working tree's copy plays no part. */
export function readAtCommit(top: string, commit: string, path: string): Buffer | Failure {
  const inside = relative(top, path).replaceAll(sep, "/");
  if (/^\.\.(\/|$)|^[a-z]:|[\r\n]/i.test(inside)) return { reason: "it lies outside the git repository" };
  const answer = git(top, ["cat-file", "--batch", "--follow-symlinks"], `${commit}:${inside}\n`);
  if ("reason" in answer) return answer;
  const headEnd = answer.indexOf("\n");
  const head = answer.toString("utf8", 0, headEnd);
  if (/^[\da-f]+ blob \d+$/.test(head)) return answer.subarray(headEnd + 1, -1);
  if (head.startsWith("symlink ")) return { reason: "it is a link that leads out of the git repository" };

  for (let folder = posix.dirname(inside); folder !== "."; folder = posix.dirname(folder)) {
    const entry = git(top, ["--literal-pathspecs", "ls-tree", commit, "--", folder]);
    const pinned = "reason" in entry ? undefined : /^160000 commit (\w+)/.exec(entry.toString())?.[1];
    if (pinned === undefined) continue;
    if (existsSync(join(top, folder, ".git"))) return readAtCommit(join(top, folder), pinned, path);
    return { reason: `the submodule ${folder} is not checked out` };
  }
  return { reason: "that revision has no such file" };
}
