import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { CHANGE_KINDS } from "../../src/history/compare/change-kinds.ts";
import { diff } from "../../src/index.ts";
import { call } from "../cli/calling.ts";
import { scratchFolder } from "../support/folders.ts";

const fixtures = fileURLToPath(new URL("fixtures", import.meta.url));
const shop = (flags) => call(fixtures, `diff -i shop.yaml ${flags}`);

test("tells the changes by operation, the breaking ones first, and a rename as a rename", async () => {
  expect(await shop("--from 2 --to v3.0")).toEqual({
    exitCode: 0,
    err: "",
    out: `Bookshop API: changes from 2.0 to 3.0
2 breaking and 6 compatible changes in 6 operations
Version 2.0 is deprecated as of 2026-06-01 and has its sunset on 2027-06-01. See https://example.com/upgrade

Breaking changes

  GET /books  Search the catalogue
    - request: query parameter \`max\` was renamed to limit
    - response 200: property \`Book.author\` was renamed to writer

Compatible changes

  GET /books  Search the catalogue
    - request: query parameter \`language\` was added

  GET /books/{isbn}/cover  Get the cover
    - operation was deprecated

  POST /orders  Place an order
    - request: property \`Order.wrapping\` was added

  PATCH /orders/{id}  Change an order
    - request: property \`Order.wrapping\` was added

  GET /books/{isbn}/reviews  List the reviews
    - operation was added

  DELETE /orders/{id}  Cancel an order
    - operation was added
`,
  });
});

test("JSON is what the library gives, and by default tells the newest step", async () => {
  const { changelog } = await diff({ inputSpec: "shop.yaml" }, { baseDir: fixtures });
  expect(JSON.parse((await shop("--format json")).out)).toEqual(changelog);
  expect(changelog).toMatchObject({ format: 1, from: { name: "3.0" }, to: { name: "4.0" } });
  expect(changelog.operations.map(({ id, status, breaking }) => `${id} ${status} ${breaking}`)).toEqual([
    "getCover removed true",
    "placeOrder changed true",
    "changeOrder changed true",
    "listReviews changed false",
  ]);
  expect(changelog.operations[1].changes[0]).toEqual({
    kind: "became-required",
    breaking: true,
    part: "request",
    noun: "property",
    element: "Order.email",
    phrase: "became required",
    text: "property `Order.email` became required",
    reason: "requests without it are now refused",
  });
});

test("goes backwards too, and finds nothing between a version and itself", async () => {
  expect((await shop("--from 3.0 --to 2.1")).out).toContain("`Book.writer` was renamed to author");
  expect((await shop("--from 3.0 --to 3.0")).out).toBe("Bookshop API: changes from 3.0 to 3.0\nNo changes\n");
});

test.each(["--from 9", "--to 1.0"])("%s is a mistake in the call, and the versions are listed", async (flags) => {
  expect(await shop(flags)).toEqual({ exitCode: 2, out: "", err: expect.stringContaining("1.0, 2.0, 2.1, 3.0, 4.0") });
});

const from2 = { "x-av-versions": { from: "2.0" } };
const answering = (content) => ({ responses: { 200: { description: "OK", content } } });
const contractWith = (get, schemas) =>
  scratchFolder({
    "api.json": JSON.stringify({ openapi: "3.1.0", info: {}, paths: { "/a": { get } }, components: { schemas } }),
  });

test("contract text stays text in Markdown and on a terminal", async () => {
  const name = "a`b\n# <i>\x1b[2J";
  const cwd = contractWith({ summary: "<img src=x>\n[a](b) *c*", parameters: [{ name, in: "query", ...from2 }] });
  expect((await call(cwd, "diff -i api.json --format markdown")).out).toBe(
    "# Changes from 1.0 to 2.0\n\n0 breaking and 1 compatible change in 1 operation.\n\n## Compatible changes\n\n" +
      "### `GET /a` \\<img src=x\\> \\[a\\](b) \\*c\\*\n\n" +
      "- request: query parameter `` a`b\\n# <i>\\x1b[2J `` was added\n",
  );
  expect((await call(cwd, "diff -i api.json")).out).not.toContain("\x1b");
});

async function toldOf(get, schemas) {
  const { changelog } = await diff({ inputSpec: "api.json" }, { baseDir: contractWith(get, schemas) });
  return changelog.operations.flatMap(({ changes }) => changes.map(({ part, text }) => `${part}: ${text}`));
}

