// Edits of a contract, each with the verdict that it must get. The tests hold the guard to them, and
// scripts/compare-oasdiff.mjs asks oasdiff about the same ones. Every edit is also made backwards.

const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const object = (properties, required) => ({ type: "object", properties, ...(required && { required }) });
const json = (schema) => ({ content: { "application/json": { schema } } });
const list = (items, more) => ({ type: "array", items, ...more });
const [string, integer, number] = ["string", "integer", "number"].map((type) => (more) => ({ type, ...more }));
const text = string();
const ok = (more) => ({ description: "OK", ...more });

const SCHEMAS = {
  Cat: object({ kind: text, lives: integer() }, ["kind"]),
  Dog: object({ kind: text, breed: text }, ["kind"]),
  Hound: object({ kind: text, breed: text }, ["kind"]),
  Fish: object({ kind: text, sort: text, fins: integer() }, ["kind"]),
};
const oauth = (tokenUrl) => ({
  type: "oauth2",
  flows: { clientCredentials: { tokenUrl, scopes: { read: "", write: "" } } },
});
const SCHEMES = { key: { type: "apiKey", in: "header", name: "X-Key" }, oauth: oauth("https://example.com/token") };

function contractOf({ path = "/things", method = "post", schemas, schemes, root, absent, ...operation }) {
  const things = { [method]: { operationId: "addThing", responses: { 200: ok() }, ...operation } };
  return {
    openapi: "3.0.3",
    info: { title: "Things", version: "1.0" },
    ...root,
    paths: { "/ping": { get: { responses: { 204: ok() } } }, ...(!absent && { [path]: things }) },
    components: { schemas: { ...SCHEMAS, ...schemas }, securitySchemes: { ...SCHEMES, ...schemes } },
  };
}

const [NARROWS, WIDENS, BOTH, NEITHER] = [[true, false], [false, true], [true, true], [false, false]]; // prettier-ignore
const pets = (...names) => ({ oneOf: names.map(ref) });
const contact = (...names) => ({
  ...object({ a: text, b: text, c: text }),
  ...(names.length > 0 && { anyOf: names.map((name) => ({ required: [name] })) }),
});
const tagged = (propertyName, dog) => ({
  ...pets("Cat", "Dog"),
  discriminator: { propertyName, mapping: { cat: ref("Cat").$ref, [dog]: ref("Dog").$ref } },
});

/** Name, before, after, and which values are lost or gained. These are tried in bodies, parameters and headers. */
// prettier-ignore
const SCALARS = [
  ["maxLength set", text, string({ maxLength: 5 }), NARROWS],
  ["maxLength lowered", string({ maxLength: 9 }), string({ maxLength: 5 }), NARROWS],
  ["minLength raised", string({ minLength: 1 }), string({ minLength: 2 }), NARROWS],
  ["minLength 0 spelled out", text, string({ minLength: 0 }), NEITHER],
  ["pattern set", text, string({ pattern: "^a" }), NARROWS],
  ["pattern changed", string({ pattern: "^a" }), string({ pattern: "^b" }), BOTH],
  ["string format set", text, string({ format: "uuid" }), NARROWS],
  ["date to date-time", string({ format: "date" }), string({ format: "date-time" }), BOTH],
  ["int32 to int64", integer({ format: "int32" }), integer({ format: "int64" }), WIDENS],
  ["float to double", number({ format: "float" }), number({ format: "double" }), WIDENS],
  ["integer to number", integer(), number(), WIDENS],
  ["integer to boolean", integer(), { type: "boolean" }, BOTH],
  ["minimum set", integer(), integer({ minimum: 1 }), NARROWS],
  ["minimum raised", number({ minimum: 0.5 }), number({ minimum: 1 }), NARROWS],
  ["maximum lowered", integer({ maximum: 9 }), integer({ maximum: 5 }), NARROWS],
  ["maximum made exclusive", number({ maximum: 9 }), number({ maximum: 9, exclusiveMaximum: true }), NARROWS],
  ["one integer bound respelled", integer({ minimum: 0, exclusiveMinimum: true }), integer({ minimum: 1 }), NEITHER],
  ["multipleOf set", integer(), integer({ multipleOf: 2 }), NARROWS],
  ["multipleOf doubled", number({ multipleOf: 0.25 }), number({ multipleOf: 0.5 }), NARROWS],
  ["multipleOf changed", integer({ multipleOf: 2 }), integer({ multipleOf: 3 }), BOTH],
  ["enum set", text, string({ enum: ["a"] }), NARROWS],
  ["enum value added", string({ enum: ["a"] }), string({ enum: ["a", "b"] }), WIDENS],
  ["enum reordered", string({ enum: ["a", "b"] }), string({ enum: ["b", "a"] }), NEITHER],
  ["made nullable", text, string({ nullable: true }), WIDENS],
  ["description added", text, string({ description: "Words" }), NEITHER],
  ["maxItems lowered", list(text, { maxItems: 9 }), list(text, { maxItems: 5 }), NARROWS],
  ["minItems set", list(text), list(text, { minItems: 1 }), NARROWS],
  ["items made unique", list(text), list(text, { uniqueItems: true }), NARROWS],
  ["enum value added to items", list(string({ enum: ["a"] })), list(string({ enum: ["a", "b"] })), WIDENS],
];

