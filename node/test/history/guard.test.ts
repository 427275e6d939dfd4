import { fileURLToPath } from "node:url";
import { afterEach, describe, expect, test, vi } from "vitest";
import { check } from "../../src/index.ts";
import { call } from "../cli/calling.ts";
import { scratchFolder } from "../support/folders.ts";

const RELEASED = `openapi: 3.0.3
info: { title: Depot, version: "1.0" }
paths:
  /parcels:
    post:
      operationId: addParcel
      parameters:
        - { name: dry, in: query, schema: { type: boolean } }
      requestBody:
        content: { application/json: { schema: { $ref: "#/components/schemas/Parcel" } } }
      responses:
        "200":
          description: Added
          content: { application/json: { schema: { $ref: "#/components/schemas/Parcel" } } }
  /lockers:
    get: { x-av-versions: { from: 2.0 }, responses: { "204": { description: None } } }
components:
  schemas:
    Parcel:
      required: [id]
      properties:
        id: { type: string }
        weight: { type: number }
        note: { type: string, maxLength: 9 }
        code: { $ref: "#/components/schemas/Code" }
        state: { type: string, enum: [open, shut] }
    Code: { type: string, minLength: 1 }
`;

function edited(from, to, text = RELEASED) {
  expect(text).toContain(from);
  return text.replace(from, to);
}

async function guard(current, { released = RELEASED, accepted, ...settings } = {}) {
  const files = { "old.yaml": released, "api.yaml": current, "accepted.yaml": accepted ?? "" };
  const acceptedBreaks = accepted === undefined ? undefined : "accepted.yaml";
  const baseDir = scratchFolder(files);
  return check({ inputSpec: "api.yaml", against: "old.yaml", acceptedBreaks, ...settings }, { baseDir });
}

const codesOf = ({ diagnostics }) => diagnostics.map(({ code }) => code);
const WEIGHT = "        weight: { type: number }\n";
const WITHOUT_WEIGHT = edited(WEIGHT, "");

describe("a break", () => {
  test("exits 1, and is told once with its place, versions, operation, property, reason and marker", async () => {
    const cwd = scratchFolder({ "old.yaml": RELEASED, "api.yaml": WITHOUT_WEIGHT });
    expect(await call(cwd, "check -i api.yaml --against old.yaml")).toEqual({
      exitCode: 1,
      out: "",
      err:
        "api.yaml:19:5: error AV600: property `Parcel.weight` was removed, which breaks versions 1.0 and 2.0 in " +
        "POST /parcels (request, response 200): what clients send in it is now lost, and clients that read it no longer get it\n" +
        "  help: put it back, and mark it `x-av-versions: { to: 2.0 }`, with 3.0 as a new version; if it is meant, add " +
        '`- { kind: property-removed, element: Parcel.weight, versions: [1.0, 2.0], operations: ["POST /parcels"], ' +
        "reason: WHY }` to the accepted breaks\n",
    });
  });

  test.each([
    ["json", /"code": "AV600"/],
    ["github", /^::error file=.*api\.yaml,line=19,col=5,title=AV600::property/],
    ["sarif", /"ruleId": "AV600"/],
  ])("has the format %s", async (format, printed) => {
    const cwd = scratchFolder({ "old.yaml": RELEASED, "api.yaml": WITHOUT_WEIGHT });
    const result = await call(cwd, `check -i api.yaml --against old.yaml --format ${format}`);
    expect(result).toMatchObject({ exitCode: 1, out: expect.stringMatching(printed) });
  });

  test("in a component is placed at the component", async () => {
    const { diagnostics } = await guard(edited("minLength: 1", "minLength: 2"));
    expect(diagnostics).toMatchObject([{ line: 27, message: expect.stringMatching(/^schema `Code`: minLength/) }]);
  });

  test("in an inline schema is placed there, even if it now equals another", async () => {
    const path = (name, more) =>
      `  /${name}: { get: { responses: { 200: { description: OK, content: { application/json: { schema: { properties: { a: { type: string }${more} } } } } } } } }\n`;
    const contract = (more) => `openapi: 3.0.3\ninfo: { title: T }\npaths:\n${path("one", "")}${path("two", more)}`;
    const { diagnostics } = await guard(contract(""), { released: contract(", b: { type: string }") });
    expect(diagnostics).toMatchObject([{ line: 5, message: expect.stringMatching(/^property `b` .* in GET \/two/) }]);
  });

  test("is one in a rename that reaches back into a released version", async () => {
    const renamed = edited("type: number }", "type: number, x-av-versions: { renamed: { 2.0: mass } } }");
    expect((await guard(renamed)).diagnostics).toMatchObject([
      { message: expect.stringContaining("breaks version 2.0") },
    ]);
  });

  test("is not looked for while the contract has errors", async () => {
    expect(codesOf(await guard(edited("schemas/Code", "schemas/Cod")))).not.toContain("AV600");
  });
});

