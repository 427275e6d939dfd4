import { writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { folderWith, nodeAt, resolveFile } from "../contract/support.ts";

// A slow and plain reading of docs/versioning.md, which shares no code with the resolver.

const ORDER = ["1.0", "1.2", "1.9", "1.10", "2", "2.0.1", "10"];
const MARKER = "x-av-versions";
const rank = (version) => ORDER.indexOf(version);

const within = ({ from = ORDER[0], to = ORDER.at(-1), exclude = [] } = {}, version) =>
  rank(from) <= rank(version) && rank(version) <= rank(to) && !exclude.includes(version);
const latest = (changes = {}, version) =>
  changes[ORDER.slice(0, rank(version) + 1).findLast((each) => each in changes)];
const present = (element, version) => within(element[MARKER], version);
const nameOf = (element, written, version) => latest(element[MARKER]?.renamed, version) ?? written;

function fieldsOf({ [MARKER]: marker, ...base }, version) {
  const fields = Object.entries({ ...base, ...latest(marker?.definitions, version) });
  return Object.fromEntries(fields.filter(([, value]) => value !== null));
}

function schemaIn(written, version) {
  const { required = [], ...schema } = fieldsOf(written, version);
  if (schema.enum) schema.enum = schema.enum.filter((value) => within(written[MARKER]?.values?.[value], version));
  const kept = Object.entries(schema.properties ?? {}).filter(([, property]) => present(property, version));
  if (schema.properties) {
    schema.properties = Object.fromEntries(
      kept.map(([name, each]) => [nameOf(each, name, version), schemaIn(each, version)]),
    );
  }
  const names = kept
    .filter(([name, { [MARKER]: marker }]) =>
      marker?.required ? within(marker.required, version) : required.includes(name),
    )
    .map(([name, each]) => nameOf(each, name, version));
  return names.length > 0 ? { ...schema, required: names.sort() } : schema;
}

function parametersIn(item, operation, version) {
  const definition = latest(operation[MARKER]?.definitions, version) ?? {};
  const inherited = item.parameters.filter(({ name }) => !operation.parameters.some((own) => own.name === name));
  const merged = "parameters" in definition ? (definition.parameters ?? []) : [...inherited, ...operation.parameters];
  return merged
    .filter((each) => present(each, version))
    .map((each) => `${nameOf(each, each.name, version)} ${each.description}`);
}

/** The versions that a document names. No other text in these documents looks like one. */
const namedIn = (document) => ORDER.filter((version) => JSON.stringify(document).includes(`"${version}"`));

const version = fc.constantFrom(...ORDER);
const optional = (shape) => fc.record(shape, { requiredKeys: [] });
const bounds = { from: version, to: version, exclude: fc.subarray(ORDER, { maxLength: 2 }) };
const changes = (value) => fc.dictionary(version, value, { maxKeys: 2 });
const marked = (fields, more) =>
  fc.record({ ...fields, [MARKER]: optional({ ...bounds, ...more }) }, { requiredKeys: Object.keys(fields) });
const renamed = (name) => changes(fc.constantFrom(`${name}x`, `${name}y`));
const title = fc.constantFrom("one", "other", null);

function objectFields(depth) {
  const property = (name) =>
    depth === 0
      ? marked(
          { enum: fc.constant(["x", "y"]) },
          {
            required: optional(bounds),
            renamed: renamed(name),
            values: optional({ x: optional(bounds) }),
            definitions: changes(optional({ title })),
          },
        )
      : objectSchema(depth - 1, { required: optional(bounds), renamed: renamed(name) });
  return {
    properties: fc.record({ a: property("a"), b: property("b") }),
    required: fc.subarray(["a", "b"], { minLength: 1 }),
  };
}

function objectSchema(depth, more = {}) {
  const fields = objectFields(depth);
  return marked(fields, { ...more, definitions: changes(optional({ ...fields, title })) });
}

const parameters = (description) =>
  fc
    .tuple(
      ...["p", "q"].map((name) =>
        fc.option(
          marked(
            { name: fc.constant(name), in: fc.constant("query"), description: fc.constant(description) },
            { renamed: renamed(name) },
          ),
          { freq: 2 },
        ),
      ),
    )
    .map((each) => each.filter(Boolean));
const operation = marked(
  { parameters: parameters("own") },
  { definitions: changes(optional({ title, parameters: fc.option(parameters("redefined")) })) },
);
const pathItem = marked({ parameters: parameters("shared"), get: operation, put: operation }, {});

const sortRequired = (key, value) => (key === "required" ? value.sort() : value);

/** The merge that api/ makes of a snapshot. */
function mergedParameters(snapshot, method) {
  const node = nodeAt(snapshot.root, "paths", "/a", method);
  const listOf = (owner) =>
    (nodeAt(owner, "parameters")?.items ?? []).map((each) =>
      ["name", "description"].map((key) => nodeAt(each, key).value),
    );
  const own = listOf(node);
  const inherited = listOf(nodeAt(snapshot.root, "paths", "/a")).filter(
    ([name]) => !own.some(([mine]) => mine === name) && !snapshot.hides(node, "query", name),
  );
  return node && [...inherited, ...own].map((each) => each.join(" "));
}

test("the resolver agrees with a naive model", async () => {
  const path = join(folderWith({}), "api.json");
  const agrees = fc.asyncProperty(objectSchema(1), pathItem, async (schema, item) => {
    const document = {
      openapi: "3.0.3",
      info: { version: "1.0" },
      paths: { "/a": item },
      components: { schemas: { S: schema } },
    };
    writeFileSync(path, JSON.stringify(document));
    const { names, snapshots, diagnostics, each } = await resolveFile(path);
    expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
    expect(names).toEqual(namedIn(document));

    const schemas = each("components", "schemas", "S").map(
      (found) => found && JSON.parse(JSON.stringify(found), sortRequired),
    );
    expect(schemas).toEqual(names.map((name) => (present(schema, name) ? schemaIn(schema, name) : undefined)));
    for (const method of ["get", "put"]) {
      const expected = names.map((name) =>
        present(item, name) && present(item[method], name) ? parametersIn(item, item[method], name) : undefined,
      );
      expect(snapshots.map((snapshot) => mergedParameters(snapshot, method))).toEqual(expected);
    }
  });
  await fc.assert(agrees, { seed: 6, numRuns: 300 });
});
