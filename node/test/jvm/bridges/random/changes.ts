/**
 * The everyday changes to one value: a property, a parameter or a response header.
 *
 * Each name that a value ever has contains its id, such as `p3n2x`, so a test can follow the value through any rename or
 * move without asking the engine. A change gives the value's declarations, and what must then happen to it:
 *
 * - `settled`: the contract says all that a bridge needs, so a warning is no excuse;
 * - `isLost`: the contract accepts that it is lost;
 * - `standIn`: what the newest version gets for requests from before the change, `null` for nothing;
 * - `up`, `down`: the enum values that turn into others across the change, `null` for left out.
 */

/** Each is a schema, a default, and another valid value. */
export const SCALARS = [
  [{ type: "string" }, "dflt", "old"],
  [{ type: "integer", format: "int32" }, 7, 8],
  [{ type: "boolean" }, true, false],
  [{ type: "string", format: "date" }, "2020-01-01", "2021-02-03"],
];

/** What the test's migrations give for a gap of text. An enum with gaps must allow it. */
const GAP_VALUE = "ab";

const ends = (step, more) => ({ to: step - 1, ...more });
const object = (name, schema) => ({ type: "object", properties: { [name]: schema } });
const enumOf = (values, marker) => ({ type: "string", enum: values, "x-av-versions": marker });
const redefined = (schema, step, fields) => ({ ...schema, "x-av-versions": { definitions: { [step]: fields } } });

/** `keyed` says whether to write `becomes`, `before` or `fallback`. `step` is the first version with the change. */
// prettier-ignore
const ANYWHERE = {
  unchanged: ({ id, schema }) => ({ settled: true, members: [{ name: id, schema, required: true }] }),
  added: ({ id, schema, step }) => ({ settled: true, members: [{ name: id, schema, marker: { from: step } }] }),
  removed: ({ id, schema, step, keyed }) => ({
    isLost: keyed,
    members: [{ name: id, schema, marker: ends(step, keyed && { becomes: null }) }],
  }),
  replaced: ({ id, schema, step, keyed }) => ({
    settled: keyed,
    members: [
      { name: id, schema, required: true, marker: ends(step, keyed && { becomes: `${id}Next` }) },
      { name: `${id}Next`, schema, required: true, marker: { from: step } },
    ],
  }),
  "replaced twice": ({ id, schema }) => ({
    ...{ settled: true, step: 3 },
    members: [
      { name: id, schema, marker: { to: 1, becomes: `${id}Next` } },
      { name: `${id}Next`, schema, marker: { from: 2, to: 2, becomes: `${id}Last` } },
      { name: `${id}Last`, schema, marker: { from: 3 } },
    ],
  }),
  widened: ({ id, step }) => ({ members: [{ name: id, schema: redefined({ type: "string", maxLength: 3 }, step, { maxLength: 9 }) }] }),
  narrowed: ({ id, step }) => ({ members: [{ name: id, schema: redefined({ type: "string", maxLength: 9 }, step, { maxLength: 3 }) }] }),
  longer: ({ id, step }) => ({ members: [{ name: id, schema: redefined({ type: "integer", format: "int32" }, step, { format: "int64" }) }] }),
  retyped: ({ id, step }) => ({ members: [{ name: id, schema: redefined({ type: "integer" }, step, { type: "string" }) }] }),
  "made optional": ({ id, schema, step }) => ({ members: [{ name: id, schema, marker: { required: { to: step - 1 } } }] }),
  "enum value replaced": ({ id, step, keyed }) => ({
    settled: keyed,
    ...(keyed && { up: { shut: "closed" }, down: { closed: "shut" } }),
    members: [{ name: id, required: true, schema: enumOf([GAP_VALUE, "shut", "closed"], { values: { shut: ends(step, keyed && { becomes: "closed" }), closed: { from: step } } }) }],
  }),
  "enum value added": ({ id, step, keyed }) => ({
    settled: keyed,
    ...(keyed && { down: { paused: "shut" } }),
    members: [{ name: id, required: true, schema: enumOf(["shut", GAP_VALUE, "paused"], { values: { paused: { from: step, ...(keyed && { before: "shut" }) } } }) }],
  }),
  "enum with a fallback": ({ id, step }) => ({
    ...{ settled: true, up: { a: "other" }, down: { b: "other", c: "other" } },
    members: [{ name: id, schema: enumOf(["a", "b", "c", "other"], { fallback: "other", values: { a: ends(step), b: { from: step }, c: { from: step } } }) }],
  }),
  "enum value left out": ({ id, step }) => ({
    ...{ settled: true, up: { a: null }, down: { b: null } },
    members: [{ name: id, schema: enumOf(["a", "b", "c"], { fallback: null, values: { a: ends(step), b: { from: step } } }) }],
  }),
};

