// The entry of the bundle. Compiling the engine takes most of a small run, so the engine is held as text and started
// with V8's code cache, a file beside the bundle. The build writes that file, or else a plugin's first run. Without a
// cache that fits, V8 compiles as usual.
import { existsSync, readFileSync, renameSync, unlinkSync, writeFileSync } from "node:fs";
import { Script } from "node:vm";

/** Both come from scripts/esbuild.mjs. The source is a function of `require`. */
declare const ENGINE_SOURCE: string;
declare const ENGINE_DIGEST: string;

const cacheFile = `${__filename}.cache`;

/** V8 checks its own version but only the source's length, so the cache starts with the source's digest. */
function readCodeCache(): Buffer | undefined {
  try {
    const cache = readFileSync(cacheFile);
    const fits = cache.toString("latin1", 0, ENGINE_DIGEST.length) === ENGINE_DIGEST;
    return fits ? cache.subarray(ENGINE_DIGEST.length) : undefined;
  } catch {
    return undefined;
  }
}

const cachedData = readCodeCache();
const script = new Script(ENGINE_SOURCE, { filename: "spring-av-engine.js", cachedData });
if (!cachedData || script.cachedDataRejected) process.once("spring-av:warm", writeCodeCache);
(script.runInThisContext() as (load: typeof require) => void)(require);

/** To be called after a typical run, when the functions that matter have been compiled. */
export function writeCodeCache(): void {
  const draft = `${cacheFile}.${process.pid}`;
  try {
    writeFileSync(draft, Buffer.concat([Buffer.from(ENGINE_DIGEST), script.createCachedData()]));
    renameSync(draft, cacheFile);
  } catch {
    // A folder that is full or read-only costs the next run some time, and no more.
    if (existsSync(draft)) unlinkSync(draft);
  }
}
