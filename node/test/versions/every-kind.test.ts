import { describe, expect, test } from "vitest";
import { resolve } from "../contract/support.ts";

const OPERATION = ["paths", "/a", "post"];
const RESPONSE = [...OPERATION, "responses", "200"];
const MEDIA_TYPE = [...RESPONSE, "content", "text/plain"];
const SCHEMA = ["components", "schemas", "S"];
const PARAMETER = { name: "old", in: "query" };
const SHARED = [
  "responses",
  "parameters",
  "requestBodies",
  "headers",
  "examples",
  "links",
  "callbacks",
  "securitySchemes",
  "pathItems",
  "mediaTypes",
];

/** Where each kind stands, and its fields. A number is an index in a list. */
const KINDS = [
  ["path item", ["paths", "/a"], { get: {} }],
  ["webhook", ["webhooks", "w"], { post: {} }],
  ["operation", OPERATION],
  ["additional operation", ["paths", "/a", "additionalOperations", "COPY"]],
  ["callback's operation", [...OPERATION, "callbacks", "c", "{$url}", "post"]],
  ["path item's parameter", ["paths", "/a", "parameters", 0], PARAMETER],
  ["parameter", [...OPERATION, "parameters", 0], PARAMETER],
  ["request body", [...OPERATION, "requestBody"]],
  ["response", RESPONSE],
  ["header", [...RESPONSE, "headers", "H"]],
  ["link", [...RESPONSE, "links", "L"]],
  ["media type", MEDIA_TYPE],
  ["example", [...MEDIA_TYPE, "examples", "E"]],
  ["encoding", [...MEDIA_TYPE, "encoding", "e"]],
  ["schema", SCHEMA],
  ["property", [...SCHEMA, "properties", "old"]],
  ["inline property", [...MEDIA_TYPE, "schema", "items", "properties", "old"]],
  ["additional properties", [...SCHEMA, "additionalProperties"]],
  ["$defs entry", [...SCHEMA, "$defs", "D"]],
  ...["allOf", "oneOf", "anyOf"].map((key) => [`${key} member`, [...SCHEMA, key, 0]]),
  ["server", ["servers", 0]],
  ["tag", ["tags", 0]],
  ...SHARED.map((key) => [`shared ${key}`, ["components", key, "X"], key === "parameters" ? PARAMETER : {}]),
  ["Swagger definition", ["definitions", "S"]],
  ["Swagger property", ["definitions", "S", "properties", "old"]],
  ["Swagger shared parameter", ["parameters", "P"], PARAMETER],
  ["Swagger response's property", ["responses", "R", "schema", "properties", "old"]],
];

const nest = (steps, value) =>
  steps.reduceRight((inner, step) => (typeof step === "number" ? [inner] : { [step]: inner }), value);
const marked = (fields, marker) => ({ ...fields, "x-av-versions": marker });

describe.each(KINDS)("%s", (kind, steps, own = {}) => {
  const fields = { ...own, summary: "base", "x-note": "kept" };
  const dialect = kind.startsWith("Swagger") ? { swagger: "2.0" } : { openapi: "3.2.0" };
  const documentOf = (body) => marked({ ...dialect, ...body }, { versions: [1, 2, 3, 4] });
  const owner = steps.length > 3 && steps[0] !== "components" && steps[0] !== "paths" ? 2 : 3;

  const placements = [["inline", (element) => resolve(documentOf(nest(steps, element)))]];
  if (steps.length > owner) {
    const [outer, inner] = [steps.slice(0, owner), steps.slice(owner)];
    if (typeof inner[0] === "string" && outer.at(-1) !== "additionalOperations") {
      const definition = (element) => marked({}, { definitions: { 1: nest(inner, element) } });
      placements.push(["inside a definition", (element) => resolve(documentOf(nest(outer, definition(element))))]);
    }
  }
  // The whole first level comes from another file.
  if (typeof steps[1] === "string") {
    const main = documentOf({ [steps[0]]: { $ref: "other.json" } });
    placements.push(["in another file", (element) => resolve(main, { "other.json": nest(steps.slice(1), element) })]);
  }

  describe.each(placements)("%s", (_, place) => {
    async function versionsOf(marker, at = steps) {
      const result = await place(marked(fields, marker));
      expect(result.places).toEqual([]);
      expect(JSON.stringify(result.each())).not.toContain("x-av-versions");
      return result.each(...at.map(String));
    }

    test("is added, removed, excluded and redefined", async () => {
      expect(await versionsOf({ from: 3 })).toEqual([undefined, undefined, fields, fields]);
      expect(await versionsOf({ to: 2 })).toEqual([fields, fields, undefined, undefined]);
      expect(await versionsOf({ from: 2, exclude: [3] })).toEqual([undefined, fields, undefined, fields]);
      const second = { ...fields, summary: "second" };
      const definitions = { 2: { summary: "second" }, 4: { "x-note": null } };
      expect(await versionsOf({ definitions })).toEqual([fields, second, second, { ...own, summary: "base" }]);
    });

    test("is renamed, or says why not", async () => {
      const marker = { renamed: { 2: "new", 4: "old" } };
      if (own === PARAMETER) {
        expect((await versionsOf(marker)).map(({ name }) => name)).toEqual(["old", "new", "new", "old"]);
      } else if (steps.at(-2) === "properties") {
        const [before, after] = [{ old: fields }, { new: fields }];
        expect(await versionsOf(marker, steps.slice(0, -1))).toEqual([before, after, after, before]);
      } else {
        expect((await place(marked(fields, marker))).codes).toEqual(["AV128"]);
      }
    });
  });
});
