// Writes the pages that are made from the engine's tables.
import { writeFileSync } from "node:fs";
import { bundle } from "./esbuild.mjs";

const { outputFiles } = await bundle("scripts/pages.ts", "pages.mjs", { format: "esm", write: false });
const { PAGES } = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
for (const [name, text] of Object.entries(PAGES)) writeFileSync(new URL(`../../docs/${name}`, import.meta.url), text);
