// The tests' jars. Node 20 cannot import TypeScript, so their module is compiled here.
import { bundle } from "../scripts/esbuild.mjs";

const source = "test/jvm/harness/jars.ts";
const define = { "import.meta.url": JSON.stringify(new URL(`../${source}`, import.meta.url)) };
const { outputFiles } = await bundle(source, "jars.mjs", { format: "esm", write: false, define });

export const { jarsOf, jarsNamed } = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
