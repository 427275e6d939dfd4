import { expect, test } from "vitest";
import { versionSuffixes, withVersion } from "../../src/spring/naming/version-suffix.ts";
import { accessorSuffix, pascalCase, variableName } from "../../src/spring/naming/words.ts";
import { generated } from "./generating.ts";

// These are the names that openapi-generator 7.0.1 gives, and that users' code depends on.

test.each([
  ["due_on", "dueOn", "DueOn"],
  ["@type", "atType", "AtType"],
  ["class", "propertyClass", "PropertyClass"],
  ["_id", "id", "Id"],
  ["return", "_return", "Return"],
  ["object", "_object", "Object"],
  ["2fa", "_2fa", "2fa"],
  ["URL", "URL", "URL"],
  ["UPPER_SNAKE", "UPPER_SNAKE", "UPPERSNAKE"],
  ["IPAddress", "ipAddress", "IpAddress"],
  ["xRay", "xRay", "xRay"],
  ["a:b", "aColonB", "aColonB"],
  ["+1", "plus1", "Plus1"],
  ["filter[a]", "filterA", "FilterA"],
  ["$ref", "$ref", "$Ref"],
  ["名前", "名前", "名前"],
])("the property %s is the field %s, with get%s", (name, field, suffix) => {
  expect([variableName(name), accessorSuffix(variableName(name))]).toEqual([field, suffix]);
});

test("a version is glued on before camel-casing, and 1.1 and 11 differ", () => {
  expect(versionSuffixes(["1", "1.0", "1.1", "11"].map((name) => ({ name })))).toEqual(["v1", "v10", "v11", "v11_0"]);
  expect([withVersion("order-items", "v10"), withVersion("{id}/", "v10")]).toEqual(["OrderItemsv10", "IdV10"]);
  expect(pascalCase("API01_Stuff")).toBe("API01Stuff");
});

const object = (name) => `{ properties: { ${name}: { type: string } } }`;
const list = (items) => `{ type: array, items: ${items} }`;
const map = (values) => `{ type: object, additionalProperties: ${values} }`;

test.each([
  [`1st: ${object("a")}, snake_case.name: ${object("a")}`, "Model1st SnakeCaseName"],
  [`Pet: ${object("a")}, PET: ${object("a")}, pet: ${object("a")}`, "PET1 Pet Pet2"],
  [`Café: ${object("a")}, 名: ${object("a")}`, "Cafe U540D"],
  [`X: { properties: { size: ${object("a")}, same: ${object("a")} } }`, "X XSize"],
  [`X: ${list(object("a"))}, Y: ${map(list(object("b")))}`, "XInner YValueInner"],
  [`X: { properties: { p: { title: my thing, properties: { q: ${object("a")} } } } }`, "MyThing MyThingQ X"],
  [`X: { oneOf: [${object("a")}, { properties: { q: ${object("b")} } }] }`, "X XOneOf XOneOf1 XOneOf1Q"],
  [
    `X: { allOf: [{ properties: { p: ${object("a")}, l: ${list(object("b"))}, m: ${map(object("c"))} } }] }`,
    "X XAllOfL XAllOfM XAllOfP",
  ],
  [`X: { allOf: [{ title: Part, properties: { p: ${object("a")} } }] }`, "PartP X"],
  [
    `X: { properties: { p: { allOf: [${object("a")}, { properties: { l: ${list(object("b"))} } }] } } }`,
    "X XP XPAllOfLInner",
  ],
  [`X: { allOf: [{ properties: { l: ${list(`{ properties: { p: ${object("a")} } }`)} } }] }`, "X XAllOfL XAllOfP"],
  [`X: { anyOf: [${object("a")}, { properties: { q: ${object("b")} } }] }`, "X XAnyOf1Q"],
])("%s gives %s", async (schemas, names) => {
  expect((await generated(schemas)).models.join(" ")).toBe(names);
});

test("an operation names its inline models", async () => {
  const json = (name) => `content: { application/json: { schema: ${object(name)} } }`;
  const top = `paths:
  /folders/{folderId}:
    get: { responses: { default: { description: D, ${json("a")} } } }
    put:
      operationId: save_it
      parameters: [{ name: filter, in: query, schema: ${object("b")} }]
      requestBody: { ${json("c")} }
      responses: { 200: { description: D, ${json("d")} } }`;
  expect((await generated("", {}, { top })).models).toEqual([
    "FoldersFolderIdGetDefaultResponse",
    "SaveIt200Response",
    "SaveItFilterParameter",
    "SaveItRequest",
  ]);
});

test.each([
  ["[on-hold, inProgress, 2nd]", "ON_HOLD INPROGRESS _2ND"],
  ["[order_new, order_old]", "NEW OLD"],
  ['["", $, ">=", "?!"]', "EMPTY DOLLAR GREATER_THAN_OR_EQUAL_TO QUESTION_MARK_EXCLAMATION"],
  ["[x, a-b, a_b, A_B]", "X A_B A_B2 A_B3"],
  ["[-1.2, 3]", "NUMBER_MINUS_1_DOT_2 NUMBER_3"],
  ["[да, нет]", "ДА НЕТ"],
  ["[1, 2], x-enum-varnames: [one, class]", "one _class"],
])("the enum %s has %s", async (values, constants) => {
  const { source } = await generated(`E: { enum: ${values} }`);
  const listed = /enum E \{(.*?);/.exec(source("E"))[1];
  expect(listed.match(/(?<![\w"]|new )[\p{L}\d_]+(?=\()/gu).join(" ")).toBe(constants);
});

test("nested enums and adders are named by their property", async () => {
  const values = "{ enum: [a] }";
  const properties = `status: ${values}, tags: ${list(values)}, grid: ${list(list(values))}, by: ${map(values)}`;
  const source = (await generated(`A: { properties: { ${properties} } }`)).source("A");
  expect(source.match(/(?<=enum )\w+/g)).toEqual(["StatusEnum", "TagsEnum", "GridEnum", "InnerEnum"]);
  expect(source.match(/\w+Item\b/g)).toEqual(["addTagsItem", "addGridItem", "putByItem"]);
});

test("a constructor takes its own properties, what allOf refers to, what it spells out, and then the inherited", async () => {
  const needs = (name) => `required: [${name}], properties: { ${name}: { type: string } }`;
  const { source } = await generated(`Top: { ${needs("top")}, discriminator: { propertyName: top } },
    Mid: { allOf: [#Top , { ${needs("mid")} }] }, Mixin: { ${needs("mixin")} },
    Low: { ${needs("own")}, allOf: [{ ${needs("inline")} }, #Mid , #Mixin ] }`);
  expect(source("Low")).toContain(
    "Low(String own, String mixin, String inline, String top, String mid) { super(mid, top);",
  );
});
