import { describe, expect, test } from "vitest";
import { project } from "../jvm/harness/index.ts";

const marked = (element, marker) => ({ ...element, "x-av-versions": marker });
const [text, whole] = [{ type: "string" }, { type: "integer" }];
const model = (name) => ({ $ref: `#/components/schemas/${name}` });
const content = (schema, mediaType = "application/json") => ({ content: { [mediaType]: { schema } } });
const answer = (schema, mediaType) => ({ description: "An answer", ...(schema && content(schema, mediaType)) });
const query = (name, schema) => ({ name, in: "query", schema });
const OK = { 200: answer(model("Box")) };

function contractOf(operations, versions = [1, 2]) {
  const named = Object.entries(operations).map(([method, each]) => [
    method,
    { operationId: "act", responses: OK, ...each },
  ]);
  return {
    openapi: "3.0.3",
    info: { title: "T", version: "1" },
    "x-av-versions": { versions },
    paths: { "/boxes": Object.fromEntries(named), "/ping": { head: { responses: { 204: answer() } } } },
    components: {
      schemas: {
        Box: { properties: { id: text } },
        Lid: { properties: { size: whole } },
        Size: { ...text, enum: ["s", "m"] },
        Small: { ...text, enum: ["s"] },
      },
    },
  };
}

const generated = (operations, options = {}, versions?) =>
  project({ contract: contractOf(operations, versions), options: { bridges: true, ...options } });

const warningsOf = async (...given: Parameters<typeof generated>) =>
  (await generated(...given)).diagnostics.map(({ code, message, help }) => `${code} ${message}; ${help}`);

const withHeaders = (headers) => ({ get: { responses: { 204: { ...answer(), headers } } } });
const images = (older, newer) => ({
  content: {
    "image/png": marked({ schema: { type: "string", format: "binary" } }, { to: 1, ...older }),
    "image/webp": marked({ schema: { type: "string", format: "binary" } }, { from: 2, ...newer }),
  },
});
const update = (from, to, marker) => ({
  [from]: marked({ requestBody: content(model("Box")) }, { to: 1 }),
  [to]: marked({ requestBody: content(model("Box")) }, { from: 2, ...marker }),
});