test("compatible changes pass, and are counted", async () => {
  const result = await guard(edited(WEIGHT, `${WEIGHT}        colour: { type: string }\n`));
  expect(result.log).toEqual([
    "No errors in 2 versions (1.0, 2.0)",
    "2 released versions compared with old.yaml: 1 compatible change",
  ]);
});

// The text, its edit, the text with the marker in the place of @, and the marker that the help must give.
// prettier-ignore
test.each([
  [WEIGHT, "", "        weight: { type: number, @ }\n", "{ to: 2.0 }"],
  ["weight: { type: number }", "mass: { type: number }", "weight: { type: number, @ }", "{ renamed: { 3.0: mass } }"],
  ["maxLength: 9", "maxLength: 5", "maxLength: 9, @", "{ definitions: { 3.0: { maxLength: 5 } } }"],
  ["maxLength: 9", "", "maxLength: 9, @", "{ definitions: { 3.0: { maxLength: null } } }"],
  ["type: number", "type: string, format: byte", "type: number, @", "{ definitions: { 3.0: { type: string, format: byte } } }"],
  ["type: number", "type: number, nullable: true", "type: number, @", "{ definitions: { 3.0: { nullable: true } } }"],
  ["[open, shut]", "[open, shut, lost]", "[open, shut, lost], @", "{ values: { lost: { from: 3.0 } } }"],
  ["[open, shut]", "[open]", "[open, shut], @", "{ values: { shut: { to: 2.0 } } }"],
  ["type: boolean", "type: boolean, default: true", "type: boolean, @", "{ definitions: { 3.0: { default: true } } }"],
  ["required: [id]", "required: [id]\n      additionalProperties: false", "required: [id]\n      @", "{ definitions: { 3.0: { additionalProperties: false } } }"],
  ["      responses:\n", '      responses:\n        "202": { description: Later }\n', '      responses:\n        "202": { description: Later, @ }\n', "{ from: 3.0 }"],
  ["name: dry,", "name: dry, required: true,", "name: dry, required: true, @,", "{ required: { from: 3.0 } }"],
  ["parameters:\n", "parameters:\n        - { name: k, in: query, required: true }\n", "parameters:\n        - { name: k, in: query, required: true, @ }\n", "{ from: 3.0 }"],
  ["x-av-versions: { from: 2.0 }", "x-av-versions: { from: 3.0 }", "@", "{ from: 2.0, to: 2.0 }"],
])("the marker in the help confines the change: %j to %j", async (text, edit, mended, marker) => {
  const declared = (contract) => edited("paths:", "x-av-versions: { versions: [1.0, 2.0, 3.0] }\npaths:", contract);
  const { diagnostics } = await guard(declared(edited(text, edit)));
  expect(diagnostics).toMatchObject([{ code: "AV600", help: expect.stringContaining(`\`x-av-versions: ${marker}\``) }]);
  expect(codesOf(await guard(declared(edited(text, mended.replace("@", `x-av-versions: ${marker}`)))))).toEqual([]);
});

describe("a version", () => {
  afterEach(() => vi.useRealTimers());
  const today = (day) => vi.useFakeTimers({ now: new Date(day), toFake: ["Date"] });
  const listing = (versions, first = "1.0") =>
    edited('version: "1.0" }', `version: "${first}" }\nx-av-versions: { versions: [${versions}] }`);
  const released = listing("{ name: 1.0, sunset: 2030-06-01 }, 2.0");

  test("may go only when its sunset has passed", async () => {
    today("2030-05-31T23:59:59Z");
    expect((await guard(listing("2.0", "2.0"), { released })).diagnostics).toMatchObject([
      {
        code: "AV601",
        message: "version 1.0 was removed, but its sunset is not until 2030-06-01: its clients now fail",
      },
    ]);
    today("2030-06-01T00:00:00Z");
    expect(codesOf(await guard(listing("2.0", "2.0"), { released }))).toEqual([]);
  });

  test("without a sunset may not go", async () => {
    expect(codesOf(await guard(listing("2.0", "2.0")))).toEqual(["AV601"]);
  });

  test("may get a later sunset, but not an earlier one", async () => {
    today("2030-01-01");
    const withSunset = (day) => guard(listing(`{ name: 1.0, sunset: ${day} }, 2.0`), { released });
    expect(codesOf(await withSunset("2031-01-01"))).toEqual([]);
    expect(codesOf(await withSunset("2030-02-01"))).toEqual(["AV600"]);
  });

  test("may not change its spelling, which is in its routes", async () => {
    const { diagnostics } = await guard(edited('version: "1.0"', 'version: "1"'));
    expect(diagnostics).toMatchObject([{ message: expect.stringMatching(/^version `1.0` is now spelled 1,/) }]);
  });
});

