import { mapOfFields, scalarAt } from "../contract/made-nodes.ts";
import { child, entriesOf, isTrue, itemsOf, type MapNode, type Node, textAt } from "../contract/node.ts";
import { variablesIn } from "../contract/paths.ts";
import type { Place } from "../diagnostics/place.ts";
import {
  malformedElement,
  parameterNotInPath,
  repeatedParameter,
  undeclaredPathVariable,
  unusableKeyword,
} from "../diagnostics/rules/api.ts";
import { memoized } from "../caching/memoized.ts";
import type { Location, Parameter, Style } from "./api.ts";
import type { DeclaredParameter } from "./declared-parameter.ts";
import { dereference, extensionsOf } from "./nodes.ts";
import { parameterKeys } from "./read-migration.ts";
import type { ReadContext } from "./read-context.ts";
import { byFields, identical, ignored } from "./same-schema.ts";
import { nameInside, type InlineName } from "./schemas/parts.ts";
import { plainSchema } from "./types.ts";

/** The path item's parameters that the operation inherits, followed by its own. */
export function mergeParameters(pathItem: Node, operation: MapNode, context: ReadContext): DeclaredParameter[] {
  const own = declaredIn(operation, context);
  if (!child(pathItem, "parameters")) return own;
  const inherited = declaredIn(pathItem, context).filter(
    (parameter) =>
      !own.some((other) => isSame(parameter, other)) &&
      !context.snapshot.hides(operation, parameter.location, parameter.name),
  );
  return [...inherited, ...own];
}

function declaredIn(holder: Node, { snapshot, schemas, diagnostics }: ReadContext): DeclaredParameter[] {
  const found: DeclaredParameter[] = [];
  for (const item of itemsOf(child(holder, "parameters"))) {
    const node = dereference(snapshot, item);
    if (!node) continue;
    const [name, location] = [textAt(node, "name"), textAt(node, "in")];
    if (node.kind !== "map" || name === undefined || location === undefined) {
      diagnostics.report(malformedElement, node, "a parameter", "have `name` and `in`");
      continue;
    }
    const writtenName = snapshot.writtenName(item) ?? snapshot.writtenName(node) ?? name;
    const parameter = { name, location, writtenName, node, keys: schemas.keys.withTarget(item) };
    const earlier = found.findIndex((other) => isSame(parameter, other));
    if (earlier >= 0) diagnostics.report(repeatedParameter, item, name, location);
    found[earlier >= 0 ? earlier : found.length] = parameter;
  }
  return found;
}

function isSame(a: DeclaredParameter, b: DeclaredParameter): boolean {
  if (a.location !== b.location) return false;
  return a.location === "header" ? a.name.toLowerCase() === b.name.toLowerCase() : a.name === b.name;
}

const STYLES: Readonly<Record<Location, readonly Style[]>> = {
  path: ["simple", "label", "matrix", "spaceDelimited", "pipeDelimited", "tabDelimited"],
  query: ["form", "spaceDelimited", "pipeDelimited", "tabDelimited", "deepObject"],
  querystring: ["form"],
  header: ["simple", "spaceDelimited", "pipeDelimited", "tabDelimited"],
  cookie: ["form"],
  form: ["form", "spaceDelimited", "pipeDelimited", "tabDelimited", "deepObject"],
  part: ["form", "spaceDelimited", "pipeDelimited", "tabDelimited", "deepObject"],
};

/** The `style` and `explode` of a parameter or of a form field's encoding. */
export function styleOf(
  node: Node | undefined,
  location: Location,
  context: ReadContext,
): Pick<Parameter, "style" | "explode"> {
  const [usual = "form", ...others] = STYLES[location];
  const written = textAt(node, "style") ?? usual;
  const style = others.find((known) => known === written) ?? usual;
  const explode = textAt(node, "explode");
  // OpenAPI 3.2's `cookie` style is `form` without percent-encoding.
  if (style !== written && written !== "cookie") {
    const known = STYLES[location].filter((each) => each !== "tabDelimited").join(", ");
    context.diagnostics.report(unusableKeyword, child(node, "style"), `style in ${location}`, `one of ${known}`);
  }
  return { style, explode: explode === undefined ? style === "form" : explode === "true" };
}