const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const grown = { properties: { a: { type: "string" }, b: { type: "string", ...from2 } } };

test("an inline schema is named by the way to it, and a media type only where it matters", async () => {
  const schema = { properties: { from: grown, stops: { type: "array", items: grown } } };
  expect(await toldOf(answering({ "application/json": { schema }, "application/xml": { schema } }))).toEqual([
    "response 200: property `from.b` was added",
    "response 200: property `stops[].b` was added",
  ]);
  expect(await toldOf(answering({ "application/json": { schema: grown }, "text/plain": {} }))).toEqual([
    "response 200 (application/json): property `b` was added",
  ]);
});

test("an inherited property is told once, by its parent's name", async () => {
  const Pet = { ...grown, discriminator: { propertyName: "a" } };
  const [Cat, Dog] = [{ allOf: [ref("Pet")] }, { allOf: [ref("Pet"), { properties: { c: from2 } }] }];
  expect(await toldOf(answering({ "application/json": { schema: ref("Pet") } }), { Pet, Cat, Dog })).toEqual([
    "response 200: property `Pet.b` was added",
    "response 200: property `Dog.c` was added",
  ]);
});

test("a change is found at the end of a long ring of schemas that all refer to each other twice", async () => {
  const link = (at) => ({ properties: { left: ref(`S${at}`), right: ref(`S${at}`) } });
  const schemas = Object.fromEntries(Array.from({ length: 300 }, (_, at) => [`S${at}`, link(at + 1)]));
  schemas.S300 = { properties: { ...grown.properties, first: ref("S0") } };
  expect(await toldOf(answering({ "application/json": { schema: ref("S0") } }), schemas)).toEqual([
    "response 200: property `S300.b` was added",
  ]);
});

test("docs/history.md lists every kind of change", () => {
  const page = readFileSync(new URL("../../../docs/history.md", import.meta.url), "utf8");
  expect(CHANGE_KINDS.filter((kind) => !page.includes(`\`${kind}\``))).toEqual([]);
});

test("shows where each element goes, and the key that says so", async () => {
  const { out } = await call(fixtures, "diff -i successors.yaml");
  expect(
    out
      .split("\n")
      .filter((line) => line.includes("- "))
      .map((line) => line.trim().slice(2)),
  ).toEqual([
    "operation moved from POST /readers to POST /members (becomes: addMember)",
    "request: query parameter `branch` moved to header.X-Branch (becomes: header.X-Branch)",
    "request: query parameter `card` moved to body.cardNumber (becomes: body.cardNumber)",
    "request: property `Member.fax` was removed (becomes: null)",
    'request: property `Member.plan` was added, and is required (before: "basic")',
    "request: property `Member.city` moved to address.city (becomes: address.city)",
    "response 200: header `X-Loans` was renamed to Loan-Count (becomes: Loan-Count)",
    'response 200: schema `Standing`: enum value "blocked" was added',
    'response 200: schema `Standing`: enum value "paused" was added (before: good)',
    'response 200: schema `Standing`: enum value "merged" was added (fallback: other)',
    "response `400` became 422 (becomes: 422)",
    "response 422: media type `application/json` became application/problem+json (becomes: application/problem+json)",
    "operation: operationId went from addReader to addMember",
    "request: query parameter `limit` was added (before: null)",
    "request: schema `Reader` became Member (becomes: Member)",
    "request: property `Member.address` was added",
    "request: property `Member.cardNumber` was added",
    'response 200: schema `Standing`: enum value "barred" was replaced (becomes: blocked)',
    "response `409` was added (before: 400)",
  ]);
});

test("an operation follows its operationId when another takes its route, and path variables their names", async () => {
  const { changelog } = await diff({ inputSpec: "reused-routes.yaml" }, { baseDir: fixtures });
  expect(changelog.operations.map(({ id, changes }) => [id, ...changes.map(({ text }) => text)])).toEqual([
    ["trashDoc", "operation moved from DELETE /docs to POST /trash"],
    [
      "member",
      "operation moved from GET /members/{user}/{team} to GET /members/{team}/{userId}",
      "path parameter `user` was renamed to userId",
    ],
    ["orders", "query parameter `tenant` moved to header.tenant"],
    ["purgeDoc", "operation was added"],
  ]);
});
