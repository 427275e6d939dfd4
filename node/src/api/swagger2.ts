import { listAt, mapOfFields, scalarAt } from "../contract/made-nodes.ts";
import { child, entriesOf, isTrue, type MapNode, type Node, textAt } from "../contract/node.ts";
import type { DeclaredParameter } from "./declared-parameter.ts";
import { isMultipart, isUrlEncoded } from "./media-types.ts";
import { dereference, namedEntries, textsOf } from "./nodes.ts";
import { impliedSchema } from "./parameters.ts";
import type { KeyLookup } from "./read-migration.ts";
import type { ReadContext } from "./read-context.ts";

/**
 * Rewrites a Swagger 2.0 operation in OpenAPI 3's shape. Only bodies and the styles of lists differ. A converter
 * library would lose each node's place and the exact digits of numbers.
 */
export function upgradeOperation(
  operation: MapNode,
  declared: readonly DeclaredParameter[],
  context: ReadContext,
): { node: MapNode; parameters: DeclaredParameter[] } {
  const mediaTypes = (key: string): string[] => textsOf(child(operation, key) ?? child(context.snapshot.root, key));
  const { keys } = context.schemas;
  const body = declared.find(({ location }) => location === "body");
  const fields = declared.filter(({ location }) => location === "formData");
  const responses = namedEntries(child(operation, "responses")).map(([status, written]) => {
    const response = dereference(context.snapshot, written);
    if (response?.kind !== "map") return [status, response] as const;
    return [status, keys.attach(withContent(response, mediaTypes("produces")), keys.withTarget(written))] as const;
  });
  const node = mapOfFields(operation, [
    ["x-codegen-request-body-name", body && scalarAt(body.node, body.name)],
    ...operation.entries,
    [
      "requestBody",
      body
        ? keys.attach(withContent(body.node, mediaTypes("consumes")), body.keys)
        : formBody(fields, mediaTypes("consumes"), keys),
    ],
    ["responses", mapOfFields(operation, responses)],
  ]);
  const others = declared.filter((parameter) => parameter !== body && !fields.includes(parameter));
  return {
    node,
    parameters: others.map((each) => ({
      ...each,
      node: mapOfFields(each.node, [...each.node.entries, ...styleOf(each)]),
    })),
  };
}

function withContent(holder: MapNode, mediaTypes: readonly string[]): MapNode {
  const schema = holder.entries.get("schema");
  const media = mapOfFields(holder, [["schema", schema]]);
  const content = (mediaTypes.length > 0 ? mediaTypes : ["*/*"]).map((type) => [type, media] as const);
  return mapOfFields(holder, [...holder.entries, ["content", schema && mapOfFields(holder, content)]]);
}

function formBody(
  fields: readonly DeclaredParameter[],
  consumes: readonly string[],
  lookup: KeyLookup,
): MapNode | undefined {
  const place = fields[0]?.node;
  if (!place) return undefined;
  const required = fields.filter(({ node }) => isTrue(node, "required")).map(({ name }) => scalarAt(place, name));
  const properties = fields.map(({ name, node, keys }) => {
    const schema = mapOfFields(node, [...entriesOf(impliedSchema(node)), ["description", child(node, "description")]]);
    return [name, lookup.attach(schema, keys)] as const;
  });
  const media = mapOfFields(place, [
    [
      "schema",
      mapOfFields(place, [
        ["properties", mapOfFields(place, properties)],
        ["required", listAt(place, required)],
      ]),
    ],
    [
      "encoding",
      mapOfFields(
        place,
        fields.map((field) => [field.name, mapOfFields(field.node, styleOf(field))]),
      ),
    ],
  ]);
  const forms = consumes.filter((type) => isUrlEncoded(type) || isMultipart(type));
  const hasFile = fields.some(({ node }) => textAt(node, "type") === "file");
  const types = forms.length > 0 ? forms : [hasFile ? "multipart/form-data" : "application/x-www-form-urlencoded"];
  return mapOfFields(place, [
    ["required", scalarAt(place, String(required.length > 0))],
    [
      "content",
      mapOfFields(
        place,
        types.map((type) => [type, media]),
      ),
    ],
  ]);
}

const STYLES = new Map([
  ["ssv", "spaceDelimited"],
  ["pipes", "pipeDelimited"],
  ["tsv", "tabDelimited"],
]);

function styleOf({ node }: DeclaredParameter): [string, Node | undefined][] {
  if (textAt(node, "type") !== "array") return [];
  const format = textAt(node, "collectionFormat") ?? "csv";
  const style = STYLES.get(format);
  return [
    ["style", style === undefined ? undefined : scalarAt(node, style)],
    ["explode", scalarAt(node, String(format === "multi"))],
  ];
}