/** These are tried in bodies only. */
// prettier-ignore
const STRUCTURES = [
  ["integer to string", integer(), text, BOTH],
  ["string to array", text, list(text), BOTH],
  ["any value to string", {}, text, NARROWS],
  ["map values to number", { type: "object", additionalProperties: integer() }, { type: "object", additionalProperties: number() }, WIDENS],
  ["maxProperties set", { type: "object", additionalProperties: text }, { type: "object", additionalProperties: text, maxProperties: 3 }, NARROWS],
  ["oneOf member added", pets("Cat", "Dog"), pets("Cat", "Dog", "Fish"), WIDENS],
  ["anyOf member added", { anyOf: [text, integer()] }, { anyOf: [text, integer(), list(text)] }, WIDENS],
  ["oneOf reordered", pets("Cat", "Dog"), pets("Dog", "Cat"), NEITHER],
  ["oneOf member renamed", pets("Cat", "Dog"), pets("Cat", "Hound"), NEITHER],
  ["wrapped in oneOf", ref("Cat"), pets("Cat", "Dog"), WIDENS],
  ["discriminator value changed", tagged("kind", "dog"), tagged("kind", "hound"), BOTH],
  ["schema inlined", ref("Cat"), SCHEMAS.Cat, NEITHER],
  ["schema renamed", ref("Dog"), ref("Hound"), NEITHER],
  ["schema split into allOf", SCHEMAS.Cat, { allOf: [object({ kind: text }, ["kind"]), object({ lives: integer() })] }, NEITHER],
  ["minProperties set beside properties", object({ a: text }), { ...object({ a: text }), minProperties: 1 }, NARROWS],
  ["one of two properties demanded", contact(), contact("a", "b"), NARROWS],
  ["a third property will do too", contact("a", "b"), contact("a", "b", "c"), WIDENS],
  ["property made required", object({ a: text }), object({ a: text }, ["a"]), NARROWS],
];

const query = (more) => ({ parameters: [{ name: "q", in: "query", schema: text, ...more }] });
const header = (more) => ({ responses: { 200: ok({ headers: { "X-Rate": { schema: text, ...more } } }) } });
const sends = (schema, more) => ({ requestBody: { ...json(schema), ...more } });
const gets = (schema) => ({ responses: { 200: ok(json(schema)) } });
const POSITIONS = {
  "request property": [(value) => sends(object({ value })), "request"],
  "response property": [(value) => gets(object({ value })), "response"],
  "query parameter": [(schema) => query({ schema }), "request"],
  "response header": [(schema) => header({ schema }), "response"],
};

