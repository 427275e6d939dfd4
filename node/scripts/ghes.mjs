// Merges three releases of GitHub Enterprise Server's API, measures the result, and splits it back.
// Usage, after `npm run build:engine`: node node/scripts/ghes.mjs [FOLDER with ghes-*.json]
import assert from "node:assert/strict";
import { mkdirSync, readFileSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { execaNode } from "execa";
import { inAnyOrder } from "../test/history/any-order.mjs";
import { gitHubContracts } from "./npm-cache.mjs";

const VERSIONS = ["3.17", "3.18", "3.19"];
const LIMIT = 1.5;

const work = fileURLToPath(new URL("../target/ghes", import.meta.url));
const springAv = (...words) =>
  execaNode(fileURLToPath(new URL("../dist/spring-av.cjs", import.meta.url)), words, { stdio: "inherit" });
const read = (path) => JSON.parse(readFileSync(path, "utf8"));

mkdirSync(work, { recursive: true });
const releases = process.argv[2] ? resolve(process.argv[2]) : gitHubContracts();
const releaseOf = (version) => join(releases, `ghes-${version}.json`);
const merged = join(work, "all.json");
await springAv("merge", ...VERSIONS.map((version) => `${version}=${releaseOf(version)}`), "-o", merged, "--force");

for (const [measure, sizeOf] of [
  ["as files", (path) => statSync(path).size],
  ["without white space", (path) => Buffer.byteLength(JSON.stringify(read(path)))],
]) {
  const [all, smallest] = [sizeOf(merged), Math.min(...VERSIONS.map(releaseOf).map(sizeOf))];
  console.log(`${measure}: ${all} bytes, ${(all / smallest).toFixed(2)} times the smallest release (${smallest})`);
  assert(all <= LIMIT * smallest, `the merged contract is more than ${LIMIT} times one release`);
}

await springAv("split", "-i", merged, "-o", join(work, "split"), "--format", "json", "--force");
for (const version of VERSIONS) {
  // These two are where `split` says the version.
  const [wanted, got] = [releaseOf(version), join(work, "split", `v${version}.json`)]
    .map(read)
    .map((document) => inAnyOrder({ ...document, servers: undefined, info: { ...document.info, version } }));
  assert.deepEqual(got, wanted);
  console.log(`${version} splits back exactly`);
}
