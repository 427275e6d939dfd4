// The entry of the bundle. Compiling the engine takes most of a small run, so the engine is held as text and started
// with V8's code cache, a file beside the bundle that the first generation writes. Without a cache that fits, V8
// compiles as usual.
import { createHash } from "node:crypto";
import { existsSync, readFileSync, renameSync, unlinkSync, writeFileSync } from "node:fs";
import { Script } from "node:vm";

/** Both come from scripts/esbuild.mjs. The source is a function of `require`. */
declare const ENGINE_SOURCE: string;
declare const ENGINE_DIGEST: string;

const SEAL_LENGTH = 32;

const cacheFile = `${__filename}.${process.version}-${process.platform}-${process.arch}.cache`;

/**
 * V8 checks neither the source nor the cache's content, and accepts the cache of some other releases, on which it then
 * crashes (nodejs/node#62781). So a cache starts with a digest of all three.
 */
function sealOf(code: Buffer): Buffer {
  const runtime = JSON.stringify([process.versions, process.execPath]);
  return createHash("sha256").update(ENGINE_DIGEST).update(runtime).update(code).digest();
}

function readCodeCache(): Buffer | undefined {
  try {
    const cache = readFileSync(cacheFile);
    const code = cache.subarray(SEAL_LENGTH);
    return sealOf(code).equals(cache.subarray(0, SEAL_LENGTH)) ? code : undefined;
  } catch {
    return undefined;
  }
}

function writeCodeCache(): void {
  const draft = `${cacheFile}.${process.pid}`;
  try {
    const code = script.createCachedData();
    writeFileSync(draft, Buffer.concat([sealOf(code), code]));
    renameSync(draft, cacheFile);
  } catch {
    // A folder that is full or read-only costs the next run some time, and no more.
    if (existsSync(draft)) unlinkSync(draft);
  }
}

const cachedData = readCodeCache();
const script = new Script(ENGINE_SOURCE, { filename: "spring-av-engine.js", cachedData });
if (!cachedData || script.cachedDataRejected) process.once("spring-av:warm", writeCodeCache);
(script.runInThisContext() as (load: typeof require) => void)(require);
