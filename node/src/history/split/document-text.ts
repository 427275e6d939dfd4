import { COLLECTION_STYLE, DUMP_SCHEMA, type Node as YamlNode, present, SCALAR_STYLE, strTag } from "js-yaml";
import { MARKER } from "../../contract/grammar.ts";
import { decimalOf, jsonText } from "../../contract/json-text.ts";
import type { Node } from "../../contract/node.ts";

export type DocumentFormat = "yaml" | "json";

/** A marker up to this long, as JSON, goes on one line. */
const SHORT_MARKER = 70;

/** The text of a file, with the keys in their order and every digit of a number. */
export function documentText(root: Node, format: DocumentFormat): string {
  if (format === "json") return `${indentedJson(root, "\n")}\n`;
  // The schema quotes whatever YAML 1.1 or 1.2 would take for something other than text, such as `no` or a date.
  return present([{ contents: yamlOf(root, false), directives: [] }], {
    schema: DUMP_SCHEMA,
    lineWidth: -1,
    quoteStyle: "double",
    flowBracketPadding: true,
  });
}

function indentedJson(node: Node, newline: string): string {
  if (node.kind !== "map" && node.kind !== "list") return jsonText(node);
  const inner = `${newline}  `;
  const lines =
    node.kind === "map"
      ? Array.from(node.entries, ([key, value]) => `${JSON.stringify(key)}: ${indentedJson(value, inner)}`)
      : node.items.map((item) => indentedJson(item, inner));
  const body = lines.length > 0 ? `${inner}${lines.join(`,${inner}`)}${newline}` : "";
  return node.kind === "map" ? `{${body}}` : `[${body}]`;
}

function yamlOf(node: Node, isOneLine: boolean): YamlNode {
  const layout = { tag: "", tagged: false, style: isOneLine ? COLLECTION_STYLE.FLOW : COLLECTION_STYLE.BLOCK };
  if (node.kind === "list")
    return { kind: "sequence", ...layout, items: node.items.map((item) => yamlOf(item, false)) };
  if (node.kind === "text") return scalar(node.value, strTag.tagName);
  if (node.kind !== "map") {
    const value = node.kind === "number" ? decimalOf(node) : jsonText(node);
    return scalar(value, DUMP_SCHEMA.checkImplicitScalarTag(value).tagName);
  }
  const items = Array.from(node.entries, ([key, value]) => ({
    key: scalar(key, strTag.tagName),
    value: yamlOf(value, key === MARKER && jsonText(value).length <= SHORT_MARKER),
  }));
  return { kind: "mapping", ...layout, items };
}

function scalar(value: string, tag: string): YamlNode {
  return { kind: "scalar", tag, tagged: false, style: SCALAR_STYLE.PLAIN, value };
}
