import { describe, expect, test } from "vitest";
import { HEAD, resolve } from "../contract/support.ts";

const S = "#/components/schemas";
const property = (marker, more = "") =>
  resolve(
    `${HEAD}components:\n  schemas:\n    A:\n      properties:\n        a: { ${more}x-av-versions: ${marker} }\n        b: {}\n`,
  );
const wording = ({ diagnostics }) => diagnostics.map(({ code, message, help }) => `${code} ${message}; ${help}`);

test.each([
  ["2", "AV101", "must be a map"],
  ["{ from: [2] }", "AV101", "`from` must be one version"],
  ["{ to: }", "AV101", "`to` must be one version"],
  ["{ exclude: 2 }", "AV101", "a list of versions"],
  ["{ exclude: [true] }", "AV101", "each item"],
  ["{ required: true }", "AV101", "required: { from: 2.0 }"],
  ["{ definitions: [a] }", "AV101", "keys are versions"],
  ["{ definitions: { 2: a } }", "AV101", "the fields that it replaces"],
  ["{ renamed: c }", "AV101", "keys are versions"],
  ["{ renamed: { 2: [c] } }", "AV101", "a name"],
  ["{ values: [x] }", "AV101", "values of the enum"],
  ["{ renamed: { 2: b } }", "AV107", 'two properties are named "b" in version 2'],
  ["{ exclude: [1] }", "AV120", "A.a is in no version: all its versions are excluded"],
  ["{ from: 3, to: 2 }", "AV120", "`from` is above `to`"],
  ["{ to: 2, required: { from: 3 } }", "AV121", "never applies"],
  ["{ from: 3, required: { from: 2 } }", "AV121", "applies only where"],
  ["{ to: 2, definitions: { 3: {} } }", "AV121", "the entry 3 of `definitions`"],
  ["{ to: 2, renamed: { 3: c } }", "AV121", "versions 1 and 2"],
  ["{ form: 2 }", "AV123", "did you mean `from`?"],
  ["{ until: 2 }", "AV123", "did you mean `to`?"],
  ["{ required: { exlude: [2] } }", "AV123", "did you mean `exclude`?"],
  ["{ type: string }", "AV123", "the keys here are from, to"],
  ["{ 2: { title: t } }", "AV124", "under `definitions`"],
  ["{ versions: [1] }", "AV124", "at the root"],
  ["{ definitions: { 2: { to: 3 } } }", "AV124", "it is ignored"],
  ["", "AV128", "it is empty"],
  ["{ values: { x: { from: 2 } } }", "AV128", "no `enum`"],
])("the marker %s gives %s", async (marker, code, words) => {
  const result = await property(marker);
  expect(result.diagnostics).toMatchObject([{ code, line: 7 }]);
  expect(wording(result)[0]).toContain(words);
});

test.each([
  ["enum: [x], ", "{ values: { y: { from: 2 } } }", ["AV128"]],
  ["enum: [x], ", "{ values: { x: { from: 2 } } }", ["AV129"]],
  ["enum: [x, y], default: x, ", "{ values: { x: { from: 2 } } }", ["AV109"]],
  ["x-av-version: { from: 2 }, ", "{}", ["AV123"]],
  ["X-av-versions: { from: 2 }, ", "{}", ["AV123"]],
  ["x-AV-versions: { from: 2 }, ", "{}", ["AV123"]],
  ["x_av-versions: { from: 2 }, ", "{}", ["AV123"]],
  ["x-av-versions-: { from: 2 }, ", "{}", ["AV123"]],
  ["", "{ definitions: { 2: {}, 2.0: {} } }", ["AV104", "AV125"]],
  ["", "{ required: { exclude: [1] }, x-why: note }", []],
])("%s with the marker %s gives %j", async (more, marker, codes) => {
  expect((await property(marker, more)).codes).toEqual(codes);
});