const types = (...names) => ({ content: Object.fromEntries(names.map((name) => [name, { schema: text }])) });
const form = (...schema) => ({
  requestBody: { content: { "application/x-www-form-urlencoded": { schema: object(...schema) } } },
});
const inPath = (name) => ({
  path: `/things/{${name}}`,
  parameters: [{ name, in: "path", required: true, schema: text }],
});
const statuses = (...codes) => ({ responses: Object.fromEntries(codes.map((code) => [code, ok()])) });
const needs = (...security) => ({ security });
const family = (...names) => ({
  Pet: { ...object({ kind: text }, ["kind"]), discriminator: { propertyName: "kind" } },
  ...Object.fromEntries(names.map((name) => [name, { allOf: [ref("Pet"), object({ [name]: text })] }])),
});
const tree = (size) => ({ ...gets(ref("Tree")), schemas: { Tree: object({ children: list(ref("Tree")), size }) } });
const webhook = (post) => ({
  root: { openapi: "3.1.0", webhooks: post ? { done: { post: { responses: { 200: ok() }, ...post } } } : {} },
});
const callback = (post) => ({ callbacks: { done: { "{$url}": { post: { responses: { 200: ok() }, ...post } } } } });
const [one, two] = [{ a: text }, { a: text, b: text }];
const only = (access) => ({ a: text, b: string({ [access]: true }) });

