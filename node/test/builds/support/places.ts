import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../../../..", import.meta.url));
export const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

/** What this checkout's builds keep between runs. */
export const cache = join(root, "node/node_modules/.cache/builds");

/** A local Maven repository whose dev.springav is this checkout's alone. */
export const repository = join(cache, "repository");

export const QUICK_JVM = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData"];

/** Under LANG=C, as in many containers, a JVM cannot name a folder with an accent. */
export const UTF8_LOCALE = process.platform === "linux" ? { LC_ALL: "C.UTF-8" } : {};
