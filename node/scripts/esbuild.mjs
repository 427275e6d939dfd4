import { createHash } from "node:crypto";
import { writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { noticesOf } from "./notices.mjs";
import { pagesForEsbuild } from "./page-text.mjs";
import { runtimeForEsbuild } from "./runtime-sources.mjs";

const workingDir = fileURLToPath(new URL("..", import.meta.url));

/** Bundles one entry of the engine, templates and runtime Java included, into a file that needs nothing beside it. */
export function bundle(entry, outfile, options = {}) {
  return build({
    absWorkingDir: workingDir,
    entryPoints: [entry],
    outfile,
    bundle: true,
    platform: "node",
    target: "node20",
    format: "cjs",
    // A library's ES build is the one that can be tree-shaken, and jsonc-parser's other build cannot be bundled at all.
    mainFields: ["module", "main"],
    loader: { ".mustache": "text" },
    plugins: [pagesForEsbuild, runtimeForEsbuild],
    // Less to parse at each start. Names stay, so that a stack trace can be read.
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 200,
    logLevel: "warning",
    ...options,
  });
}

/** The command is the engine inside src/launcher.ts. The licences of its libraries are written beside it. */
export async function bundleCommand(outfile) {
  // The launcher's script is given `require`, and has no `import()`.
  const engine = await bundle("src/main.ts", outfile, {
    write: false,
    metafile: true,
    supported: { "dynamic-import": false },
  });
  const source = `(function (require) {${engine.outputFiles[0].text}})`;
  const notices = noticesOf(engine.metafile, workingDir);
  const digest = createHash("sha256").update(source).digest("hex");
  await bundle("src/launcher.ts", outfile, {
    banner: { js: "#!/usr/bin/env node" },
    // The file is often copied alone.
    footer: { js: notices.replace(/^/gm, "// ") },
    // V8 scans a megabyte in quotes several times as fast as in backticks.
    supported: { "template-literal": false },
    define: { ENGINE_SOURCE: JSON.stringify(source), ENGINE_DIGEST: JSON.stringify(digest) },
  });
  writeFileSync(join(dirname(outfile), "THIRD-PARTY-NOTICES.txt"), notices);
}
