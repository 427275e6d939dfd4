// Bundles the engine, templates included, into the one file that every user runs.
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

await build({
  absWorkingDir: fileURLToPath(new URL("..", import.meta.url)),
  entryPoints: ["src/main.ts"],
  outfile: "dist/spring-av.cjs",
  bundle: true,
  platform: "node",
  target: "node20",
  format: "cjs",
  // The `main` of jsonc-parser is UMD, whose requires cannot be bundled.
  mainFields: ["module", "main"],
  loader: { ".mustache": "text" },
  banner: { js: "#!/usr/bin/env node" },
  logLevel: "warning",
});