export function readParameter(
  declared: DeclaredParameter,
  operation: InlineName,
  context: ReadContext,
): Parameter | undefined {
  const parameter = sharedParameter(declared, operation, context);
  // The keys may stand beside a reference, and so differ between the uses of one parameter.
  return parameter && declared.keys ? { ...parameter, ...parameterKeys(declared.keys, declared.location) } : parameter;
}

const isSameUse = byFields<DeclaredParameter>({
  name: identical,
  writtenName: identical,
  location: identical,
  node: identical,
  keys: ignored,
});

function sharedParameter(
  declared: DeclaredParameter,
  operation: InlineName,
  context: ReadContext,
): Parameter | undefined {
  const { node } = declared;
  const known = context.parameters.get(node);
  // One header component may have another name in each response that refers to it.
  if (known && isSameUse(known.declared, declared)) return known.parameter;
  const parameter = newParameter(declared, operation, context);
  if (parameter && context.schemas.isShared(child(node, "schema")))
    context.parameters.set(node, { declared, parameter });
  return parameter;
}

function newParameter(declared: DeclaredParameter, operation: InlineName, context: ReadContext): Parameter | undefined {
  const { name, writtenName, node } = declared;
  const location = (["path", "query", "querystring", "header", "cookie"] as const).find(
    (each) => each === declared.location,
  );
  if (!location) {
    context.diagnostics.report(
      malformedElement,
      node,
      `parameter ${name}`,
      "be in path, query, querystring, header or cookie",
    );
    return undefined;
  }
  const [mediaType, media] = [...entriesOf(child(node, "content"))][0] ?? [];
  const schemaNode =
    child(node, "schema") ?? child(dereference(context.snapshot, media), "schema") ?? impliedSchema(node);
  const schema = context.schemas.read(schemaNode, nameInside(operation, `${name}_parameter`));
  const { style, explode } = styleOf(node, location, context);
  const [example] = entriesOf(child(node, "examples")).values();
  return {
    name,
    writtenName,
    location,
    required: location === "path" || isTrue(node, "required"),
    style,
    explode,
    mediaType,
    schema,
    description: textAt(node, "description"),
    example: child(node, "example") ?? child(example, "value"),
    deprecated: isTrue(node, "deprecated"),
    extensions: extensionsOf([node]),
    place: node,
  };
}

/**
 * The schema of a parameter that has its keywords, such as `type`, directly on it. Swagger 2.0 does, and so do badly
 * migrated contracts.
 */
export function impliedSchema(parameter: MapNode): MapNode {
  const keywords = [...parameter.entries].filter(([key]) => !/^(name|in|required|description|examples?)$/.test(key));
  return mapOfFields(parameter, [["type", scalarAt(parameter, "string")], ...keywords]);
}

/** Adds a parameter for each path variable that lacks one, and reports each path parameter that is not in the path. */
export function matchPath(path: string, parameters: Parameter[], place: Place, context: ReadContext): Parameter[] {
  const variables = new Set(variablesOf(path));
  for (const { name, location, place: at } of parameters) {
    if (location === "path" && !variables.delete(name)) context.diagnostics.report(parameterNotInPath, at, name, path);
  }
  if (variables.size === 0) return parameters;
  const implied = [...variables].map((name): Parameter => {
    context.diagnostics.report(undeclaredPathVariable, place, name);
    return {
      ...plainParameter(name, "path", plainSchema({ kind: "string" }, place)),
      required: true,
      style: "simple",
      explode: false,
    };
  });
  return [...parameters, ...implied];
}

const variablesOf = memoized(variablesIn);

/** An optional parameter in the `form` style, which takes its description and example from its schema. */
export function plainParameter(name: string, location: Location, schema: Parameter["schema"]): Parameter {
  const { description, example, deprecated, extensions, place } = schema;
  const style = { style: "form", explode: true, mediaType: undefined } as const;
  return {
    name,
    writtenName: name,
    location,
    required: false,
    ...style,
    schema,
    description,
    example,
    deprecated,
    extensions,
    place,
  };
}
