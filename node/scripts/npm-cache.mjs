import { existsSync, mkdirSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { execaSync } from "execa";

/** A folder of ours in the user's cache. */
export function cacheFolder(name) {
  return join(process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"), "spring-av", name);
}

/** The folder of a package of public contracts. They are too large to be a dependency, so they go to the user's cache. */
export function cachedPackage(name, version) {
  const wanted = `${name}@${version}`;
  const home = cacheFolder(wanted);
  if (!existsSync(join(home, "node_modules/.package-lock.json"))) {
    mkdirSync(home, { recursive: true });
    execaSync("npm", ["install", "--silent", "--ignore-scripts", "--prefix", home, wanted], { stdio: "inherit" });
  }
  return join(home, "node_modules", name);
}

/** The folder of GitHub's descriptions of its API. */
export function gitHubContracts() {
  return join(cachedPackage("@octokit/openapi", "24.0.0"), "generated");
}
