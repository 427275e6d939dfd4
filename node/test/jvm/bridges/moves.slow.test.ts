import fc from "fast-check";
import { expect, test } from "vitest";
import { project } from "../harness/index.ts";

// Random moves between objects that are new, that end and that live on. Whatever is derived must compile.

const VALUES = [
  { type: "string" },
  { type: "integer", format: "int64" },
  { type: "string", enum: ["a", "b"] },
  { type: "array", items: { type: "string", format: "uuid" } },
  { additionalProperties: { type: "integer" } },
  { properties: { x: { type: "string" }, y: { type: "string", default: "y", "x-av-versions": { from: 2 } } } },
];
const TRAITS = [{}, {}, {}, { nullable: true }, { readOnly: true }, { writeOnly: true }, { deprecated: true }];

const flavour = fc.record({ traits: fc.constantFrom(...TRAITS), required: fc.boolean() });
const holders = (...lifetimes) =>
  fc.array(fc.constantFrom(...lifetimes), { maxLength: 2 }).map((path) =>
    // Within an object that is new, nothing lives on.
    path.map((lifetime, depth) => (path.slice(0, depth).includes("fresh") ? "fresh" : lifetime)),
  );
const move = fc.record({
  value: fc.constantFrom(...VALUES),
  from: holders("ended"),
  to: holders("fresh", "living"),
  source: flavour,
  target: flavour,
  targetLivesOn: fc.boolean(),
  hasDefault: fc.constantFrom(false, false, true),
});
const model = fc.record({
  moves: fc.array(move, { minLength: 1, maxLength: 3 }),
  flavours: fc.array(flavour, { minLength: 6, maxLength: 6 }),
  isOpen: fc.boolean(),
});

const MARKERS = { ended: { to: 1 }, fresh: { from: 2 }, living: undefined };

function schemaOf({ moves, flavours, isOpen }, index) {
  const root = { properties: { id: { type: "string" } }, ...(isOpen && { additionalProperties: true }) };
  const add = (holder, name, schema, { traits, required }, marker) => {
    holder.properties[name] = { ...schema, ...traits, "x-av-versions": marker };
    if (required) holder.required = [...(holder.required ?? []), name];
    return holder.properties[name];
  };
  const holderAt = (path) =>
    path.reduce((holder, lifetime, depth) => {
      const flavourOf = flavours[Object.keys(MARKERS).indexOf(lifetime) * 2 + depth];
      const object = {
        title: `M${index}${path.slice(0, depth + 1).join("")}`,
        properties: { own: { type: "string" } },
      };
      return holder.properties[lifetime] ?? add(holder, lifetime, object, flavourOf, MARKERS[lifetime]);
    }, root);
  moves.forEach(({ value, from, to, source, target, targetLivesOn, hasDefault }, at) => {
    add(holderAt(from), `old${at}`, value, source, { to: 1, becomes: [...to, `new${at}`] });
    const withDefault = hasDefault && value.type === "string" ? { ...value, default: "a" } : value;
    add(holderAt(to), `new${at}`, withDefault, target, targetLivesOn ? undefined : { from: 2 });
  });
  return root;
}

function contractOf(models) {
  const operationOf = (index) => {
    const content = { "application/json": { schema: { $ref: `#/components/schemas/M${index}` } } };
    return { tags: ["all"], requestBody: { content }, responses: { 200: { description: "OK", content } } };
  };
  return {
    openapi: "3.0.3",
    info: { title: "Moves", version: "1" },
    "x-av-versions": { versions: [1, 2] },
    paths: Object.fromEntries(
      models.map((_, index) => [`/m${index}`, { put: operationOf(index), patch: operationOf(index) }]),
    ),
    components: { schemas: Object.fromEntries(models.map((each, index) => [`M${index}`, schemaOf(each, index)])) },
  };
}

test.each([
  [3, {}],
  [4, { useRecords: true, shareModels: true }],
  [4, { openApiNullable: false, versionLayout: "package" }],
])("random moves compile on Boot %i with %j", async (boot, options) => {
  const contract = contractOf(fc.sample(model, { seed: Object.keys(options).join().length, numRuns: 50 }));
  const settings = {
    bridges: true,
    useTags: true,
    documentationProvider: "none",
    annotationLibrary: "none",
    ...options,
  };
  const made = await project({ contract, boot, options: settings });
  expect(made.source("Migrationv1Tov2")).toMatch(/upM\d+NewLiving\(/);
  await made.compile();
});
