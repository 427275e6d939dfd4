import { readFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../../../..", import.meta.url));
export const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

/** What this checkout's builds keep between runs. */
export const cache = join(root, "node/node_modules/.cache/builds");

/** A local Maven repository whose dev.springav is this checkout's alone. */
export const repository = join(cache, "repository");

/**
 * Builds that run at once share it. Before 3.9, Maven would have them download a jar into the same partial file, unless
 * it is told not to resume downloads.
 */
export const MAVEN = [
  "mvn",
  "-B",
  "-ntp",
  `-Dmaven.repo.local=${repository}`,
  "-Daether.connector.resumeDownloads=false",
];

export const QUICK_JVM = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData"];

/** Under LANG=C, as in many containers, a JVM cannot name a folder with an accent. */
const UTF8_LOCALE = process.platform === "linux" ? { LC_ALL: "C.UTF-8" } : {};

/** What each process of a test gets, whatever the machine has set. */
export const ENVIRONMENT = {
  ...UTF8_LOCALE,
  MAVEN_OPTS: QUICK_JVM.join(" "),
  MAVEN_ARGS: "",
  SPRING_AV_NODE: "",
  // Node itself comes first: a version manager's shim is asked for its version in every build, which counts as a start.
  PATH: [dirname(process.execPath), process.env.PATH].join(delimiter),
};
