import { readdirSync, readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";

/** `import sets from "spring-av:runtime-sources"` gives java-shim/runtime. src/spring/runtime/source-sets.ts unpacks it. */
const MODULE = "spring-av:runtime-sources";
const MAIN = new URL("../../java-shim/runtime/src/main/", import.meta.url);

function classesIn(set) {
  const folder = new URL(`${set}/dev/springav/runtime/`, MAIN);
  const files = readdirSync(folder).filter((file) => file.endsWith(".java"));
  const textOf = (file) => readFileSync(new URL(file, folder), "utf8").replaceAll("\r\n", "\n");
  return Object.fromEntries(files.sort().map((file) => [file.replace(".java", ""), textOf(file)]));
}

/** Node reads the whole bundle at each start, and as plain text the classes would be a quarter of it. */
function packed(set) {
  const classes = classesIn(set);
  return { names: Object.keys(classes), texts: deflateSync(Object.values(classes).join("\0")).toString("base64") };
}

function moduleText() {
  // `sample` only stands in for what generation writes.
  const sets = readdirSync(MAIN).filter((name) => name !== "sample" && !name.startsWith("."));
  return `export default ${JSON.stringify(Object.fromEntries(sets.sort().map((set) => [set, packed(set)])))};`;
}

export const runtimeForEsbuild = {
  name: "runtime-sources",
  setup(build) {
    build.onResolve({ filter: new RegExp(`^${MODULE}$`) }, () => ({ path: MODULE, namespace: "runtime" }));
    build.onLoad({ filter: /./, namespace: "runtime" }, () => ({ contents: moduleText() }));
  },
};

export const runtimeForVite = {
  name: "runtime-sources",
  resolveId: (request) => (request === MODULE ? `\0${MODULE}` : null),
  load: (id) => (id === `\0${MODULE}` ? moduleText() : null),
};
