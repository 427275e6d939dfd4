import { REFUSED, SAME } from "../echo.ts";

const HOSTILE = 'a "quote" \\ \\u000a */ /* ${user.home} #{1+1} {{name}} <b>&\n\t\u0000 é 名 😀 @deprecated';
const json = JSON.stringify;

const NAMES = [
  ...[
    "class",
    "Class",
    "return",
    "int",
    "default",
    "_",
    "$",
    "2fa",
    "@type",
    "+1",
    "-1",
    "a.b",
    "a b",
    "a_b",
    "aB",
    "AB",
  ],
  ...[
    "id",
    "_id",
    "ID",
    "Id",
    "URL",
    "url",
    "xRay",
    "XRay",
    "isOpen",
    "open",
    "up",
    "setup",
    "名前",
    "имя",
    "naïve",
    "😀",
  ],
  ...[
    "that",
    "other",
    "model",
    "builder",
    "key",
    "item",
    "value",
    "hashCode",
    "toString",
    "equals",
    "wait",
    "getClass",
  ],
  ...["java", "org", "List", "Objects", "UUID", "serialVersionUID", "record", "var", HOSTILE],
];
const VALUES = ["", " ", "-", "+", ">=", "a-b", "a_b", "A B", "1", "-1", "+1", "null", "value", "名", "😀", HOSTILE];
const everyName = (value) => Object.fromEntries(NAMES.map((name, index) => [name, value(index)]));

export const text = {
  schemas: `
  Names: ${json({ properties: everyName(() => ({ type: "integer" })) })}
  NamesOfLists: ${json({ properties: everyName(() => ({ type: "array", items: { enum: ["x"] }, default: ["x"] })) })}
  Signs: ${json({ type: "string", enum: VALUES, "x-enum-descriptions": VALUES, description: HOSTILE })}
  Hostile: ${json({
    description: HOSTILE,
    properties: {
      text: { type: "string", default: HOSTILE, description: HOSTILE, example: HOSTILE },
      signs: { type: "array", items: { $ref: "#/components/schemas/Signs" } },
      pattern: { type: "string", pattern: '^"\\\\\\d\\*/\\$\\{a}$', "x-pattern-message": HOSTILE },
      anywhere: { type: "string", pattern: "b+" },
    },
  })}
  Object: { properties: { schema: { $ref: "#/components/schemas/Schema" }, lower: { $ref: "#/components/schemas/schema" } } }
  Schema: { properties: { a: { $ref: "#/components/schemas/名前" } } }
  schema: { properties: { b: { $ref: "#/components/schemas/1st" } } }
  名前: { properties: { c: { type: integer } } }
  1st: { properties: { d: { type: integer } } }`,

  rows: [
    ["Names", json(everyName((index) => index)), SAME],
    ["NamesOfLists", "{}", json(everyName(() => ["x"]))],
    ["Hostile", json({ signs: VALUES }), json({ signs: VALUES, text: HOSTILE })],
    ["Hostile", json({ text: "", pattern: '"\\1*/${a}', anywhere: "a\nbb\nc" }), SAME],
    ["Hostile", json({ pattern: "x" }), REFUSED],
    ["Hostile", json({ anywhere: "a" }), REFUSED],
    ["Hostile", json({ signs: ["A_B"] }), REFUSED],
    ["Object", `{"schema": {"a": {"c": 1}}, "lower": {"b": {"d": 2}}}`, SAME],
  ],
};
