import { REFUSED, SAME } from "../echo.ts";

const json = JSON.stringify;
const numbered = (count, value) => Object.fromEntries(Array.from({ length: count }, (_, n) => [`p${n}`, value(n)]));
const codes = (count) => Object.keys(numbered(count, String));
const LONG = "名 ".repeat(40_000);

export const limits = {
  schemas: `
  Wide: ${json({ required: codes(260), properties: numbered(260, () => ({ type: "integer" })) })}
  Codes: ${json({ properties: { code: { enum: codes(2_100) } } })}
  Lengthy: ${json({ description: LONG, properties: { text: { type: "string", default: LONG }, one: { enum: [LONG, "b"] } } })}
  ${"Very".repeat(80)}: { properties: { ${"long".repeat(80)}: { enum: [a] } } }`,

  rows: [
    ["Wide", json(numbered(260, Number)), SAME],
    ["Wide", json(numbered(259, Number)), REFUSED],
    ["Codes", `{"code": "p2099"}`, SAME],
    ["Codes", `{"code": "p2100"}`, REFUSED],
    ["Lengthy", json({ one: LONG }), json({ one: LONG, text: LONG })],
  ],
};
