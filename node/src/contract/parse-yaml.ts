import { isAlias, isMap, isPair, isScalar, isSeq, parseAllDocuments } from "yaml";
import { type NodeBuilder, quotingOf, type SyntaxFault } from "./node-builder.ts";

/** Reads YAML with the parser that has the last word on what is valid, and that finds every fault in one run. */
export function parseYaml(text: string, builder: NodeBuilder): SyntaxFault[] {
  // Every scalar stays text and no key is compared: the builder does both, for all parsers alike.
  const documents = parseAllDocuments(text, {
    schema: "failsafe",
    uniqueKeys: false,
    prettyErrors: false,
    resolveKnownTags: false,
    merge: false,
  });
  const faults = documents.flatMap(({ errors }) =>
    errors.map(({ pos, message }) => ({ offset: pos[0], reason: message })),
  );
  if (faults.length === 0) for (const { contents } of documents) build(contents, builder);
  return faults;
}

function build(node: unknown, builder: NodeBuilder): void {
  if (isPair(node)) {
    build(node.key, builder);
    build(node.value, builder);
  } else if (isMap(node) || isSeq(node)) {
    builder.open(isMap(node) ? "map" : "list", node.range?.[0] ?? 0, node.anchor);
    for (const item of node.items) build(item, builder);
    builder.close();
  } else if (isAlias(node)) {
    builder.alias(node.source, node.range?.[0] ?? 0);
  } else if (isScalar(node)) {
    const { source = "", type, tag, range, anchor } = node;
    const isPlain = type === "PLAIN";
    builder.scalar(source, quotingOf(isPlain, tag), isPlain && source === "" ? -1 : (range?.[0] ?? 0), anchor);
  } else {
    builder.scalar("", "plain", -1);
  }
}