// prettier-ignore
const EXCEPT_ON_HEADERS = {
  renamed: ({ id, schema, step }) => ({ settled: true, members: [{ name: id, schema, marker: { renamed: { [step]: `${id}Renamed` } } }] }),
  "renamed and then replaced": ({ id, schema }) => ({
    settled: true,
    members: [
      { name: id, schema, marker: { renamed: { 2: `${id}Renamed` }, to: 3, becomes: `${id}Next` } },
      { name: `${id}Next`, schema, marker: { from: 4 } },
    ],
    step: 4,
  }),
  excluded: ({ id, schema, step }) => ({ settled: true, members: [{ name: id, schema, marker: { exclude: [Math.min(step, 3)] } }] }),
};

// prettier-ignore
const IN_REQUESTS = {
  "added with a default": ({ id, schema, step, keyed, usual }) => ({
    ...(keyed && { settled: true, standIn: null }),
    members: [{ name: id, schema: { ...schema, default: usual }, marker: { from: step, ...(keyed && { before: null }) } }],
  }),
  "added with another value before": ({ id, schema, step, usual, other }) => ({
    ...{ settled: true, standIn: other },
    members: [{ name: id, schema: { ...schema, default: usual }, marker: { from: step, before: other } }],
  }),
  "added as required": ({ id, schema, step, keyed, other }) => ({
    ...(keyed && { settled: true, standIn: other }),
    members: [{ name: id, schema, required: true, marker: { from: step, ...(keyed && { before: other }) } }],
  }),
  "made required": ({ id, schema, step, keyed, other }) => ({
    ...(keyed && { settled: true, standIn: other }),
    members: [{ name: id, schema, marker: { required: { from: step }, ...(keyed && { before: other }) } }],
  }),
  "given a default": ({ id, schema, step, keyed, usual }) => ({
    ...(keyed && { settled: true, standIn: null }),
    members: [{ name: id, schema: redefined(schema, step, { default: usual }), marker: keyed ? { before: null } : {} }],
  }),
};

// prettier-ignore
const ON_PROPERTIES = {
  "moved into an object": ({ id, schema, step, keyed }) => ({
    settled: keyed,
    members: [
      { name: id, schema, marker: ends(step, keyed && { becomes: `${id}Box.${id}In` }) },
      { name: `${id}Box`, schema: object(`${id}In`, schema), marker: { from: step } },
    ],
  }),
  "moved out of an object": ({ id, schema, step, keyed }) => ({
    settled: keyed,
    members: [
      { name: `${id}Box`, schema: object(`${id}In`, { ...schema, ...(keyed && { "x-av-versions": { becomes: id } }) }), marker: ends(step) },
      { name: id, schema, marker: { from: step } },
    ],
  }),
  "list of enum values": ({ id, step }) => ({
    ...{ settled: true, up: { a: "c" }, down: { b: null } },
    members: [{ name: id, schema: { type: "array", items: enumOf(["a", "b", "c"], { values: { a: ends(step, { becomes: "c" }), b: { from: step, before: null } } }) } }],
  }),
};

// prettier-ignore
const ON_PARAMETERS = {
  "moved by a definition": ({ id, schema, step }) => ({
    settled: true,
    members: [{ name: id, in: "query", schema, marker: { definitions: { [step]: { in: "header" } } } }],
  }),
  "moved to a header": ({ id, schema, step, keyed }) => ({
    settled: keyed,
    members: [
      { name: id, in: "query", schema, marker: ends(step, keyed && { becomes: `header.X-${id}` }) },
      { name: `X-${id}`, in: "header", schema, marker: { from: step } },
    ],
  }),
  "moved into the body": ({ id, schema, step, keyed }) => ({
    settled: keyed,
    members: [{ name: id, schema, marker: ends(step, keyed && { becomes: `body.${id}` }) }],
    inBody: [{ name: id, schema, marker: { from: step } }],
  }),
};

/** The changes that each place can have, each with and without its keys. */
export const CHANGES = Object.fromEntries(
  Object.entries({
    requestProperty: { ...ANYWHERE, ...EXCEPT_ON_HEADERS, ...IN_REQUESTS, ...ON_PROPERTIES },
    responseProperty: { ...ANYWHERE, ...EXCEPT_ON_HEADERS, ...ON_PROPERTIES },
    parameter: { ...ANYWHERE, ...EXCEPT_ON_HEADERS, ...IN_REQUESTS, ...ON_PARAMETERS },
    header: ANYWHERE,
  }).map(([place, changes]) => [
    place,
    Object.entries(changes).flatMap(([kind, make]) =>
      (String(make).includes("keyed") ? [true, false] : [false]).map((keyed) => ({ kind, make, keyed })),
    ),
  ]),
);
