/** Edits outside an operation's own schemas: a webhook's security, a form's encoding and free keys, distant schemas. */
import { describe, expect, test } from "vitest";
import { Comparison } from "../../src/history/compare/comparison.ts";
import { overviewOf } from "../../src/history/report/overview.ts";
import { pack, unpackApi } from "../../src/history/report/packing.ts";
import { check, diff, generate } from "../../src/index.ts";
import { Run } from "../../src/run/run.ts";
import { readApis } from "../../src/run/versions.ts";
import { scratchFolder } from "../support/folders.ts";

const text = { type: "string" };
const responses = { 204: { description: "OK" } };
const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const key = (name) => ({ type: "apiKey", in: "header", name });
const document = ({ schemas = {}, header = "X-Key", ...more }) => ({
  openapi: "3.2.0",
  info: { title: "T", version: "1" },
  components: { schemas, securitySchemes: { key: key(header), other: key("X-Other") } },
  ...more,
});
const posting = (type, media, more = {}) =>
  document({ paths: { "/a": { post: { requestBody: { content: { [type]: media } }, responses } } }, ...more });

async function breaksOf(before, after, accepted?) {
  const files = { "old.json": before, "new.json": after, "accepted.json": { format: 1, accepted } };
  const baseDir = scratchFolder(
    Object.fromEntries(Object.entries(files).map(([name, it]) => [name, JSON.stringify(it)])),
  );
  const settings = { inputSpec: "new.json", against: "old.json", acceptedBreaks: "accepted.json" };
  const { diagnostics } = await check(settings, { baseDir });
  return diagnostics
    .filter(({ code }) => code.startsWith("AV6"))
    .map(({ message }) => message.split(", which breaks")[0]);
}

/** Each row has what the edit breaks, and what the reverse edit does. */
function testEdits(contractOf, rows) {
  test.each(rows)("from %j to %j", async (before, after, breaks, reverse) => {
    const expected = (words) => (words ? [expect.stringContaining(words)] : []);
    expect(await breaksOf(contractOf(before), contractOf(after))).toEqual(expected(breaks));
    expect(await breaksOf(contractOf(after), contractOf(before))).toEqual(expected(reverse));
  });
}

const webhook = (post, header?) => document({ webhooks: { done: { post: { responses, ...post } } }, header });
const callback = (post, header?) => {
  const callbacks = { done: { "{$url}": { post: { responses, ...post } } } };
  return document({ paths: { "/a": { post: { responses, callbacks } } }, header });
};

describe.each([
  ["a webhook", webhook],
  ["a callback", callback],
])("the security of %s", (_, contractOf) => {
  const [one, other] = [{ key: [] }, { other: [] }];
  testEdits(
    ({ header, ...post }) => contractOf(post, header),
    [
      [{ security: [one] }, {}, "went from key to none", undefined],
      [{ security: [one] }, { security: [other] }, "went from key to other", "went from other to key"],
      [{ security: [one] }, { security: [one, other] }, "to key or other", undefined],
      [{ security: [{ ...one, ...other }] }, { security: [one] }, "went from key and other", undefined],
      [{ security: [one] }, { security: [one], header: "X-New" }, "x-new", "x-new"],
    ],
  );
});

const form = ({ keys, more = {} }) =>
  posting("application/x-www-form-urlencoded", {
    schema: { properties: { a: text, ...more }, additionalProperties: keys },
  });

describe("the free keys of a form", () => {
  testEdits(form, [
    [{ keys: text }, { keys: { ...text, maxLength: 3 } }, "form field `*`: maxLength", undefined],
    [{ keys: text }, { keys: { type: "integer" } }, "form field `*`: type", undefined],
    [{ keys: true }, { keys: { type: "integer" } }, "form field `*` was a free key", undefined],
    [{ keys: text }, { keys: false }, "additionalProperties: false was added", undefined],
    [{ keys: text }, { keys: text, more: { b: { type: "integer" } } }, "`b` was a free key", "`b` was removed"],
    [{ keys: true }, { keys: true, more: { b: text } }, undefined, "`b` was removed"],
    [
      { keys: { properties: { x: text } } },
      { keys: { properties: { x: text }, required: ["x"] } },
      "required",
      undefined,
    ],
  ]);

  test("a form that is closed needs no more than the accepted break that it always did", async () => {
    const entry = { kind: "constraint-changed", value: "additionalProperties", versions: ["1"], reason: "Unused" };
    expect(await breaksOf(form({ keys: text }), form({ keys: false }), [entry])).toEqual([]);
  });
});

