import { METHODS } from "../contract/grammar.ts";
import { mapOfFields } from "../contract/made-nodes.ts";
import { child, entriesOf, isTrue, itemsOf, type MapNode, type Node, textAt } from "../contract/node.ts";
import { malformedElement, relativePath } from "../diagnostics/rules/api.ts";
import type { Api, Operation } from "./api.ts";
import { readRequestBody, readResponses } from "./contents.ts";
import { dereference, extensionsOf, namedEntries, textsOf } from "./nodes.ts";
import { matchPath, mergeParameters, readParameter } from "./parameters.ts";
import { asText, nameKeys } from "./read-migration.ts";
import type { Reading } from "./reading.ts";
import type { Naming } from "./schemas/parts.ts";
import { readOwnServers } from "./servers.ts";
import { upgradeOperation } from "./swagger2.ts";

export function readOperations(reading: Reading): Pick<Api, "operations" | "outgoing"> {
  const { root } = reading.snapshot;
  const outgoing: Operation[] = [];
  const operations: Operation[] = [];
  for (const [written, item] of namedEntries(child(root, "paths"))) {
    if (!written.startsWith("/")) reading.diagnostics.report(relativePath, item, written);
    const path = written.startsWith("/") ? written : `/${written}`;
    for (const each of operationsOf(item, reading)) operations.push(readOperation(path, each, outgoing, reading));
  }
  for (const [name, item] of entriesOf(child(root, "webhooks"))) {
    outgoing.push(...readPayloads(name, `webhook ${name}`, item, reading));
  }
  return { operations, outgoing };
}

interface Found {
  readonly method: string;
  readonly node: MapNode;
  readonly pathItem: Node;
}

function operationsOf(written: Node, { snapshot, diagnostics }: Reading): Found[] {
  const target = dereference(snapshot, written);
  const pathItem = target === written ? written : mapOfFields(written, [...entriesOf(target), ...entriesOf(written)]);
  const found: Found[] = [];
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

function readOperation(path: string, found: Found, outgoing: Operation[], reading: Reading): Operation {
  const { method } = found;
  const merged = mergeParameters(found.pathItem, found.node, reading);
  const { node, parameters } = reading.dialect.swagger2
    ? upgradeOperation(found.node, merged, reading)
    : { node: found.node, parameters: merged };
  const naming = namingOf(path, found);
  // In this order, since an inline model takes its name from its first use.
  const body = readRequestBody(node, naming, reading);
  const read = parameters
    .map((parameter) => readParameter(parameter, naming, reading))
    .filter((each) => each !== undefined);
  const responses = readResponses(node, naming, reading);
  if (child(node, "callbacks")) outgoing.push(...readCallbacks(node, `${method} ${path}`, naming, reading));

  const docs = child(node, "externalDocs");
  const url = textAt(docs, "url");
  const keys = reading.schemas.keys.own(found.node);
  return {
    method,
    path,
    id: idOf(node),
    summary: textAt(node, "summary"),
    description: textAt(node, "description"),
    externalDocs: url === undefined ? undefined : { url, description: textAt(docs, "description") },
    tags: textsOf(child(node, "tags")),
    deprecated: isTrue(node, "deprecated"),
    parameters: matchPath(path, read, node, reading),
    body,
    responses,
    security: itemsOf(child(node, "security") ?? child(reading.snapshot.root, "security")).map(
      (requirement) => new Map([...entriesOf(requirement)].map(([scheme, scopes]) => [scheme, textsOf(scopes)])),
    ),
    servers: readOwnServers(node) ?? readOwnServers(found.pathItem),
    becomes: nameKeys(keys).becomes,
    before: nameKeys(keys, (name) => asText(name).toUpperCase()).before,
    extensions: extensionsOf([node]),
    place: node,
  };
}

function idOf(operation: Node): string | undefined {
  const id = textAt(operation, "operationId");
  return id?.trim() ? id : undefined;
}

function namingOf(path: string, { method, node }: Found): Naming {
  return { name: idOf(node) ?? `${path}_${method.toLowerCase()}` };
}

function readCallbacks(operation: Node, route: string, naming: Naming, reading: Reading): Operation[] {
  return [...entriesOf(child(operation, "callbacks"))].flatMap(([name, callback]) =>
    namedEntries(dereference(reading.snapshot, callback)).flatMap(([, item]) =>
      readPayloads(`${naming.name}_${name}`, `callback ${name} of ${route}`, item, reading),
    ),
  );
}

/** The application sends webhooks and callbacks and serves no route for them, so only their bodies are wanted. */
function readPayloads(name: string, path: string, item: Node, reading: Reading): Operation[] {
  return operationsOf(item, reading).map((found) => ({
    ...{ method: found.method, path, id: undefined, description: undefined, externalDocs: undefined },
    ...{ tags: [], parameters: [], security: [], extensions: new Map(), place: found.node },
    summary: textAt(found.node, "summary"),
    deprecated: isTrue(found.node, "deprecated"),
    body: readRequestBody(found.node, namingOf(name, found), reading),
    responses: readResponses(found.node, namingOf(name, found), reading),
  }));
}
