import { METHODS } from "../contract/grammar.ts";
import { mapOfFields } from "../contract/made-nodes.ts";
import { child, entriesOf, isTrue, itemsOf, type MapNode, type Node, textAt } from "../contract/node.ts";
import { malformedElement, relativePath } from "../diagnostics/rules/api.ts";
import { isRetiring, LIFECYCLE, readOperationRetirement } from "../versions/retirement.ts";
import type { Api, Operation } from "./api.ts";
import { readRequestBody, readResponses } from "./contents.ts";
import { dereference, extensionsOf, namedEntries, textsOf } from "./nodes.ts";
import { matchPath, mergeParameters, readParameter } from "./parameters.ts";
import { operationKeys } from "./read-migration.ts";
import type { ReadContext } from "./read-context.ts";
import type { InlineName } from "./schemas/parts.ts";
import { readOwnServers } from "./servers.ts";
import { upgradeOperation } from "./swagger2.ts";

export function readOperations(context: ReadContext): Pick<Api, "operations" | "outgoing"> {
  const { root } = context.snapshot;
  const outgoing: Operation[] = [];
  const operations: Operation[] = [];
  for (const [written, item] of namedEntries(child(root, "paths"))) {
    if (!written.startsWith("/")) context.diagnostics.report(relativePath, item, written);
    const path = written.startsWith("/") ? written : `/${written}`;
    for (const each of operationsOf(item, context)) operations.push(readOperation(path, each, outgoing, context));
  }
  for (const [name, item] of entriesOf(child(root, "webhooks"))) {
    outgoing.push(...readPayloads(name, `webhook ${name}`, item, context));
  }
  return { operations, outgoing };
}

interface OperationNode {
  readonly method: string;
  readonly node: MapNode;
  readonly pathItem: Node;
}

function operationsOf(written: Node, { snapshot, diagnostics }: ReadContext): OperationNode[] {
  const target = dereference(snapshot, written);
  const pathItem = target === written ? written : mapOfFields(written, [...entriesOf(target), ...entriesOf(written)]);
  const found: OperationNode[] = [];
  const add = (entry: Node, method: string): void => {
    const node = dereference(snapshot, entry);
    if (node?.kind === "map") found.push({ method: method.toUpperCase(), node, pathItem });
    else if (node) diagnostics.report(malformedElement, node, `operation ${method}`, "be a map");
  };
  entriesOf(pathItem).forEach((entry, key) => {
    if (METHODS.includes(key)) add(entry, key);
  });
  entriesOf(child(pathItem, "additionalOperations")).forEach(add);
  return found;
}

function readOperation(path: string, found: OperationNode, outgoing: Operation[], context: ReadContext): Operation {
  const { method } = found;
  const merged = mergeParameters(found.pathItem, found.node, context);
  const { node, parameters } = context.dialect.swagger2
    ? upgradeOperation(found.node, merged, context)
    : { node: found.node, parameters: merged };
  const naming = namingOf(path, found);
  // The order matters, since an inline model is named for its first use.
  const body = readRequestBody(node, naming, context);
  const read = parameters
    .map((parameter) => readParameter(parameter, naming, context))
    .filter((each) => each !== undefined);
  const responses = readResponses(node, naming, context);
  if (child(node, "callbacks")) outgoing.push(...readCallbacks(node, `${method} ${path}`, naming, context));

  const docs = child(node, "externalDocs");
  const url = textAt(docs, "url");
  const { becomes, before, settled } = operationKeys(context.schemas.keys.own(found.node));
  const security = child(node, "security") ?? child(context.snapshot.root, "security");
  const { deprecated, retirement } = deprecationOf(node, context);
  return {
    method,
    path,
    id: idOf(node),
    summary: textAt(node, "summary"),
    description: textAt(node, "description"),
    externalDocs: url === undefined ? undefined : { url, description: textAt(docs, "description") },
    tags: textsOf(child(node, "tags")),
    deprecated,
    retirement,
    parameters: matchPath(path, read, node, context),
    body,
    responses,
    declaresSecurity: security !== undefined,
    security: requirementsIn(security),
    servers: readOwnServers(node) ?? readOwnServers(found.pathItem),
    becomes,
    before,
    settled,
    extensions: extensionsOf([node]),
    place: node,
  };
}

function requirementsIn(security: Node | undefined): Operation["security"] {
  return itemsOf(security).map(
    (requirement) => new Map([...entriesOf(requirement)].map(([scheme, scopes]) => [scheme, textsOf(scopes)])),
  );
}

function deprecationOf(operation: Node, { diagnostics }: ReadContext): Pick<Operation, "deprecated" | "retirement"> {
  const dates = child(operation, LIFECYCLE);
  const retirement = dates && readOperationRetirement(dates, diagnostics);
  return { deprecated: isTrue(operation, "deprecated") || isRetiring(retirement ?? {}), retirement };
}

function idOf(operation: Node): string | undefined {
  const id = textAt(operation, "operationId");
  return id?.trim() ? id : undefined;
}

function namingOf(path: string, { method, node }: OperationNode): InlineName {
  return { name: idOf(node) ?? `${path}_${method.toLowerCase()}` };
}

function readCallbacks(operation: Node, route: string, naming: InlineName, context: ReadContext): Operation[] {
  return [...entriesOf(child(operation, "callbacks"))].flatMap(([name, callback]) =>
    namedEntries(dereference(context.snapshot, callback)).flatMap(([, item]) =>
      readPayloads(`${naming.name}_${name}`, `callback ${name} of ${route}`, item, context),
    ),
  );
}

/** Reads a webhook or a callback. The application sends these, and has no route for them. */
function readPayloads(name: string, path: string, item: Node, context: ReadContext): Operation[] {
  return operationsOf(item, context).map((found) => ({
    ...{ method: found.method, path, id: undefined, description: undefined, externalDocs: undefined },
    ...{ tags: [], extensions: new Map(), place: found.node },
    // The document's `security` says how clients call the server, and so is not inherited.
    security: requirementsIn(child(found.node, "security")),
    outgoingName: idOf(found.node) ?? name,
    parameters: context.outgoingParameters.read(found.pathItem, found.node, namingOf(name, found), context),
    summary: textAt(found.node, "summary"),
    ...deprecationOf(found.node, context),
    body: readRequestBody(found.node, namingOf(name, found), context),
    responses: readResponses(found.node, namingOf(name, found), context),
  }));
}
