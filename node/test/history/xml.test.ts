import { expect, test } from "vitest";
import { check } from "../../src/index.ts";
import { scratchFolder } from "../support/folders.ts";

const text = (xml) => ({ type: "string", xml });
const list = (xml, itemXml) => ({ type: "array", xml, items: text(itemXml) });
const ref = (name) => ({ $ref: `#/components/schemas/${name}` });

function contractOf({ name = "Pet", root, value = text(), city = text() }, mediaType) {
  const content = { [mediaType]: { schema: ref(name) } };
  return JSON.stringify({
    openapi: "3.0.3",
    info: { title: "Pets", version: "1" },
    paths: { "/pet": { get: { responses: { 200: { description: "OK", content } } } } },
    components: {
      schemas: {
        [name]: { type: "object", xml: root, properties: { value, mother: ref(name), home: ref("Home") } },
        Home: { type: "object", properties: { city } },
      },
    },
  });
}

async function breaksOf(before, after, mediaType = "application/xml") {
  const baseDir = scratchFolder({
    "old.json": contractOf(before, mediaType),
    "new.json": contractOf(after, mediaType),
  });
  const { diagnostics } = await check({ inputSpec: "new.json", against: "old.json", withXml: true }, { baseDir });
  return diagnostics.filter(({ severity }) => severity === "error").map(({ message }) => message);
}

test.each([
  ["an element becomes an attribute", {}, { value: text({ attribute: true }) }, "<value> to @value"],
  ["an element is renamed", {}, { value: text({ name: "v" }) }, "<value> to <v>"],
  ["a nested element gets a namespace", {}, { city: text({ namespace: "urn:a" }) }, "<city> to <{urn:a}city>"],
  ["a list is wrapped", { value: list() }, { value: list({ wrapped: true }) }, "<value> to <value><value>"],
  ["a list's items are renamed", { value: list() }, { value: list({}, { name: "v" }) }, "<value> to <v>"],
  ["the body's schema is renamed", {}, { name: "Animal" }, "<Pet> to <Animal>"],
])("the guard refuses XML in which %s, and passes the same edit in JSON", async (_, before, after, phrase) => {
  expect(await breaksOf(before, after)).toEqual([expect.stringContaining(`went from ${phrase} in XML`)]);
  expect(await breaksOf(before, after, "application/json")).toEqual([]);
});

test.each([
  ["spells out a name", {}, { value: text({ name: "value" }) }],
  [
    "changes only a prefix",
    { value: text({ namespace: "urn:a" }) },
    { value: text({ namespace: "urn:a", prefix: "a" }) },
  ],
  ["names a list that has no wrapper", { value: list() }, { value: list({ name: "values" }) }],
  ["renames a schema that keeps its XML name", { root: { name: "pet" } }, { name: "Animal", root: { name: "pet" } }],
])("an edit that %s passes", async (_, before, after) => {
  expect(await breaksOf(before, after)).toEqual([]);
});
