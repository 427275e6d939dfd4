import { REFUSED, SAME } from "../echo.ts";

const ref = (name) => `{ $ref: "#/components/schemas/${name}" }`;
const text = "{ type: string }";

export const discriminators = {
  schemas: `
  Vehicle: { required: [kind], properties: { kind: ${text}, wheels: { type: integer } }, discriminator: { propertyName: kind } }
  Van: { allOf: [${ref("Vehicle")}, { required: [load], properties: { load: { type: integer, minimum: 1 } } }] }
  Cooler: { allOf: [${ref("Van")}, { properties: { degrees: { type: integer } } }] }
  Bike:
    x-discriminator-value: two-wheeler
    allOf: [${ref("Vehicle")}, { required: [wheels], properties: { wheels: { type: integer, maximum: 2 } } }]
  Fleet: { properties: { all: { type: array, items: ${ref("Vehicle")} }, spare: ${ref("Van")} } }

  Payment:
    required: [method]
    properties: { method: { type: string, enum: [CREDIT_CARD, wire, sepa, cash] } }
    discriminator: { propertyName: method, mapping: { wire: Transfer, sepa: "#/components/schemas/Transfer" } }
  CreditCard: { allOf: [${ref("Payment")}, { properties: { digits: ${text} } }] }
  Transfer: { allOf: [${ref("Payment")}, { properties: { iban: ${text} } }] }

  Event: { oneOf: [${ref("Opened")}, ${ref("Closed")}], discriminator: { propertyName: "@type" } }
  Opened: { properties: { by: ${text} } }
  Closed: { properties: { why: ${text} } }

  Ticket: { oneOf: [${ref("Bug")}, ${ref("Wish")}], discriminator: { propertyName: is, mapping: { bug: Bug, wish: Wish } } }
  Alarm: { oneOf: [${ref("Bug")}, ${ref("Outage")}], discriminator: { propertyName: cause, mapping: { code: Bug, power: Outage } } }
  Work: { oneOf: [${ref("Ticket")}, ${ref("Chore")}], discriminator: { propertyName: is, mapping: { bug: Ticket, wish: Ticket, chore: Chore } } }
  Bug: { properties: { is: ${text}, cause: ${text}, line: { type: integer } } }
  Wish: { required: [is], properties: { is: ${text}, votes: { type: integer } } }
  Outage: { properties: { minutes: { type: integer } } }
  Chore: { properties: { is: ${text}, weekly: { type: boolean } } }

  Tool:
    oneOf: [${ref("Saw")}, ${ref("OtherTool")}]
    discriminator: { propertyName: sort, mapping: { saw: Saw }, defaultMapping: OtherTool }
  Saw: { required: [sort], properties: { sort: ${text}, teeth: { type: integer } } }
  OtherTool: { properties: { sort: ${text}, note: ${text} } }
  Note: { properties: { tone: ${text} }, discriminator: { propertyName: tone, defaultMapping: PlainNote } }
  PlainNote: { allOf: [${ref("Note")}, { properties: { body: ${text} } }] }
  LoudNote: { allOf: [${ref("Note")}, { properties: { volume: { type: integer } } }] }

  Step:
    discriminator: { propertyName: do }
    oneOf:
      - { title: Walk, required: [do], properties: { do: { const: walk }, metres: { type: integer } } }
      - { title: Rest, required: [do], properties: { do: { enum: [rest, sleep] }, hours: { type: integer } } }

  Shape:
    required: [form, colour]
    properties: { form: ${text}, colour: ${text} }
    oneOf: [${ref("Disc")}, ${ref("Square")}]
    discriminator: { propertyName: form }
  Disc: { properties: { radius: { type: integer } } }
  Square: { properties: { side: { type: integer } } }
  Tiling: { properties: { tile: ${ref("Square")} } }

  Plant:
    required: [genus]
    properties: { genus: ${text} }
    additionalProperties: { type: integer }
    oneOf: [${ref("Fern")}, ${ref("Moss")}]
    discriminator: { propertyName: genus }
  Fern: { allOf: [${ref("Plant")}, { properties: { fronds: { type: integer } } }] }
  Moss: { allOf: [${ref("Plant")}] }

  Title: { required: [genre], properties: { genre: { enum: [film, show] } }, discriminator: { propertyName: genre } }
  FullTitle: { allOf: [${ref("Title")}, { properties: { plot: ${text}, genre: { enum: [film, show] } } }] }
  Cheque: { allOf: [${ref("Payment")}] }
  BlankCheque: { allOf: [${ref("Cheque")}] }
  Page: { properties: { content: { type: array, items: {} } }, discriminator: { propertyName: content } }
  PageOfVans: { allOf: [${ref("Page")}, { properties: { content: { type: array, items: ${ref("Van")} } } }] }`,

  rows: [
    // Implicit values, at any depth
    ["Vehicle", `{"kind": "Van", "load": 3}`, SAME, "Van"],
    ["Vehicle", `{"degrees": 4, "load": 3, "kind": "Cooler"}`, SAME, "Cooler"],
    ["Vehicle", `{"kind": "Vehicle", "wheels": 4}`, SAME],
    ["Vehicle", `{"kind": "two-wheeler", "wheels": 2}`, SAME, "Bike"],
    ["Vehicle", `{"kind": "two-wheeler", "wheels": 3}`, REFUSED],
    ["Vehicle", `{"kind": "two-wheeler"}`, REFUSED],
    ["Vehicle", `{"kind": "Van", "load": 0}`, REFUSED],
    ["Vehicle", `{"kind": "Vanv1", "load": 3}`, REFUSED],
    ["Vehicle", `{"wheels": 4}`, REFUSED],
    ["Van", `{"kind": "Cooler", "load": 3, "degrees": 4}`, SAME, "Cooler"],
    ["Van", `{"kind": "two-wheeler", "wheels": 2}`, REFUSED],
    ["Fleet", `{"all": [{"kind": "Cooler", "load": 1}], "spare": {"kind": "Van", "load": 2}}`, SAME],
    // An enum, with aliases and a value that no subtype claims
    ["Payment", `{"method": "CREDIT_CARD", "digits": "42"}`, SAME, "CreditCard"],
    ["Payment", `{"method": "wire", "iban": "X"}`, SAME, "Transfer"],
    ["Payment", `{"method": "sepa", "iban": "X"}`, SAME, "Transfer"],
    ["Payment", `{"method": "cash"}`, SAME],
    ["Payment", `{"method": "Transfer"}`, REFUSED],
    // A property that no member declares
    ["Event", `{"@type": "Closed", "why": "done"}`, SAME, "Closed"],
    ["Event", `{"why": "done"}`, REFUSED],
    // A member of several unions, and a union within a union
    ["Ticket", `{"is": "bug", "line": 7}`, `{"is": "bug", "cause": "code", "line": 7}`, "Bug"],
    ["Alarm", `{"cause": "code", "is": "bug"}`, SAME, "Bug"],
    ["Alarm", `{"cause": "power", "minutes": 5}`, SAME, "Outage"],
    ["Alarm", `{"cause": "wish"}`, REFUSED],
    ["Bug", `{"line": 7}`, `{"is": "bug", "cause": "code", "line": 7}`],
    ["Work", `{"is": "wish", "votes": 2}`, SAME, "Wish"],
    ["Work", `{"is": "chore", "weekly": true}`, SAME, "Chore"],
    ["Ticket", `{"is": "chore"}`, REFUSED],
    // defaultMapping
    ["Tool", `{"sort": "saw", "teeth": 9}`, SAME, "Saw"],
    ["Tool", `{"sort": "plane", "note": "new"}`, SAME, "OtherTool"],
    ["Tool", `{"note": "unknown"}`, SAME, "OtherTool"],
    ["Note", `{"tone": "LoudNote", "volume": 11}`, SAME, "LoudNote"],
    ["Note", `{"tone": "soft", "body": "hi"}`, SAME, "PlainNote"],
    ["Note", `{"body": "hi"}`, SAME, "PlainNote"],
    // Inline members that list their own values
    ["Step", `{"do": "walk", "metres": 5}`, SAME, "Walk"],
    ["Step", `{"do": "sleep", "hours": 8}`, SAME, "Rest"],
    // Properties beside the choice
    ["Shape", `{"form": "Disc", "colour": "red", "radius": 1}`, SAME, "Disc"],
    ["Shape", `{"form": "Square", "colour": "red", "side": 1}`, SAME, "ShapeSquare"],
    ["Shape", `{"form": "Disc", "radius": 1}`, REFUSED],
    ["Shape", `{"form": "Square", "side": 1}`, REFUSED],
    ["Tiling", `{"tile": {"side": 1}}`, SAME],
    // A parent that lists its subtypes
    ["Plant", `{"genus": "Fern", "fronds": 3, "spores": 9}`, SAME, "Fern"],
    ["Plant", `{"genus": "Moss"}`, SAME, "Moss"],
    // Discriminators that cannot work
    ["Title", `{"genre": "film"}`, SAME],
    ["FullTitle", `{"genre": "show", "plot": "thin"}`, SAME],
    ["Cheque", `{"method": "cash"}`, SAME, "Cheque"],
    ["PageOfVans", `{"content": [{"kind": "Van", "load": 1}]}`, SAME],
    ["PageOfVans", `{"content": [{"kind": "Van", "load": 0}]}`, REFUSED],
  ],
};
