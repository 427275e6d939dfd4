import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";

/**
 * The V8 of Node 20 builds `{ ...a, b }` by cloning `a` and giving each clone a hidden class of its own: twenty times
 * as slow as any other literal, and every function that reads such objects is slowed too. Naming the prototype, which
 * changes nothing, makes it an ordinary literal. That is done here so that the source can say what it means.
 */
export const fastSpreads = {
  name: "fast-spreads",
  setup(build) {
    build.onLoad({ filter: /[\\/]src[\\/].*\.ts$/ }, async ({ path }) => {
      const source = await readFile(path, "utf8");
      return /\{\s*\.\.\./.test(source) ? { contents: withFastSpreads(source), loader: "ts" } : undefined;
    });
  },
};

export function withFastSpreads(source) {
  const ts = createRequire(import.meta.url)("typescript");
  const starts = [];
  const visit = (node) => {
    const [first, second] = ts.isObjectLiteralExpression(node) ? node.properties : [];
    if (second && ts.isSpreadAssignment(first)) starts.push(first.pos);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile("source.ts", source, ts.ScriptTarget.Latest));
  return [0, ...starts].map((start, index) => source.slice(start, starts[index])).join("__proto__: Object.prototype,");
}
