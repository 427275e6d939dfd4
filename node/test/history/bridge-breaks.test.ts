import { describe, expect, test } from "vitest";
import { check } from "../../src/index.ts";
import { scratchFolder } from "../support/folders.ts";

const BODY = 'content: { application/json: { schema: { $ref: "#/components/schemas/User" } } }';
const OK = `responses: { "200": { description: OK, ${BODY} } }`;

/** `AV(…)` is a marker. */
function contract({ properties = "", operation = OK, paths = "", versions = "1, 2" }) {
  const text = `openapi: 3.0.3
info: { title: Shop, version: "1" }
x-av-versions: { versions: [${versions}] }
paths:
  /me: { post: { operationId: save, requestBody: { ${BODY} }, ${operation} } }
  ${paths}
components:
  schemas:
    User: { properties: { id: { type: string }, ${properties} } }
`;
  return text.replace(/AV\((.*?)\)/g, "x-av-versions: { $1 }");
}

async function guard(released, current, settings = {}, accepted = "format: 1") {
  const baseDir = scratchFolder({ "old.yaml": contract(released), "api.yaml": contract(current), "ok.yaml": accepted });
  const { diagnostics } = await check(
    { inputSpec: "api.yaml", against: "old.yaml", acceptedBreaks: "ok.yaml", bridges: true, ...settings },
    { baseDir },
  );
  return diagnostics.filter(({ code, severity }) => severity === "error" || code.startsWith("AV6"));
}

const text = (name, marker, more = "") => `${name}: { type: string, ${more} AV(${marker}) }, `;
const properties = (...all) => ({ properties: all.join("") });
const cityAnd = (marker) => properties(text("city", `to: 1, ${marker}`), text("town", "from: 2"));
const RENAMED = properties(text("city", "renamed: { 2: town }"));
const moved = (id, marker = "") => ({
  paths: `/old: { get: { operationId: report, AV(to: 1, ${marker}), ${OK} } }
  /new: { get: { operationId: ${id}, AV(from: 2), ${OK} } }
  /other: { get: { operationId: other, ${OK} } }`,
});
const parameter = (name, where, marker, schema = "") =>
  `{ name: ${name}, in: ${where}, schema: { type: string, ${schema} }, AV(${marker}) }`;
const parameters = (...all) => ({ operation: `parameters: [${all}], ${OK}` });
const tenant = (marker) =>
  parameters(parameter("tenant", "query", `to: 1, ${marker}`), parameter("X-Tenant", "header", "from: 2"));
const limit = (marker) => parameters(parameter("limit", "query", `from: 2, ${marker}`, "default: ten"));
const state = (keys, value = "") =>
  properties(text("state", `${keys} values: { lost: { from: 2, ${value} } }`, "enum: [sent, other, lost],"));
const name = (marker) =>
  properties(`name: { AV(to: 1), properties: { last: { type: string, ${marker} } } }, `, text("surname", "from: 2"));
const errors = (marker) => ({
  operation: `responses: { "204": { description: OK }, "400": { description: Bad, AV(to: 1, ${marker}) }, "422": { description: Bad, AV(from: 2) } }`,
});

// prettier-ignore
const BREAKS = [
  ["an operationId that paired two routes changes", moved("report"), moved("getReport"), "bridge-cut", "becomes: getReport"],
  ["an operation's `becomes` goes", moved("getReport", "becomes: getReport"), moved("getReport"), "bridge-cut", "becomes: getReport"],
  ["an operation is led to another", moved("getReport", "becomes: getReport"), moved("getReport", "becomes: other"), "bridge-cut", "becomes: getReport"],
  ["a rename is split into two properties", RENAMED, cityAnd(""), "bridge-loses-value", "becomes: town"],
  ["a property's `becomes` turns null", cityAnd("becomes: town"), cityAnd("becomes: null"), "bridge-loses-value", "becomes: town"],
  ["a parameter's `becomes` goes", tenant("becomes: header.X-Tenant"), tenant(""), "bridge-loses-value", "becomes: header.X-Tenant"],
  ["a property no longer moves out of an object that ends", name("AV(becomes: surname)"), name(""), "bridge-loses-value", "becomes: surname"],
  ["a status's `becomes` goes", errors('becomes: "422"'), errors(""), "bridge-changed", "undo it"],
  ["a default now applies to old requests", limit("before: null"), limit(""), "bridge-changed", "undo it"],
  ["a fallback changes", state("fallback: other,"), state("fallback: sent,"), "bridge-changed", "undo it"],
];

describe.each(BREAKS)("where %s", (_, released, current, kind, remedy) => {
  test("version 1 breaks, until the entry in the help accepts it", async () => {
    const found = await guard(released, current);
    expect(found).toMatchObject([{ code: "AV600", message: expect.stringContaining("breaks version 1 in") }]);
    expect(found[0].help).toContain(remedy);
    expect(found[0].help).toContain(`kind: ${kind},`);
    const entry = /`(- \{.*\})`/.exec(found[0].help)[1].replace("WHY", "Agreed");
    expect(await guard(released, current, {}, `format: 1\naccepted:\n  ${entry}`)).toEqual([]);
  });

  test("nothing breaks without bridges", async () => {
    expect(await guard(released, current, { bridges: false })).toEqual([]);
  });
});

// prettier-ignore
test.each([
  ["`becomes` takes over from `renamed`", RENAMED, cityAnd("becomes: town")],
  ["`renamed` takes over from `becomes`", cityAnd("becomes: town"), RENAMED],
  ["`becomes` takes over from an operationId", moved("report"), moved("getReport", "becomes: getReport")],
  ["a loss stays as it was", cityAnd(""), cityAnd("becomes: null")],
  ["a loss is mended", cityAnd("becomes: null"), cityAnd("becomes: town")],
  ["`before` says what `fallback` did", state("fallback: other,"), state("", "before: other")],
  ["version 1 alone gains a property", {}, properties(text("city", "to: 1"))],
  ["a new version drops a property", properties(text("city", "")), { ...properties(text("city", "to: 2")), versions: "1, 2, 3" }],
])("the bridges hold where %s", async (_, released, current) => {
  expect(await guard(released, current)).toEqual([]);
});

test("a value that a version excludes is not lost to the versions before it", async () => {
  const city = (marker) => ({ ...properties(text("city", marker)), versions: "1, 2, 3" });
  const found = await guard(city(""), city("exclude: [2]"));
  expect(found).toMatchObject([{ message: expect.stringContaining("was removed, which breaks version 2 in") }]);
});

test.each([
  [properties(text("city", "")), {}, "accept the loss with `becomes: null`"],
  [parameters(parameter("q", "query", "")), parameters(parameter("q", "query", "", "default: a")), "in `before`"],
  [properties(text("a", "", "enum: [b],")), properties(text("a", "", "enum: [b, c],")), "a `fallback`"],
])("with bridges, the help names the key that the next version needs: %j", async (released, current, advice) => {
  expect(await guard(released, current)).toMatchObject([{ help: expect.stringContaining(advice) }]);
});
