import { expect, test } from "vitest";
import { LIMITS } from "../../src/contract/limits.ts";
import { resolve } from "../contract/support.ts";

function contractWith(first, named, declared?) {
  const paths = named.map((version, at) => `\n  /p${at}: { x-av-versions: { from: ${version} } }`).join("");
  const list = declared ? `x-av-versions: { versions: [${declared}] }` : "";
  return resolve(
    `openapi: 3.0.3\ninfo: { ${first === undefined ? "" : `version: ${first}`} }\n${list}\npaths:${paths}`,
  );
}

test.each([
  ["1.0", ["10.0", "2.0", "9.0"], ["1.0", "2.0", "9.0", "10.0"], []],
  [undefined, ["2"], ["1.0", "2"], []],
  ["1.1", ["11"], ["1.1", "11"], []],
  ["1.0.0", ["1.2.10", "1.2.9", "1.2.9.1"], ["1.0.0", "1.2.9", "1.2.9.1", "1.2.10"], []],
  ["v1", ["v2"], ["1", "2"], []],
  ["1", ["9007199254740993", "9007199254740992"], ["1", "9007199254740992", "9007199254740993"], []],
  ["2025-12-31", ["2026-10-01", "2026-03-01"], ["2025-12-31", "2026-03-01", "2026-10-01"], []],
  ["1.1", ["1.10", "1.9"], ["1.1", "1.9", "1.10"], ["AV126"]],
  ["1", ["1.25", "1.3"], ["1", "1.3", "1.25"], ["AV126"]],
  ["1", ["1.5", "1.05"], ["1", "1.05", "1.5"], []],
  ["3.0", ["3", '"3.0"', "v3"], ["3.0"], ["AV125", "AV125"]],
  ["1", ["v2", "2.0"], ["1", "2"], ["AV125"]],
  ["2.0", ["1.0"], ["1.0", "2.0"], ["AV122"]],
  ["1.0-SNAPSHOT", [], ["1.0-SNAPSHOT"], []],
  ["vintage", ["vintage"], ["vintage"], []],
  ["'2 (été)/{x}'", [], ["2-ete-x"], ["AV127"]],
  ["1.0", ["beta"], ["1.0"], ["AV102"]],
  ["2026-01-01", ["2026-02-30"], ["2026-01-01"], ["AV102"]],
  ["1.0", ["2026-03-01"], ["1.0"], ["AV103"]],
  ["1.0-SNAPSHOT", ["2.0"], ["1.0-SNAPSHOT"], ["AV103"]],
])("info.version %s with %j gives %j", async (first, named, names, codes) => {
  expect(await contractWith(first, named)).toMatchObject({ names, codes });
});

test.each([
  ["1.0, beta, 2.0", ["beta"], ["1.0", "beta", "2.0"], []],
  ["1.25, 1.3", ["1.3"], ["1.25", "1.3"], []],
  ["0.9, 1", [], ["0.9", "1.0"], ["AV125"]],
  ["1.0, 2.0", ["3.0"], ["1.0", "2.0"], ["AV102"]],
  ["2.0, 3.0", ["1.0"], ["2.0", "3.0"], ["AV102"]],
  ["1.0, 1.0", [], ["1.0"], ["AV104"]],
  ["a-b, a b", [], ["a-b"], ["AV127", "AV104"]],
  [
    "{ name: a, sunset: soon, deprecated: true, link: 'a b' }, { link: /x }",
    [],
    ["a"],
    ["AV101", "AV101", "AV101", "AV101"],
  ],
  ["{ name: a, sunsett: 2026-01-01 }", [], ["a"], ["AV123"]],
  ["{ name: a, deprecated: 2027-01-01, sunset: 2026-01-01 }", [], ["a"], ["AV130"]],
])("the list %s with %j gives %j", async (declared, named, names, codes) => {
  expect(await contractWith("1.0", named, declared)).toMatchObject({ names, codes });
});

test("a version's lifecycle is in UTC, and its link in ASCII", async () => {
  const entry =
    "{ name: a, deprecated: 2026-03-01, sunset: '2027-03-01T02:00:00+02:00', link: 'https://example.com/é%20' }";
  const { snapshots } = await contractWith("1", [], `${entry}, b`);
  expect(snapshots.map(({ version }) => version)).toEqual([
    {
      name: "a",
      deprecated: "2026-03-01T00:00:00Z",
      sunset: "2027-03-01T00:00:00Z",
      link: "https://example.com/%C3%A9%20",
    },
    { name: "b" },
  ]);
});

test("too many versions are refused", async () => {
  const named = Array.from({ length: LIMITS.versions }, (_, at) => at + 2);
  expect(await contractWith("1", named)).toMatchObject({ names: [], codes: ["AV009"] });
});