/** A change as a function of the keys that end its warning, those keys, and what the warning says. */
const CHANGES = [
  [
    "an operation that ends",
    (keys) => ({ get: marked({}, { to: 1, ...keys }), post: marked({ operationId: "other" }, { from: 2 }) }),
    [{ becomes: "other" }, { becomes: null }],
    /^AV350 act \(GET \/boxes\) ends with v1 .* or implement Boxesv1Api, and write `becomes: null`$/,
  ],
  [
    "a response header that ends",
    (keys) =>
      withHeaders({
        "X-Total": marked({ schema: whole }, { to: 1, ...keys }),
        Count: marked({ schema: whole }, { from: 2 }),
      }),
    [{ becomes: "Count" }, { becomes: null }],
    /^AV351 the header X-Total .*`becomes: Count`.* Migrationv1Tov2\.respondToActv1$/,
  ],
  [
    "an error in place of another",
    (keys) => ({
      get: { responses: { ...OK, 400: marked(answer(), { to: 1 }), 422: marked(answer(), { from: 2, ...keys }) } },
    }),
    [{ before: "400" }, { before: null }],
    /^AV352 the response 422 .* get it all the same.*`before: "400"`.* Migrationv1Tov2\.respondToActErrorv1$/,
  ],
  [
    "a second success with the same body",
    (keys) => ({ get: { responses: { ...OK, 201: marked(answer(model("Box")), { from: 2, ...keys }) } } }),
    [{ before: "200" }, { before: null }],
    /^AV352 the response 201 .* get it as 200;/,
  ],
  [
    "a second success with another body",
    (keys) => ({ get: { responses: { ...OK, 202: marked(answer(model("Lid")), { from: 2, ...keys }) } } }),
    [{ before: null }],
    /^AV352 the response 202 .* get it all the same/,
  ],
  [
    "bytes of another media type in a response",
    (keys) => ({ get: { responses: { 200: { ...answer(), ...images({}, keys) } } } }),
    [{ before: "image/png" }, { before: null }],
    /^AV353 .* may be image\/webp, where v1 declares image\/png.*respondToActv1.*`before: image\/png`/,
  ],
  [
    "bytes of another media type in a request",
    (keys) => ({ post: { requestBody: images(keys, {}) } }),
    [{ becomes: "image/webp" }, { becomes: null }],
    /^AV353 .* may be image\/png, where v2 takes image\/webp.*forwardActv1.*`becomes: image\/webp`/,
  ],
  [
    "a new parameter with a default",
    (keys) => ({ get: { parameters: [marked(query("limit", { ...whole, default: 2 }), { from: 2, ...keys })] } }),
    [{ before: null }, { before: 2 }],
    /^AV354 the query parameter limit .* default 2 .*`before: null`.*`before: 2`/,
  ],
  [
    "a default for a parameter that had none",
    (keys) => ({
      get: {
        parameters: [
          marked(query("limit", whole), { definitions: { 2: { schema: { ...whole, default: 2 } } }, ...keys }),
        ],
      },
    }),
    [{ before: null }],
    /^AV354 the query parameter limit/,
  ],
  [
    "a PATCH that becomes a PUT",
    (keys) => update("patch", "put", keys),
    [{ before: "PATCH" }, { before: { 2: ["PATCH"] } }],
    /^AV355 .* is now reset;.*`before: PATCH`/,
  ],
  [
    "a PUT that becomes a PATCH",
    (keys) => update("put", "patch", keys),
    [{ before: "PUT" }],
    /^AV355 .* is no longer reset;.*`before: PUT`/,
  ],
  [
    "a response header of another type",
    (keys) => ({
      get: marked(withHeaders({ Age: marked({ schema: whole }, { definitions: { 2: { schema: text } } }) }).get, keys),
    }),
    [{ before: { 2: ["204 Age type"] } }],
    /^AV356 .*header `Age`: type went from integer to string.*respondToActv1/,
  ],
  [
    "a new value of a response header",
    (keys) =>
      withHeaders({
        State: { schema: marked({ ...text, enum: ["open", "held"] }, { values: { held: { from: 2, ...keys } } }) },
      }),
    [{ before: "open" }, { before: null }],
    /^AV356 .*header State .* may now be held/,
  ],
  [
    "an error that loses its body",
    (keys) => ({
      get: marked({ responses: { ...OK, 404: marked(answer(text), { definitions: { 2: { content: null } } }) } }, keys),
    }),
    [{ before: { 2: ["404 body"] } }],
    /^AV356 .* 404 of GET \/boxes has no body.*respondToActErrorv1/,
  ],
  [
    "an error whose body has another type",
    (keys) => ({
      get: marked({ responses: { ...OK, 404: marked(answer(text), { definitions: { 2: content(whole) } }) } }, keys),
    }),
    [{ before: { 2: ["404 application/json"] } }],
    /^AV356 .* the body of the response 404 .* its type went from string to integer/,
  ],
  [
    "a new choice of required properties",
    (keys) => ({
      post: marked(
        {
          requestBody: content(
            marked(
              { properties: { id: text, code: text } },
              { definitions: { 2: { anyOf: [{ required: ["id"] }, { required: ["code"] }] } } },
            ),
          ),
        },
        keys,
      ),
    }),
    [{ before: { 2: ["body required-choice"] } }],
    /^AV356 .*code.*forwardActv1/,
  ],
] as const;