/** Name, before, after, whether it breaks, and whether the reverse does. */
// prettier-ignore
const OPERATIONS = [
  ["operation added", { absent: true }, {}, false, true],
  ["deprecated operation added", { absent: true }, { deprecated: true }, false, true],
  ["operation deprecated", {}, { deprecated: true }, false, false],
  ["operation moved", {}, { path: "/items" }, true, true],
  ["method changed", {}, { method: "put" }, true, true],
  ["operationId changed", {}, { operationId: "makeThing" }, false, false],
  ["base path changed", { root: { servers: [{ url: "/a" }] } }, { root: { servers: [{ url: "/b" }] } }, true, true],
  ["path variable renamed", inPath("id"), inPath("code"), false, false],
  ["optional parameter added", {}, query(), false, true],
  ["required parameter added", {}, query({ required: true }), true, true],
  ["parameter made required", query(), query({ required: true }), true, false],
  ["parameter renamed", query(), query({ name: "query" }), true, true],
  ["parameter moved to a header", query(), query({ in: "header" }), true, true],
  ["header's case changed", query({ in: "header" }), query({ in: "header", name: "Q" }), false, false],
  ["parameter from integer to string", query({ schema: integer() }), query(), false, true],
  ["parameter from one value to a list", query(), query({ schema: list(text) }), false, true],
  ["list parameter no longer exploded", query({ schema: list(text) }), query({ schema: list(text), explode: false }), true, true],
  ["single parameter no longer exploded", query(), query({ explode: false }), false, false],
  ["parameter's default set", query(), query({ schema: string({ default: "a" }) }), false, true],
  ["parameter's default changed", query({ schema: string({ default: "a" }) }), query({ schema: string({ default: "b" }) }), true, true],
  ["optional body added", {}, sends(text), false, true],
  ["required body added", {}, sends(text, { required: true }), true, true],
  ["body made required", sends(text), sends(text, { required: true }), true, false],
  ["request media type added", { requestBody: types("text/plain") }, { requestBody: types("text/plain", "text/csv") }, false, true],
  ["request media type made a range", { requestBody: types("text/plain") }, { requestBody: types("text/*") }, false, true],
  ["optional request property added", sends(object(one)), sends(object(two)), false, true],
  ["required request property added", sends(object(one)), sends(object(two, ["b"])), true, true],
  ["required read-only request property added", sends(object(one)), sends(object(only("readOnly"), ["b"])), false, false],
  ["request property made read-only", sends(object(two)), sends(object(only("readOnly"))), true, false],
  ["required form field added", form(one), form(two, ["b"]), true, true],
  ["optional response property added", gets(object(one)), gets(object(two)), false, true],
  ["required response property added", gets(object(one)), gets(object(two, ["b"])), false, true],
  ["required response property made write-only", gets(object(two, ["b"])), gets(object(only("writeOnly"), ["b"])), true, false],
  ["type changed in a recursive schema", tree(integer()), tree(text), true, true],
  ["discriminator's property changed", gets(tagged("kind", "dog")), gets(tagged("sort", "dog")), true, true],
  ["response subtype added", { ...gets(ref("Pet")), schemas: family("Bird") }, { ...gets(ref("Pet")), schemas: family("Bird", "Frog") }, true, false],
  ["request subtype added", { ...sends(ref("Pet")), schemas: family("Bird") }, { ...sends(ref("Pet")), schemas: family("Bird", "Frog") }, false, true],
  ["unused schema changed", { schemas: { Idle: text } }, { schemas: { Idle: integer() } }, false, false],
  ["response body added", {}, gets(text), false, true],
  ["response media type added", { responses: { 200: ok(types("text/plain")) } }, { responses: { 200: ok(types("text/plain", "text/csv")) } }, false, true],
  ["success status changed", statuses(200), statuses(201), true, true],
  ["success status added", statuses(200), statuses(200, 202), false, true],
  ["error status added", statuses(200), statuses(200, 404), false, false],
  ["optional response header added", {}, header(), false, true],
  ["required response header added", {}, header({ required: true }), false, true],
  ["response header made required", header(), header({ required: true }), false, true],
  ["webhook added", webhook(), webhook({}), false, true],
  ["webhook's property made required", webhook(sends(object(one))), webhook(sends(object(one, ["a"]))), false, true],
  ["callback's property made required", callback(sends(object(one))), callback(sends(object(one, ["a"]))), false, true],
  ["property of a callback's answer made required", callback(gets(object(one))), callback(gets(object(one, ["a"]))), true, false],
  ["security demanded", {}, needs({ key: [] }), true, false],
  ["security demanded at the root", {}, { root: needs({ key: [] }) }, true, false],
  ["security offered as a choice", {}, needs({}, { key: [] }), false, false],
  ["security alternative added", needs({ key: [] }), needs({ key: [] }, { oauth: [] }), false, true],
  ["second scheme demanded", needs({ key: [] }), needs({ key: [], oauth: [] }), true, false],
  ["scope demanded", needs({ oauth: ["read"] }), needs({ oauth: ["read", "write"] }), true, false],
  ["API key's header changed", needs({ key: [] }), { ...needs({ key: [] }), schemes: { key: { ...SCHEMES.key, name: "X-Token" } } }, true, true],
  ["token URL changed", needs({ oauth: [] }), { ...needs({ oauth: [] }), schemes: { oauth: oauth("https://example.com/new") } }, true, true],
  ["scheme renamed", needs({ key: [] }), { ...needs({ token: [] }), schemes: { key: undefined, token: SCHEMES.key } }, false, false],
];

const bothWays = ([name, before, after, breaks, reverseBreaks]) => [
  { name, before: contractOf(before), after: contractOf(after), breaks },
  { name: `${name}, undone`, before: contractOf(after), after: contractOf(before), breaks: reverseBreaks },
];

const placed = Object.entries(POSITIONS).flatMap(([position, [place, direction]]) =>
  [...SCALARS, ...(position.endsWith("property") ? STRUCTURES : [])].map(([name, before, after, [narrows, widens]]) => {
    const verdicts = direction === "request" ? [narrows, widens] : [widens, narrows];
    return [`${position}: ${name}`, place(before), place(after), ...verdicts];
  }),
);

export const EDITS = [...OPERATIONS, ...placed].flatMap(bothWays);
