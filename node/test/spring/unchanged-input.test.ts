import { afterEach, expect, test, vi } from "vitest";
import { check } from "../../src/index.ts";
import * as stage from "../../src/spring/generate.ts";
import { OPTION_SETS } from "../safety/option-sets.ts";
import { scratchFolder } from "../support/folders.ts";

const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const json = (schema) => ({ content: { "application/json": { schema } } });
const many = (count, make) => Array.from({ length: count }, (_, index) => make(`p${index}`));
const TEXT = { type: "string" };

/** Has all that the stage rewrites: unions, one that changes, and with `large` too many parameters and properties. */
function contractOf({ large = false, lives = { type: "integer" } } = {}) {
  const parameters = many(large ? 260 : 1, (name) => ({ name, in: "query", schema: TEXT }));
  const responses = { 200: { description: "OK", ...json(ref("Owner")) } };
  return JSON.stringify({
    openapi: "3.0.3",
    info: { title: "Kennel", version: "2" },
    "x-av-versions": { versions: ["1", "2"] },
    paths: { "/pets": { post: { parameters, requestBody: json(ref("Pet")), responses } } },
    components: {
      schemas: {
        Pet: { oneOf: [ref("Cat"), ref("Dog")] },
        Cat: { required: ["lives"], properties: { lives } },
        Dog: { required: ["breed"], properties: { breed: TEXT, age: { ...TEXT, "x-av-versions": { from: "2" } } } },
        Owner: { properties: { pets: { type: "array", items: ref("Pet") }, form: ref("Form") } },
        Form: { properties: Object.fromEntries(many(large ? 4_002 : 1, (name) => [name, TEXT])) },
      },
    },
  });
}

function refuse() {
  throw new TypeError("The stage changed its input");
}

/** `Object.freeze` alone leaves the entries of a map or a set open to change. */
function freezeDeeply(root) {
  const values = new Set([root]);
  for (const value of values) {
    if (typeof value !== "object" || value === null) continue;
    const isCollection = value instanceof Map || value instanceof Set;
    for (const child of isCollection ? value : Object.values(value)) values.add(child);
    if (isCollection && !Object.isFrozen(value))
      for (const method of ["set", "add", "delete", "clear"]) Object.defineProperty(value, method, { value: refuse });
    Object.freeze(value);
  }
  return root;
}

function checked(files, settings) {
  return check({ inputSpec: "api.json", ...settings }, { baseDir: scratchFolder(files) });
}

afterEach(() => vi.restoreAllMocks());

test.each([
  ...OPTION_SETS.map((options) => [options, false]),
  [{ useOneOfInterfaces: false, shareModels: true, bridges: true }, false],
  [{ shareModels: true }, true],
])("the APIs are only read with %j", async (options, large) => {
  const { generateSpring } = stage;
  const spy = vi.spyOn(stage, "generateSpring");
  spy.mockImplementation((apis, ...rest) => generateSpring(freezeDeeply(apis), ...rest));
  const { ok } = await checked({ "api.json": contractOf({ large }) }, options);
  expect(spy).toHaveReturnedTimes(1);
  expect(ok).toBe(true);
});

test.each([
  ["nothing in merged unions", {}, {}, 0],
  ["nothing in a model with too many properties", { large: true }, { large: true }, 0],
  ["a break within a merged union", {}, { lives: { type: "integer", maximum: 9 } }, 1],
])("the guard finds %s, with generation before it as without", async (_, released, current, count) => {
  const files = { "old.json": contractOf(released), "api.json": contractOf(current) };
  const verdict = async () => {
    const { diagnostics, log } = await checked(files, { against: "old.json", useOneOfInterfaces: false });
    return { breaks: diagnostics.filter(({ severity }) => severity === "error").map(({ message }) => message), log };
  };
  const afterGeneration = await verdict();
  vi.spyOn(stage, "generateSpring").mockReturnValue({ files: [], report: [] });
  expect(afterGeneration).toEqual(await verdict());
  expect(afterGeneration.breaks).toHaveLength(count);
});