describe.each(CHANGES)("%s", (_, operations, endings, warning) => {
  test("is a warning with a hook or a marker, and no gap", async () => {
    const made = await generated(operations({}));
    expect(made.diagnostics.map(({ code, message, help }) => `${code} ${message}; ${help}`)).toEqual([
      expect.stringMatching(warning),
    ]);
    expect(made.source("Migrationv1Tov2")).toContain("All of it follows from the contract");
  });

  test("fails under strict", async () => {
    await expect(generated(operations({}), { strict: true })).rejects.toThrow(/error AV35\d/);
  });

  test.each(endings)("is settled by %j, and the hook stays", async (keys) => {
    const [open, settled] = [await generated(operations({})), await generated(operations(keys), { strict: true })];
    expect(settled.diagnostics).toEqual([]);
    const [, hook = "interface"] = /Migrationv1Tov2\.(\w+)/.exec(open.diagnostics[0].help) ?? [];
    expect(settled.source("Migrationv1Tov2")).toContain(hook);
  });
});

test.each([
  [
    "an error that the old `default` covers",
    { get: { responses: { ...OK, default: answer(), 404: marked(answer(), { from: 2 }) } } },
  ],
  ["an error that goes", { get: { responses: { ...OK, 404: marked(answer(), { to: 1 }) } } }],
  [
    "an object that closes",
    {
      post: {
        requestBody: content(
          marked({ properties: { id: text } }, { definitions: { 2: { additionalProperties: false } } }),
        ),
      },
    },
  ],
  ["a new 304", { get: { responses: { ...OK, 304: marked(answer(), { from: 2 }) } } }],
  ["a new response header", withHeaders({ Age: marked({ schema: whole }, { from: 2 }) })],
  [
    "another default",
    {
      get: {
        parameters: [
          marked(query("limit", { ...whole, default: 1 }), {
            definitions: { 2: { schema: { ...whole, default: 2 } } },
          }),
        ],
      },
    },
  ],
  [
    "a model in another media type",
    {
      get: {
        responses: {
          200: marked(answer(model("Box")), { definitions: { 2: content(model("Box"), "application/vnd.box+json") } }),
        },
      },
    },
  ],
])("%s needs no warning", async (_, operations) => {
  expect(await warningsOf(operations)).toEqual([]);
});

