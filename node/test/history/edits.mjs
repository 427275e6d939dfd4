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

function contractOf({ path = "/things", method = "post", schemas, schemes, root, absent, beside, ...operation }) {
  const things = { [method]: { operationId: "addThing", responses: { 200: ok() }, ...operation }, ...beside };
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
  ["maxLength that all enum values meet", string({ enum: ["ab", "c"] }), string({ enum: ["ab", "c"], maxLength: 2 }), NEITHER],
  ["maxLength that an enum value exceeds", string({ enum: ["ab", "c"] }), string({ enum: ["ab", "c"], maxLength: 1 }), NARROWS],
  ["format that all enum values have", string({ enum: ["2024-02-29"] }), string({ enum: ["2024-02-29"], format: "date" }), NEITHER],
  ["format that an enum value lacks", string({ enum: ["2025-02-29"] }), string({ enum: ["2025-02-29"], format: "date" }), NARROWS],
  ["pattern that all enum values match", string({ enum: ["ab", "ac"] }), string({ enum: ["ab", "ac"], pattern: "^a" }), NEITHER],
  ["length of a uuid spelled out", string({ format: "uuid" }), string({ format: "uuid", minLength: 36, maxLength: 36 }), NEITHER],
  ["int32 for a small range", integer({ minimum: 0, maximum: 9 }), integer({ minimum: 0, maximum: 9, format: "int32" }), NEITHER],
  ["int32 for an open range", integer({ minimum: 0 }), integer({ minimum: 0, format: "int32" }), NARROWS],
  ["range of int32 spelled out", integer({ format: "int32" }), integer({ format: "int32", maximum: 2147483647 }), NEITHER],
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

const abc = (more) => ({ ...object({ a: text, b: text, c: text }), ...more });
const tuple = (prefixItems, more) => ({ type: "array", prefixItems, ...more });
const patterned = (pattern) => ({
  type: "object",
  patternProperties: { [pattern]: text },
  additionalProperties: false,
});
const ifA = (value, then) => abc({ if: { properties: { a: { const: value } } }, then });
const [card, bank] = [object({ pan: text }, ["pan"]), object({ iban: text }, ["iban"])];
const short = (maxLength) => ({ oneOf: [string({ maxLength }), string({ minLength: 9 })] });
const open = (additionalProperties, more) => ({ ...object({ a: text, ...more }), additionalProperties });

/** Keywords that Java types do not show. These are tried in bodies of OpenAPI 3.1. */
// prettier-ignore
const CONSTRAINTS = [
  ["object closed", abc(), abc({ additionalProperties: false }), NARROWS],
  ["object closed by the other keyword", abc({ additionalProperties: false }), abc({ unevaluatedProperties: false }), NEITHER],
  ["free-form object closed", { type: "object" }, { type: "object", additionalProperties: false }, NARROWS],
  ["closed object wrapped in oneOf", abc({ additionalProperties: false }), { oneOf: [abc({ additionalProperties: false }), text] }, WIDENS],
  ["maxProperties set on a free-form object", { type: "object" }, { type: "object", maxProperties: 2 }, NARROWS],
  ["dependentRequired set", abc(), abc({ dependentRequired: { a: ["b"] } }), NARROWS],
  ["dependentRequired extended", abc({ dependentRequired: { a: ["b"] } }), abc({ dependentRequired: { a: ["b", "c"] } }), NARROWS],
  ["dependentRequired of what is required anyway", abc({ required: ["b"] }), abc({ required: ["b"], dependentRequired: { a: ["b"] } }), NEITHER],
  ["dependentRequired respelled", abc({ dependentRequired: { a: ["b"] } }), abc({ dependentSchemas: { a: { required: ["b"] } } }), NEITHER],
  ["dependentSchemas limits a property", abc(), abc({ dependentSchemas: { a: { properties: { b: { maxLength: 1 } } } } }), NARROWS],
  ["undeclared property required", abc(), abc({ required: ["z"] }), NARROWS],
  ["positions swapped", tuple([text, integer()]), tuple([integer(), text]), BOTH],
  ["position added", tuple([text]), tuple([text, text]), NARROWS],
  ["position described", tuple([text, integer()]), tuple([string({ description: "Words" }), integer()]), NEITHER],
  ["position's schema inlined", tuple([ref("Cat"), text]), tuple([SCHEMAS.Cat, text]), NEITHER],
  ["contains set", list(text), list(text, { contains: { const: "a" } }), NARROWS],
  ["minContains raised", list(text, { contains: { const: "a" } }), list(text, { contains: { const: "a" }, minContains: 2 }), NARROWS],
  ["propertyNames limited", { type: "object", propertyNames: { maxLength: 9 } }, { type: "object", propertyNames: { maxLength: 5 } }, NARROWS],
  ["pattern of names changed", patterned("^a"), patterned("^b"), BOTH],
  ["not set", text, string({ not: { const: "a" } }), NARROWS],
  ["not extended", string({ not: { const: "a" } }), string({ not: { enum: ["a", "b"] } }), NARROWS],
  ["not set without a type", {}, { not: { type: "string" } }, NARROWS],
  ["if set", abc(), ifA("x", { required: ["b"] }), NARROWS],
  ["then tightened", ifA("x", { required: ["b"] }), ifA("x", { required: ["b", "c"] }), NARROWS],
  ["if changed", ifA("x", { required: ["b"] }), ifA("y", { required: ["b"] }), BOTH],
  ["enum of lists set", list(text), list(text, { enum: [["a"]] }), NARROWS],
  ["limit in a oneOf of strings lowered", short(5), short(3), NARROWS],
  ["oneOf of objects to anyOf", { oneOf: [card, bank] }, { anyOf: [card, bank] }, WIDENS],
  ["oneOf of named objects to anyOf", pets("Cat", "Fish"), { anyOf: [ref("Cat"), ref("Fish")] }, WIDENS],
  ["oneOf of different types to anyOf", { oneOf: [text, integer()] }, { anyOf: [text, integer()] }, NEITHER],
  ["oneOf of overlapping lists to anyOf", { oneOf: [list(text), list(integer())] }, { anyOf: [list(text), list(integer())] }, WIDENS],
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
const formOf = (schema) => ({ requestBody: { content: { "multipart/form-data": { schema } } } });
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
const answers = (bodies) => ({
  responses: Object.fromEntries(Object.entries(bodies).map(([code, name]) => [code, ok(name && json(ref(name)))])),
});
const variables = (path) => ({
  path,
  parameters: path.match(/(?<=\{)\w+/g).map((name) => ({ name, in: "path", required: true, schema: text })),
});
const twoOperations = (post, put) => ({ operationId: post, beside: { put: { operationId: put, ...statuses(200) } } });
const in31 = (edit) => ({ ...edit, root: { openapi: "3.1.0" } });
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
  ["parameter's default set", query(), query({ schema: string({ default: "a" }) }), true, true],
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
  ["success with another body added", answers({ 201: "Cat" }), answers({ 201: "Cat", 202: "Dog" }), true, true],
  ["success with the same body added", answers({ 201: "Dog" }), answers({ 200: "Hound", 201: "Dog" }), false, true],
  ["success without a body added", answers({ 200: "Cat" }), answers({ 200: "Cat", 204: undefined }), true, true],
  ["error replaced", answers({ 200: "Cat", 400: "Dog" }), answers({ 200: "Cat", 422: "Dog" }), true, true],
  ["error widened to its range", answers({ 200: "Cat", 400: "Dog" }), answers({ 200: "Cat", "4XX": "Dog" }), false, false],
  ["error carved out of default", answers({ 200: "Cat", default: "Dog" }), answers({ 200: "Cat", 404: "Fish", default: "Dog" }), true, true],
  ["error carved out of its range", answers({ 200: "Cat", "4XX": "Dog" }), answers({ 200: "Cat", 404: "Fish", "4XX": "Dog" }), true, true],
  ["error spelled out beside default", answers({ 200: "Cat", default: "Dog" }), answers({ 200: "Cat", 404: "Dog", default: "Dog" }), false, false],
  ["path variables swapped", variables("/things/{a}/{b}"), variables("/things/{b}/{a}"), true, true],
  ["path variables swapped and one renamed", variables("/things/{a}/{b}"), variables("/things/{b}/{c}"), true, true],
  ["path variable given another's name", variables("/things/{id}/parts/{part}"), variables("/things/{thing}/parts/{id}"), false, false],
  ["routes of two operations swapped", twoOperations("trash", "purge"), twoOperations("purge", "trash"), true, true],
  ["request property's default set", sends(object(one)), sends(object({ a: string({ default: "x" }) })), true, true],
  ["response property's default set", gets(object(one)), gets(object({ a: string({ default: "x" }) })), false, false],
  ["free request key given a type", sends(open(true)), sends(open(true, { b: text })), true, true],
  ["free request key declared as it was", sends(open(text)), sends(open(text, { b: text })), false, true],
  ["free request key declared with a limit", sends(open(text)), sends(open(text, { b: string({ maxLength: 3 }) })), true, true],
  ["free request key declared as another object", sends(open(ref("Cat"))), sends(open(ref("Cat"), { b: ref("Dog") })), true, true],
  ["all free request keys given a type", sends(open(true)), sends(open(text)), true, false],
  ["free response key given a type", gets(open(true)), gets(open(true, { b: text })), false, true],
  ["free response key given another type", gets(open(text)), gets(open(text, { b: integer() })), true, true],
  ["optional property added to a closed request", sends(open(false)), sends(open(false, { b: text })), false, true],
  ["optional property added to a closed response", gets(open(false)), gets(open(false, { b: text })), false, true],
  ["optional property added with its dependency", in31(sends(object(one))), in31(sends({ ...object(two), dependentRequired: { b: ["a"] } })), false, true],
  ["form closed", formOf(abc()), formOf(abc({ additionalProperties: false })), true, false],
  ["form field made to depend on another", in31(formOf(abc())), in31(formOf(abc({ dependentRequired: { a: ["b"] } }))), true, false],
  ["optional property added within a tuple", in31(sends(tuple([object(one), text]))), in31(sends(tuple([object(two), text]))), false, true],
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

const constrained = CONSTRAINTS.flatMap(([name, before, after, [narrows, widens]]) =>
  [
    ["request", sends, narrows, widens],
    ["response", gets, widens, narrows],
  ].map(([position, place, ...verdicts]) => {
    const [old, now] = [before, after].map((value) => in31(place(object({ value }))));
    return [`${position} property: ${name}`, old, now, ...verdicts];
  }),
);

export const EDITS = [...OPERATIONS, ...placed, ...constrained].flatMap(bothWays);
