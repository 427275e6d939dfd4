// The least that any generator on Node could do: start, and write files that it is handed ready-made.
// Usage: floor.cjs INDEX BYTES DIR, where INDEX lists each file's path and length in BYTES.
const { mkdirSync, readFileSync, writeFileSync } = process.getBuiltinModule("node:fs");
const { dirname, join } = process.getBuiltinModule("node:path");

const [indexFile, bytesFile, output] = process.argv.slice(2);
const index = JSON.parse(readFileSync(indexFile, "utf8"));
const bytes = readFileSync(bytesFile);
for (const folder of new Set(index.map(([path]) => dirname(path))))
  mkdirSync(join(output, folder), { recursive: true });
let offset = 0;
for (const [path, length] of index) writeFileSync(`${output}/${path}`, bytes.subarray(offset, (offset += length)));