test.each([
  ["a list's items", (schema) => ({ properties: { all: { type: "array", items: schema } } })],
  ["a map's values", (schema) => ({ properties: { all: { additionalProperties: schema } } })],
  ["a member", (schema) => ({ oneOf: [model("Lid"), { properties: { inner: schema } }] })],
])("a keyword that Java does not show is found in %s", async (_, around) => {
  const card = marked(
    { properties: { card: text, cvc: text } },
    { definitions: { 2: { not: { required: ["cvc"] } } } },
  );
  const warnings = await warningsOf({ post: { requestBody: content(around(card)) } });
  expect(warnings.filter((each) => each.startsWith("AV35"))).toEqual([
    expect.stringMatching(/^AV356 .*not was added.* not"\] }`$/),
  ]);
});

describe("an operation's `before`", () => {
  const changing = (schemas) => marked({ schema: whole }, { definitions: schemas });
  const headers = {
    Age: changing({ 2: { schema: { type: "number" } }, 3: { schema: text } }),
    Size: changing({ 2: { schema: text } }),
  };
  const remedies = async (before) =>
    (await warningsOf({ get: marked(withHeaders(headers).get, { before }) }, {}, [1, 2, 3])).map(
      (warning) => /`before: (.*)`$/.exec(warning)?.[1],
    );

  test("settles neither another difference, nor the same one in a later version", async () => {
    expect((await remedies({ 2: ["204 Age type"] })).sort()).toEqual([
      '{ "2": ["204 Size type"] }',
      '{ "3": ["204 Age type"] }',
    ]);
    expect(await remedies({ 2: ["204 Age type", "204 Size type"], "3.0": ["204 Age type"] })).toEqual([]);
  });

  test("cannot be null", async () => {
    await expect(remedies(null)).rejects.toThrow(/AV101.*`before` on an operation/);
  });
});

test("an operation that has no room for hooks is named", async () => {
  const parameters = Array.from({ length: 251 }, (_, index) => query(`p${index}`, text));
  parameters[0] = marked(parameters[0], { exclude: [2] });
  const post = { parameters, requestBody: content(model("Box")) };
  expect(await warningsOf({ post }, { reactive: true }, [1, 2, 3])).toEqual([
    expect.stringMatching(/^AV303 the hooks of act .* in Migrationv1Tov3 .* those of the skipped steps do not apply/),
  ]);
});

test("a header that one version excludes is not lost", async () => {
  expect(await warningsOf(withHeaders({ Age: marked({ schema: whole }, { exclude: [2] }) }), {}, [1, 2, 3])).toEqual(
    [],
  );
});

test("a header that is no argument cannot be renamed by a bridge", async () => {
  const parameters = [marked({ name: "X-Old", in: "header", schema: text }, { renamed: { 2: "X-New" } })];
  expect(await warningsOf({ get: { parameters } }, { implicitHeaders: true })).toEqual([
    expect.stringMatching(/^AV356 .*X-Old.*X-New/),
  ]);
});

test("a parameter that moves and changes its type is still dropped with a warning, and is no gap", async () => {
  const parameters = [marked(query("size", text), { definitions: { 2: { in: "header", schema: whole } } })];
  const made = await generated({ get: { parameters } });
  expect(made.diagnostics.map(({ code }) => code)).toEqual(["AV342"]);
  expect(made.source("Migrationv1Tov2")).toContain("default Integer upActSize(String size)");
});

test("a parameter that moves and loses a value of its enum is a warning, and no gap", async () => {
  const made = await generated({
    get: {
      parameters: [
        marked(query("size", model("Size")), { definitions: { 2: { in: "header", schema: model("Small") } } }),
      ],
    },
  });
  expect(made.diagnostics.map(({ code, message }) => `${code} ${message}`)).toEqual([
    expect.stringMatching(/^AV356 .* until you override upSizeM$/),
  ]);
  expect(made.source("Migrationv1Tov2")).toContain("All of it follows from the contract");
});

test("`becomes: null` accepts a dropped parameter or body, and their hooks stay", async () => {
  const lost = { to: 1, becomes: null };
  const made = await generated({
    post: { parameters: [marked(query("size", text), lost)], requestBody: marked(content(model("Box")), lost) },
  });
  expect(made.diagnostics).toEqual([]);
  expect(made.source("Migrationv1Tov2")).toMatch(/keepActSize[^]*keepActBody|keepActBody[^]*keepActSize/);
});

test("a step that skips a version follows `becomes` through it", async () => {
  const chain = (element, [first, second, third], last = third) => ({
    [first]: marked(element, { to: 1, becomes: second }),
    [second]: marked(element, { from: 2, to: 2, becomes: last }),
    [third]: marked(element, { from: 3 }),
  });
  const queries = (elements) => Object.entries(elements).map(([name, each]) => ({ name, in: "query", ...each }));
  const get = {
    parameters: queries({
      skip: marked({ schema: text }, { exclude: [2] }),
      ...chain({ schema: text }, ["max", "limit", "size"]),
      ...chain({ schema: text }, ["fax", "telefax", "other"], null),
    }),
    responses: {
      204: { ...answer(), headers: chain({ schema: text }, ["A", "B", "C"]) },
      ...chain(answer(), ["400", "409", "422"]),
    },
  };
  const made = await generated({ get }, {}, [1, 2, 3]);
  expect(made.diagnostics).toEqual([]);
  const source = made.source("Migrationv1Tov3");
  expect(source).toContain("next.actv3(skip, max, null)");
  expect(source).toContain('.renameHeader("C", "A")');
  expect(source).toContain('.when("422").status(400)');
});

test("with sealed responses, the warning of a new error is only about what no gap converts", async () => {
  const get = { responses: { ...OK, 409: marked(answer(), { from: 2 }) } };
  expect(await warningsOf({ get }, { useSealedResponseInterfaces: true, useSpringBoot3: true })).toEqual([
    expect.stringMatching(
      /^AV352 .* get it all the same if a filter sends it, or an exception handler that returns no record;/,
    ),
  ]);
});
