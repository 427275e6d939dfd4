// Installs the locked dependencies, unless they are there already. It needs only Node and npm.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const PNPM = "pnpm@10.34.9";
const root = new URL("..", import.meta.url);
const read = (path) =>
  existsSync(new URL(path, root)) ? readFileSync(new URL(path, root), "utf8").replaceAll("\r", "") : "";

// pnpm keeps a copy of the lockfile that it installed.
const isInstalled =
  read("node_modules/.pnpm/lock.yaml") === read("pnpm-lock.yaml") && existsSync(new URL("node/node_modules", root));

if (!isInstalled) {
  // npm hands its own flags down to scripts, and those of `npm install --global` or `npm pack --dry-run` are not for us.
  const outerFlag = /^npm_config_(global|location|prefix|local_prefix|dry_run|omit|only|production|json|force)$/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !outerFlag.test(name)));
  // Without scripts, or pnpm would start `prepare`, and with it this script, again.
  const flags =
    "--frozen-lockfile --ignore-scripts --prod=false --config.confirm-modules-purge=false --reporter=append-only";
  // A shell, because npx is a .cmd file on Windows. Output goes to stderr, since `npm pack` answers on stdout.
  const { status } = spawnSync(`npx --yes ${PNPM} install ${flags}`, {
    cwd: fileURLToPath(root),
    env,
    shell: true,
    stdio: ["ignore", 2, 2],
  });
  process.exitCode = status ?? 1;
}
