import { expect, test } from "vitest";
import { call } from "../cli/calling.ts";
import { scratchFolder, treeOf } from "../support/folders.ts";

const to = (name) => ({ $ref: `#/components/schemas/${name}` });
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const LEAF = { properties: { a: { type: "string" } } };

/** `level` gives the schemas of one level, of which the last is followed by a plain object. */
const levels = (count, level) => Object.assign({ [`S${count}`]: LEAF }, ...times(count, level));
const chain = (count, holding) => levels(count, (at) => ({ [`S${at}`]: holding(to(`S${at + 1}`)) }));

/** Two ways lead from each level to the next. */
const diamonds = (keyword, beside = () => ({})) =>
  levels(40, (at) => ({
    [`S${at}`]: { [keyword]: [to(`A${at}`), to(`B${at}`)] },
    [`A${at}`]: { [keyword]: [to(`S${at + 1}`)], ...beside(`a${at}`) },
    [`B${at}`]: { [keyword]: [to(`S${at + 1}`)], ...beside(`b${at}`) },
  }));

async function generate(schemas, versions = 1, line = "generate -o out") {
  const contract = {
    openapi: "3.1.0",
    info: { title: "T", version: "1" },
    "x-av-versions": { versions: times(versions, (index) => `${index + 1}`) },
    paths: {
      "/a": { post: { requestBody: { content: { "application/json": { schema: schemas.Body && to("Body") } } } } },
    },
    components: { schemas },
  };
  const folder = scratchFolder({ "api.json": JSON.stringify(contract) });
  return { ...(await call(folder, `${line} -i api.json`)), files: Object.keys(treeOf(folder)) };
}

test.each([
  ["100000 alternatives", diamonds("oneOf")],
  ["100000 alternatives", diamonds("anyOf")],
  ["thousands of models", diamonds("oneOf", (name) => ({ properties: { [name]: { type: "string" } } }))],
  ["choices within choices", chain(1000, (next) => ({ oneOf: [next, { type: "integer" }] }))],
  ["levels deep", chain(20_000, (items) => ({ items }))],
  ["times 500 versions", Object.fromEntries(times(700, (index) => [`S${index}`, LEAF])), 500],
])("a contract that grows after it is read is refused: %s", async (excess, schemas, versions = 1) => {
  const { exitCode, err, files } = await generate(schemas, versions);
  expect(err).toMatch(new RegExp(`^api.json\\S* error AV009: .*${excess}`, "m"));
  expect([exitCode, files]).toEqual([1, ["api.json"]]);
});

test.each([
  ["allOf", diamonds("allOf")],
  ["properties", chain(40, (next) => ({ properties: { a: next, b: next } }))],
])("many ways to one schema through %s cost no more than one", async (_, schemas) => {
  expect(await generate(schemas)).toMatchObject({ exitCode: 0 });
});

test.each(["diff", "report", "check --against api.json"])(
  "%s refuses a chain that only it finds too deep",
  async (line) => {
    // Innermost first, so that reading one list never has to read the next.
    const lists = Object.entries(chain(20_000, (items) => ({ items })))
      .slice(1)
      .reverse();
    const schemas = { S20000: LEAF, ...Object.fromEntries(lists), Body: { properties: { a: to("S0") } } };
    const { exitCode, err } = await generate(schemas, 2, line);
    expect([exitCode, err]).toEqual([1, expect.stringMatching(/^api.json: error AV009/)]);
  },
);
