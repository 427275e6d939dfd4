import { REFUSED, SAME } from "../echo.ts";

const ref = (name) => `{ $ref: "#/components/schemas/${name}" }`;
const text = "{ type: string }";

export const choices = {
  schemas: `
  Address: { oneOf: [${ref("Street")}, ${ref("Box")}, ${ref("FullStreet")}] }
  Street: { required: [street], properties: { street: { type: string, minLength: 2 } } }
  FullStreet: { required: [street], properties: { street: ${text}, floor: { type: integer } } }
  Box: { required: [box], properties: { box: { type: integer } } }
  Anything:
    oneOf:
      - ${text}
      - { type: string, format: date }
      - { type: integer, format: int64, minimum: 0 }
      - { type: number }
      - { type: boolean }
      - { type: array, items: { type: integer } }
      - { type: array, items: ${ref("Box")} }
      - ${ref("Address")}
  Outcome:
    oneOf:
      - { title: Good, required: [ok], properties: { ok: { const: true }, note: ${text} } }
      - { title: Bad, required: [ok], properties: { ok: { const: false }, note: ${text} } }
  Drink:
    anyOf:
      - { title: Tea, properties: { is: { enum: [tea] }, size: { type: integer } } }
      - { title: Juice, properties: { is: { enum: [juice] }, size: ${text} } }
  Brew: { oneOf: [${ref("Ale")}, ${ref("Cider")}], discriminator: { propertyName: from } }
  Pint: { oneOf: [${ref("Ale")}, ${ref("Cider")}] }
  Ale: { required: [from], properties: { from: { enum: [malt] } } }
  Cider: { required: [from], properties: { from: { enum: [apples] } } }
  Tree: { oneOf: [{ type: integer }, { type: array, items: ${ref("Tree")} }, { type: object, additionalProperties: ${ref("Tree")} }] }
  Export: { oneOf: [{ type: object }, { type: string, format: binary }, { title: Sheet, properties: { a: ${text}, b: ${text} } }] }
  Lodger:
    anyOf:
      - { required: [age], properties: { age: { type: integer }, nickname: { type: string, default: none } } }
      - { required: [species, hunts], properties: { species: ${text}, hunts: { type: boolean } } }
  Contact:
    properties: { mail: ${text}, phone: { type: [string, "null"] }, area: ${text} }
    oneOf: [{ required: [mail] }, { required: [phone, area] }]
  Scalars:
    properties:
      id: { type: [string, integer] }
      maybe: { oneOf: [${ref("Box")}, { type: "null" }] }
      code: { anyOf: [{ type: string, pattern: "^a+$" }, { type: string, pattern: "^b+$" }] }
      level: { oneOf: [{ const: low, description: Little }, { const: high }] }
      pair: { type: array, prefixItems: [${text}, { type: integer }], items: false }
      mixed: { enum: [auto, 1, 2] }`,

  rows: [
    ["Address", `{"street": "Quay"}`, SAME, "Street"],
    ["Address", `{"street": "Quay", "floor": 2}`, SAME, "FullStreet"],
    ["Address", `{"box": 5}`, SAME, "Box"],
    ["Address", `{"street": "Q"}`, REFUSED],
    ["Address", `{}`, REFUSED],
    ["Address", `"Quay"`, REFUSED],
    ["Anything", `"12"`, SAME, "StringValue"],
    ["Anything", `"2024-02-29"`, SAME, "LocalDateValue"],
    ["Anything", `"2024-02-29T12:00:00Z"`, SAME, "StringValue"],
    ["Anything", `9007199254740993`, SAME, "LongValue"],
    ["Anything", `0.1`, SAME, "BigDecimalValue"],
    ["Anything", `false`, SAME, "BooleanValue"],
    ["Anything", `[1, 2]`, SAME, "ListValue"],
    ["Anything", `[{"box": 1}]`, SAME, "ListValue2"],
    ["Anything", `[{}]`, REFUSED],
    ["Anything", `{"box": 1}`, SAME, "Box"],
    ["Outcome", `{"ok": false, "note": "no"}`, SAME, "Bad"],
    ["Outcome", `{"ok": true}`, SAME, "Good"],
    ["Drink", `{"is": "juice"}`, SAME, "Juice"],
    ["Drink", `{"size": "large"}`, SAME, "Juice"],
    ["Drink", `{"size": 2}`, SAME, "Tea"],
    ["Drink", `{"is": "milk"}`, REFUSED],
    // These members have a second getter, of type Object, for Brew's sake
    ["Pint", `{"from": "malt"}`, SAME, "Ale"],
    ["Pint", `{"from": "apples"}`, SAME, "Cider"],
    ["Tree", `[1, [2, {"a": [3, {}]}], []]`, SAME],
    ["Tree", `[1, [true]]`, REFUSED],
    ["Export", `{"a": "1", "b": "2"}`, SAME, "Sheet"],
    ["Export", `{"a": "1", "c": "2"}`, SAME, "ObjectValue"],
    ["Export", `"AQI="`, SAME, "ResourceValue"],
    ["Export", `1`, REFUSED],
    // A value may be several members of an anyOf at once, and loses nothing
    ["Lodger", `{"age": 4, "species": "cat", "hunts": true}`, SAME],
    ["Lodger", `{"species": "cat", "hunts": false}`, SAME],
    ["Lodger", `{"species": "cat"}`, REFUSED],
    ["Contact", `{"mail": "m", "area": "1"}`, SAME],
    ["Contact", `{"phone": null, "area": "1"}`, SAME],
    ["Contact", `{"area": "1"}`, REFUSED],
    ["Contact", `{"mail": "m", "phone": "2", "area": "1"}`, REFUSED],
    ["Scalars", `{"id": 7, "maybe": null, "code": "bb", "level": "low", "pair": ["a", 1], "mixed": 2}`, SAME],
    ["Scalars", `{"id": "7", "maybe": {"box": 1}, "mixed": "auto"}`, SAME],
    ["Scalars", `{"id": [7]}`, REFUSED],
    ["Scalars", `{"code": "ab"}`, REFUSED],
    ["Scalars", `{"level": "middle"}`, REFUSED],
    ["Scalars", `{"pair": ["a", 1, 2]}`, REFUSED],
    ["Scalars", `{"mixed": 3}`, REFUSED],
  ],
};
