import { REFUSED, SAME } from "../echo.ts";

const ref = (name) => `{ $ref: "#/components/schemas/${name}" }`;

const DEFAULTS = `{
  "int": -3, "long": 9223372036854775807, "float": 0.5, "double": 2.0, "decimal": 0.1, "flag": true, "digits": "007",
  "day": "2024-02-29", "time": "2024-02-29T12:00:00Z", "id": "00000000-0000-0000-0000-00000000002a",
  "link": "https://example.com/a?b=c", "bytes": "AQI=", "size": "m", "step": -1.5, "sizes": ["s", "m"], "set": [2, 1],
  "map": {"a": 1}, "point": {"x": 1, "y": 5}, "free": {"a": [1, "b"]}, "either": 4,
  "maps": {"z": {"b": 0.5, "a": null}, "y": {}}, "loose": {"z": null, "y": {"x": [1.5, true]}}, "local": "http://[::1]:80/é?a[]=1",
  "orNull": "x"
}`;

export const values = {
  schemas: `
  Size: { type: string, enum: [s, m], default: s }
  Point: { properties: { x: { type: integer }, y: { type: integer, default: 5 } } }
  Defaults:
    properties:
      int: { type: integer, default: -3 }
      long: { type: integer, format: int64, default: 9223372036854775807 }
      float: { type: number, format: float, default: 0.5 }
      double: { type: number, format: double, default: 2 }
      decimal: { type: number, default: 1e-1 }
      flag: { type: boolean, default: "true" }
      digits: { type: string, default: 007 }
      day: { type: string, format: date, default: 2024-02-29 }
      time: { type: string, format: date-time, default: "2024-02-29T12:00:00Z" }
      id: { type: string, format: uuid, default: 00000000-0000-0000-0000-00000000002a }
      link: { type: string, format: uri, default: "https://example.com/a?b=c" }
      bytes: { type: string, contentEncoding: base64, default: AQI= }
      size: { allOf: [${ref("Size")}], default: m }
      step: { type: number, enum: [1, -1.5], default: -1.50 }
      sizes: { type: array, items: ${ref("Size")}, default: [s, m] }
      set: { type: array, uniqueItems: true, items: { type: integer }, default: [2, 1] }
      map: { type: object, additionalProperties: { type: integer, format: int64 }, default: { a: 1 } }
      point: { allOf: [${ref("Point")}], default: { x: 1 } }
      free: { type: object, default: { a: [1, b] } }
      either: { oneOf: [{ type: string }, { type: integer }], default: 4 }
      maps:
        additionalProperties: { additionalProperties: { type: [number, "null"], format: double } }
        default: { z: { b: 0.5, a: null }, y: {} }
      loose: { type: object, default: { z: null, y: { x: [1.5, true] } } }
      local: { type: string, format: uri, default: "http://[::1]:80/é?a[]=1" }
      orNull: { type: [string, "null"], default: x }
  Misfits:
    properties:
      day: { type: string, format: date, default: 2023-02-29 }
      name: { type: string, minLength: 1, default: "" }
      code: { type: string, pattern: "^[A-Z]+$", default: none }
      count: { type: integer, minimum: 1, default: 0 }
      next: { allOf: [${ref("Misfits")}], default: {} }
      ring: { allOf: [${ref("Ring")}], default: { misfits: {} } }
      link: { type: string, format: uri, default: "1a:b" }
      even: { type: integer, multipleOf: 2, default: 3 }
      mail: { type: string, format: email, default: nobody }
      smile: { type: string, maxLength: 1, default: 😀 }
      scores: { additionalProperties: { type: integer, maximum: 1 }, default: { a: 2 } }
      lacking: { required: [a], properties: { a: { type: integer } }, default: {} }
      beyond: { properties: { b: { type: integer, maximum: 1 } }, default: { b: 2 } }
  Ring: { properties: { misfits: ${ref("Misfits")} } }
  Roomy: { properties: { tone: { enum: [low, mid, high] }, beat: { type: integer, multipleOf: 4 } } }
  Narrowed:
    allOf:
      - ${ref("Roomy")}
      - properties: { tone: { enum: [mid, high, shrill] }, beat: { multipleOf: 6 } }
    properties:
      size: { $ref: "#/components/schemas/Size", enum: [s, xl] }
      price: { allOf: [{ type: number, multipleOf: 0.25 }, { multipleOf: 0.1 }] }
      mixed: { allOf: [{ type: [integer, string], multipleOf: 2, maxLength: 1 }, { multipleOf: 3, maxLength: 5 }] }
      face: { type: string, pattern: "^.$", default: 😀 }
  Bounds:
    properties:
      long: { type: integer, format: int64, minimum: -9223372036854775807, maximum: 9007199254740993 }
      open: { type: integer, exclusiveMinimum: 0, exclusiveMaximum: 10 }
      old: { type: number, minimum: 0, exclusiveMinimum: true }
      half: { type: integer, minimum: 0.5 }
      float: { type: number, format: float, minimum: 0.1, maximum: 0.3 }
      double: { type: number, format: double, maximum: 0.3 }
      wide: { type: integer, maximum: 4294967295 }
      huge: { type: integer, format: uint64, maximum: 18446744073709551615 }
      cents: { type: number, multipleOf: 0.01 }
      dozen: { type: integer, multipleOf: 12 }
  Formats:
    properties:
      id: { type: string, format: uuid, minLength: 36, pattern: "^[0-9a-f-]+$" }
      day: { type: string, format: date, maxLength: 10 }
      mail: { type: string, format: email }
      amount: { type: string, format: decimal }
      amounts: { type: array, items: { type: string, format: number } }
      file: { type: string, format: binary }
      files: { type: array, items: { type: string, format: binary } }
      fixed: { const: 3 }`,

  rows: [
    ["Defaults", `{}`, DEFAULTS],
    ["Defaults", `{"orNull": null, "sizes": []}`, DEFAULTS.replace('"x"\n', "null").replace('["s", "m"]', "[]")],
    ["Misfits", `{}`, SAME],
    ["Narrowed", `{"tone": "mid", "beat": 12, "price": 1.5, "mixed": 6, "size": "s", "face": "a"}`, SAME],
    ["Narrowed", `{}`, `{"size": "s", "face": "😀"}`],
    ["Narrowed", `{"tone": "low"}`, REFUSED],
    ["Narrowed", `{"tone": "shrill"}`, REFUSED],
    ["Narrowed", `{"size": "xl"}`, REFUSED],
    ["Narrowed", `{"beat": 6}`, REFUSED],
    ["Narrowed", `{"beat": 8}`, REFUSED],
    ["Narrowed", `{"price": 0.3}`, REFUSED],
    ["Narrowed", `{"price": 0.25}`, REFUSED],
    ["Narrowed", `{"mixed": 3}`, REFUSED],
    ["Narrowed", `{"mixed": "ab"}`, REFUSED],
    ["Bounds", `{"long": 9007199254740993, "open": 9, "old": 0.0001, "half": 1, "float": 0.3, "double": 0.3}`, SAME],
    ["Bounds", `{"float": 0.1, "wide": 4294967295, "huge": 18446744073709551615, "cents": 19.99, "dozen": -24}`, SAME],
    ["Bounds", `{"long": 9007199254740994}`, REFUSED],
    ["Bounds", `{"long": -9223372036854775808}`, REFUSED],
    ["Bounds", `{"open": 0}`, REFUSED],
    ["Bounds", `{"open": 10}`, REFUSED],
    ["Bounds", `{"old": 0}`, REFUSED],
    ["Bounds", `{"half": 0}`, REFUSED],
    ["Bounds", `{"float": 0.31}`, REFUSED],
    ["Bounds", `{"double": 0.30000000000000004}`, REFUSED],
    ["Bounds", `{"huge": 18446744073709551616}`, REFUSED],
    ["Bounds", `{"cents": 0.005}`, REFUSED],
    ["Bounds", `{"dozen": 13}`, REFUSED],
    [
      "Formats",
      `{"id": "00000000-0000-0000-0000-00000000002a", "day": "2024-02-29", "mail": "a@b.c", "fixed": 3}`,
      SAME,
    ],
    ["Formats", `{"amount": "1.50", "amounts": ["0.1"], "file": "AQI=", "files": ["", "/w=="]}`, SAME],
    ["Formats", `{"mail": "nobody"}`, REFUSED],
    ["Formats", `{"file": "not Base64!"}`, REFUSED],
    ["Formats", `{"fixed": 4}`, REFUSED],
  ],
};