describe("a key at the wrong depth is read where it belongs", () => {
  test.each([
    ["", "{ definitions: { 3: {}, exclude: [2] } }", [{}, undefined, {}]],
    ["from: 2, ", "", [undefined, {}]],
  ])("%s%s", async (more, marker, versions) => {
    const result = await property(marker, more);
    expect(wording(result)).toEqual([expect.stringMatching(/^AV124 .* read as if it stood there/)]);
    expect(result.each("components", "schemas", "A", "properties", "a")).toEqual(versions);
  });

  test("`schema` beside its media type", async () => {
    const result = await resolve(
      `${HEAD}components:\n responses:\n  R:\n   content:\n    text/plain:\n    schema: { type: string }`,
    );
    expect(result.places).toEqual(["AV124 api.yaml:8:5"]);
    expect(result.each("components", "responses", "R", "content")).toEqual([
      { "text/plain": { schema: { type: "string" } } },
    ]);
  });

  test("but not a marker among the properties", async () => {
    const result = await resolve(
      `${HEAD}components: { schemas: { A: { properties: { a: {}, x-av-versions: { from: 2 } } } } }`,
    );
    expect(wording(result)).toEqual([expect.stringMatching(/^AV124 .* it is ignored/)]);
    expect(result.each("components", "schemas", "A")).toEqual([{ properties: { a: {} } }]);
  });
});

test("a reference to an absent schema is reported once, with the marker that mends it", async () => {
  const result = await resolve(`${HEAD}components:
  schemas:
    Label: { x-av-versions: { from: 2, to: 4, exclude: [3] } }
    Parcel:
      properties:
        labels: { items: { $ref: "${S}/Label" } }
        unread: { $ref: "${S}/Label", x-av-versions: { from: [2] } }`);
  expect(result.places).toEqual(["AV105 api.yaml:8:28", "AV101 api.yaml:9:72"]);
  expect(result.diagnostics[0]).toMatchObject({
    message: "Parcel.labels is in versions 1 and 3, but Label exists only in versions 2 and 4",
    help: "add `x-av-versions: { from: 2, exclude: [3] }` to Parcel.labels, or widen the versions of Label",
  });
});

test("all mistakes come in one run, each at its place", async () => {
  const result = await resolve(
    `${HEAD}security: [{ key: [] }]
paths:
  /a/{id}:
    parameters: [{ name: id, in: path }]
    get: { x-av-versions: { definitions: { 2: { parameters: [], tags: [T] } } } }
  /b/{id}/{untidy}:
    get: { parameters: [{ name: id, in: path, x-av-versions: { renamed: { 2: key } } }] }
    put: { parameters: [{ name: id, in: path }] }
  /c:
    x-av-versions: { to: 1 }
    get: { parameters: [{ name: p, in: query }], requestBody: { x-av-versions: { from: 2 } } }
  /d:
    get:
      parameters:
        - $ref: "#/paths/~1c/get/parameters/0"
        - { name: a, in: query, schema: { x-av-versions: { from: 2 } } }
        - { name: b, in: query, x-av-versions: { renamed: { 2: a } } }
      requestBody: { content: { text/plain: { schema: { $ref: other.yaml } } } }
components:
  securitySchemes: { key: { x-av-versions: { from: 2 } } }
  schemas:
    A: { discriminator: { propertyName: a }, properties: { a: { x-av-versions: { to: 1 } } } }
    B: { properties: { b: { x-av-versions: { renamed: { 2: c } } } } }
    C: { allOf: [{ $ref: "${S}/B" }, { properties: { c: {} } }] }
    D: { discriminator: { propertyName: b }, oneOf: [{ $ref: "${S}/B" }, { properties: { b: {} } }] }`,
    { "other.yaml": "x-av-versions: { from: 2, too: 3 }" },
  );
  expect(result.places.map((place) => place.replace("api.yaml:", ""))).toEqual([
    ...[
      "AV105 3:14",
      "AV106 7:5",
      "AV128 7:65",
      "AV108 8:3",
      "AV120 13:65",
      "AV105 17:11",
      "AV129 18:33",
      "AV107 19:11",
    ],
    ...["AV105 20:57", "AV110 24:27", "AV107 25:24", "AV111 27:27", "AV123 other.yaml:1:27"],
  ]);
  expect(result.each("paths", "/a/{id}", "get", "tags")).toEqual([undefined, undefined]);
});
