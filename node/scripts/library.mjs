// Builds the library: its bundle, and the declarations that its entry leads to.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { bundle } from "./esbuild.mjs";

const engine = fileURLToPath(new URL("..", import.meta.url));
const types = join(engine, "dist/types");

await bundle("src/index.ts", "dist/index.cjs");

const { config } = ts.readConfigFile(join(engine, "../tsconfig.json"), ts.sys.readFile);
const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, join(engine, ".."));
const sources = new Set([join(engine, "src/index.ts")]);
const program = ts.createProgram([...sources], {
  ...options,
  noEmit: false,
  declaration: true,
  emitDeclarationOnly: true,
});

rmSync(types, { recursive: true, force: true });
for (const source of sources) {
  const { diagnostics } = program.emit(program.getSourceFile(source), (_, text) => {
    for (const { fileName } of ts.preProcessFile(text).importedFiles) sources.add(resolve(dirname(source), fileName));
    const file = join(types, relative(join(engine, "src"), source).replace(/\.ts$/, ".d.ts"));
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text.replace(/\.ts"/g, '.js"'));
  });
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
}
// The bundle is CommonJS, whatever the engine's own package says.
writeFileSync(join(types, "package.json"), '{ "type": "commonjs" }\n');