describe.each([
  ["named", (contentType) => ({ schema: { properties: { photo: {} } }, encoding: { photo: { contentType } } })],
  ["ordered", (contentType) => ({ prefixEncoding: [{ contentType }] })],
])("the contentType of a %s part", (kind, mediaOf) => {
  testEdits(
    (contentType) => posting(`multipart/${kind === "named" ? "form-data" : "mixed"}`, mediaOf(contentType)),
    [
      ["image/png", "image/jpeg", "contentType went from image/png to image/jpeg", "to image/png"],
      ["image/png, image/jpeg", "image/png", "contentType", undefined],
      ["image/png, image/jpeg", "image/JPEG,image/png", undefined, undefined],
      ["image/*", "image/png", "contentType", undefined],
      [undefined, "image/png", "contentType", undefined],
    ],
  );
});

/** `Link0` leads through 12 references to `last`, and back to itself. */
const chain = (last) => ({
  ...Object.fromEntries(
    Array.from({ length: 12 }, (_, at) => [`Link${at}`, { properties: { next: ref(`Link${at + 1}`) } }]),
  ),
  Link12: { properties: { first: ref("Link0"), last } },
});
const constrained = (schema, schemas) => posting("application/json", { schema }, { schemas });

describe("a schema that a keyword reaches through many references", () => {
  testEdits(
    (last) => constrained({ type: "array", contains: ref("Link0") }, chain(last)),
    [
      [text, { ...text, maxLength: 3 }, "contains changed", "contains changed"],
      [text, { ...text, description: "Words" }, undefined, undefined],
    ],
  );

  describe("or through a short cycle", () => {
    testEdits(
      (more) =>
        constrained(
          { type: "array", contains: ref("Tree") },
          { Tree: { properties: { up: ref("Tree"), a: { ...text, ...more } } } },
        ),
      [[{ maxLength: 3 }, {}, undefined, "contains changed"]],
    );
  });
});

test("the changelog and the report name them", async () => {
  const later = (fields) => ({ "x-av-versions": { definitions: { 2: fields } } });
  const media = {
    schema: {
      properties: { photo: {} },
      additionalProperties: { properties: { x: { ...text, ...later({ maxLength: 3 }) } } },
    },
    ...later({ encoding: { photo: { contentType: "image/png" } } }),
  };
  const contract = posting("multipart/form-data", media, {
    webhooks: { done: { post: { responses, security: [{ key: [] }], ...later({ security: [] }) } } },
    schemas: chain({ ...text, ...later({ maxLength: 3 }) }),
  });
  const deep = { content: { "application/json": { schema: { type: "array", contains: ref("Link0") } } } };
  Object.assign(contract, { paths: { ...contract["paths"], "/b": { post: { requestBody: deep, responses } } } });
  const baseDir = scratchFolder({ "api.json": JSON.stringify(contract) });
  const { changelog } = await diff({ inputSpec: "api.json" }, { baseDir });
  const run = new Run({ settings: { inputSpec: "api.json" }, baseDir });
  const apis = await readApis(run, await run.readOptions());
  const packed = JSON.parse(JSON.stringify(pack(overviewOf(apis), apis)));
  const onPage = new Comparison(unpackApi(packed, 0), unpackApi(packed, 1)).operations();
  const phrases = [
    "contains changed",
    "contentType image/png was added",
    "maxLength 3 was added",
    "went from key to none",
  ];
  for (const operations of [changelog?.operations ?? [], onPage])
    expect(operations.flatMap(({ changes }) => changes.map(({ phrase }) => phrase)).sort()).toEqual(phrases);
});

test("a bridge warns of a part's new contentType", async () => {
  const later = { "x-av-versions": { definitions: { 2: { encoding: { photo: { contentType: "image/png" } } } } } };
  const contract = posting("multipart/form-data", { schema: { properties: { photo: {} } }, ...later });
  const baseDir = scratchFolder({ "api.json": JSON.stringify(contract) });
  const { diagnostics } = await generate({ inputSpec: "api.json", output: "out", bridges: true }, { baseDir });
  expect(diagnostics.filter(({ code }) => code === "AV356").map(({ message }) => message)).toEqual([
    expect.stringContaining("contentType"),
  ]);
});