describe("accepted breaks", () => {
  const file = (...entries) => `format: 1\naccepted:\n${entries.map((entry) => `  - { ${entry} }\n`).join("")}`;
  const weight = (more) => `kind: property-removed, element: Parcel.weight, reason: Never used, ${more}`;

  test.each([
    ["a property", WITHOUT_WEIGHT],
    ["an enum value", edited("[open, shut]", '[open, shut, "a: b, #c"]')],
    ["an operation", edited("/lockers:", "/boxes:")],
    ["a version", edited('version: "1.0"', 'version: "2.0"')],
  ])("let through %s, by the entry in the help", async (_, current) => {
    const [{ help }] = (await guard(current)).diagnostics;
    const entry = /`(- \{.*\})`/.exec(help)[1];
    expect(codesOf(await guard(current, { accepted: `format: 1\naccepted:\n  ${entry}` }))).toEqual(["AV603"]);
    const result = await guard(current, { accepted: `format: 1\naccepted:\n  ${entry.replace("WHY", "Agreed")}` });
    expect(result).toMatchObject({ ok: true, diagnostics: [] });
    expect(result.log[1]).toContain("1 accepted break");
  });

  test("that the first release suggested still match, each and all", async () => {
    const baseDir = fileURLToPath(new URL("fixtures/format-1", import.meta.url));
    const settings = { inputSpec: "edited.yaml", against: "released.yaml", acceptedBreaks: "accepted.yaml" };
    const result = await check(settings, { baseDir });
    expect(result).toMatchObject({ ok: true, diagnostics: [] });
    expect(result.log[1]).toMatch(/, \d\d accepted breaks$/);
  });

  test("let through only the versions and the value that they name", async () => {
    const { diagnostics } = await guard(WITHOUT_WEIGHT, { accepted: file(weight("versions: [1]")) });
    expect(diagnostics).toMatchObject([{ message: expect.stringContaining("breaks version 2.0 in") }]);
    const accepted = file("kind: max-length-changed, element: Parcel.note, value: 8, versions: [1, 2], reason: Fits");
    expect(codesOf(await guard(edited("maxLength: 9", "maxLength: 8"), { accepted }))).toEqual([]);
    expect(codesOf(await guard(edited("maxLength: 9", "maxLength: 2"), { accepted }))).toEqual(["AV604", "AV600"]);
  });

  test("are reported when they no longer match, in whole or in part", async () => {
    const accepted = file(weight("versions: [1.0, 2.0, 7.0]"));
    expect(await guard(RELEASED, { accepted })).toMatchObject({ ok: true, diagnostics: [{ code: "AV604", line: 3 }] });
    expect((await guard(RELEASED, { accepted, strict: true })).ok).toBe(false);
    const { diagnostics } = await guard(WITHOUT_WEIGHT, { accepted });
    expect(diagnostics).toMatchObject([{ message: expect.stringMatching(/matches nothing in version 7.0$/) }]);
  });

  test.each([
    ["", "have no `format`"],
    ["format: 2", "upgrade Spring AV"],
    ["format: 1\naccepted: yes", "must be a list"],
    ["format: 1\naccepted: [text]", "must be a map"],
    [file("kind: body-removed, versions: [1.0]"), "has no reason"],
    [file("kind: body-removed, reason: R"), "has no `versions`"],
    [file("kind: body-removd, versions: [1.0], reason: R"), "did you mean `body-removed`?"],
    [file(weight("versions: [1.0], operation: x")), "did you mean `operations`?"],
    [file(weight("versions: []")), "must list at least one"],
  ])("are refused when malformed: %j", async (accepted, words) => {
    const { diagnostics } = await guard(RELEASED, { accepted });
    expect(diagnostics).toMatchObject([{ code: "AV603", severity: "error" }]);
    expect(`${diagnostics[0].message} ${diagnostics[0].help}`).toContain(words);
  });
});

test("a baseline that is missing or has errors guards nothing, and says so", async () => {
  expect(codesOf(await guard(RELEASED, { against: "gone.yaml" }))).toEqual(["AV406"]);
  const { diagnostics } = await guard(RELEASED, { released: edited("schemas/Code", "schemas/Cod") });
  expect(diagnostics).toMatchObject([{ code: "AV602", message: expect.stringContaining("an error at old.yaml:25:") }]);
});
