import { isAlias, isMap, isPair, isScalar, isSeq, parseAllDocuments } from "yaml";
import { type NodeBuilder, quotingOf, type SyntaxMistake } from "./node-builder.ts";

/** Reads YAML with the slower parser, which decides what is valid and reports all syntax errors at once. */
export function parseYaml(text: string, builder: NodeBuilder): SyntaxMistake[] {
  // Typing scalars and finding duplicate keys is left to the builder, so that all parsers agree on both.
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
