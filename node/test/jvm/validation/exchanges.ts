import { describe, expect, test } from "vitest";
import { type Answer, beforeTests, type Sending, untidinessOf, useProject } from "../harness/index.ts";
import { clinic, type Variant } from "./clinic.ts";

const MAX_BODY = 100_000;
const JSON_TYPE = { "content-type": "application/json" };

/** A problem's errors as `place detail`, in the order of the alphabet. */
function errorsOf({ status, headers, json, text }: Answer, expected = 400): string[] {
  expect({ status, type: headers["content-type"] }, text).toEqual({
    status: expected,
    type: "application/problem+json",
  });
  const { errors } = json as { errors: Record<string, string>[] };
  return errors.map(({ pointer, parameter, detail }) => `${pointer ?? parameter} ${detail}`).sort();
}

function said({ status, text }: Answer): string {
  expect(status, text).toBe(200);
  return text;
}

function formOf(parts: Record<string, string | Blob>): FormData {
  const form = new FormData();
  for (const [name, value] of Object.entries(parts)) form.append(name, value);
  return form;
}

/** What must hold of `requestValidation=exact` on every platform. */
export function describeValidation(variant: Variant): void {
  const { reactive, strategy = "path" } = variant;
  const project = useProject(clinic(variant));
  const properties = { "openapi.clinic.max-body-size": `${MAX_BODY}B`, "openapi.clinic.response-validation": "fail" };
  const app = beforeTests(() => project.start({ properties }));
  const pathOf = (version: number, path: string): string =>
    ({
      path: `/v${version}${path}`,
      header: path,
      "media-type": path,
      query: `${path}${path.includes("?") ? "&" : "?"}version=${version}`,
    })[strategy];
  const headersOf = (version: number): Record<string, string> =>
    strategy === "media-type" ? { Accept: `*/*;version=${version}` } : { "API-Version": String(version) };
  const send = (method: string, version: number, path: string, sending: Sending = {}): Promise<Answer> =>
    app.send(method, pathOf(version, path), {
      ...sending,
      headers: { ...headersOf(version), ...sending.headers },
    });
  const post = (path: string, sending?: Sending, version = 2): Promise<Answer> => send("POST", version, path, sending);
  const get = (path: string, sending?: Sending, version = 2): Promise<Answer> => send("GET", version, path, sending);
  const thing = (body: string): Promise<Answer> => post("/things", { body, headers: JSON_TYPE });
  const LI = { name: "Li", password: "secret" };

  test("the generated code is tidy", () => {
    expect(untidinessOf(project)).toEqual([]);
  });

  describe("a refusal", () => {
    test("is a problem that lists every mistake, and repeats no value", async () => {
      const answer = await post("/owners?limit=10", {
        json: { id: 1, name: "L", password: "Hunter2", age: 5.5, "a/b c": 1 },
      });
      expect(answer.json).toMatchObject({ title: "Bad Request", status: 400, detail: "The request has 6 mistakes." });
      expect(errorsOf(answer)).toEqual([
        "#/age must be an integer",
        "#/a~1b%20c is not allowed",
        "#/id is read-only, and must not be sent",
        "#/name must have a length of at least 2",
        "#/password must match ^[a-z]+$",
        "limit must be at most 9",
      ]);
      expect(answer.text).not.toContain("Hunter2");
    });

    test("of a bridged call has the names and limits of the caller's version", async () => {
      expect(errorsOf(await post("/owners", { json: { ...LI, nick: "Elizabeth" } }, 1))).toEqual([
        "#/name is not allowed",
        "#/nick must have a length of at most 3",
        "#/surname is required",
      ]);
      expect(said(await post("/owners", { json: { surname: "😀😀😀", password: "p", age: 7 } }, 1))).toBe("😀😀😀|7");
    });

    test("still comes from the newest version's constraints on a converted body", async () => {
      expect((await post("/owners", { json: { surname: "Li", password: "p", age: 200 } }, 1)).status).toBe(400);
    });

    test.each([1, 2])("goes to the controller's own handler, in version %i", async (version) => {
      const json = { [version === 1 ? "surname" : "name"]: "Li", password: "p", mine: 1 };
      expect(await post("/owners", { json }, version)).toMatchObject({ status: 422, text: "own: is not allowed" });
    });

    test.each([1, 2])("comes after authentication and authorization, in version %i", async (version) => {
      const as = async (user?: string): Promise<number> =>
        (
          await post(
            "/vault",
            { json: {}, headers: user ? { Authorization: `Basic ${btoa(`${user}:p`)}` } : {} },
            version,
          )
        ).status;
      expect([await as(), await as("ann"), await as("bob")]).toEqual([401, 403, 400]);
    });

    test("never comes for a route of the application's own", async () => {
      expect(said(await app.post("/own", { json: { count: "5", more: 1 } }))).toBe("count 5");
    });

    test("also comes in a standalone test", async () => {
      const call = (body: object): Promise<string> =>
        project.call("com.acme.Alone", pathOf(1, "/owners"), "1", JSON.stringify(body));
      expect(await call({ surname: "Li", password: "p" })).toBe("200 Li");
      expect(await call({ surname: "Li", password: "p", age: "5" })).toMatch(/^400 .*"pointer":"#\/age"/);
    });
  });

  describe("a JSON body", () => {
    test.each([
      ['{"count":1.0,"serial":9007199254740993.0,"price":10.50}', "1|9007199254740993|10.50"],
      ['{"count":1e2,"price":10.00}', "100|10.00"],
      ['{"at":"1998-12-31T15:59:60.1234567891-08:00"}', "1998-12-31T23:59:59.123456789Z"],
      ['{"at":"2026-01-02t00:00:00+23:00"}', "2026-01-01T01:00:00Z"],
      ['{"pair":[1,"two",null],"headers":{"x-a":1,"b":"c"}}', "[1, two, null]|{x-a=1, b=c}"],
      ['{"word":"a\\u00a0\\u0085","mail":"a@b.example","count":2}', "2"],
      ['{"pet":{"kind":"cat","lives":9},"payment":{"by":"cash"},"count":3}', "3"],
      ['{"key":"7C9E6679-7425-40de-944b-e07fc1f90ae7","closed":{"size":1},"count":4}', "4"],
    ])("%s is bound as it is meant", async (body, expected) => {
      expect(said(await thing(body)).replace(/\|?(\[\]|\{\})/g, "")).toBe(expected);
    });

    test.each([
      ['{"count":"5","price":true}', ["#/count must be an integer", "#/price must be a number"]],
      ['{"count":null}', ["#/count must be an integer"]],
      ['{"count":3000000000}', ["#/count is missing, or is a value that this server cannot hold"]],
      ['{"serial":9007199254740992}', ["#/serial must be a multiple of 3"]],
      ['{"serial":3e30}', ['#/serial must have the format "int64"']],
      [
        '{"mail":"","at":"2026-02-30T00:00:00Z"}',
        ['#/at must have the format "date-time"', '#/mail must have the format "email"'],
      ],
      ['{"at":"2026-01-02T00:00:61Z"}', ['#/at must have the format "date-time"']],
      ['{"at":"\\u0662026-01-02T00:00:00Z"}', ['#/at must have the format "date-time"']],
      ['{"key":"7c9e6679-7425-40de-944b-e07fc1f90ae70"}', ['#/key must have the format "uuid"']],
      ['{"closed":{"size":1,"more":2}}', ["#/closed/more is not allowed"]],
      ['{"labels":["a","a"],"pair":["1"]}', ["#/labels must not have an item twice", "#/pair/0 must be an integer"]],
      ['{"headers":{"x-a":"b"}}', ["#/headers/x-a must be an integer"]],
      ['{"pet":{"kind":"cat","lives":10}}', ["#/pet/lives must be at most 9"]],
      ['{"pet":{"kind":"dog"}}', ["#/pet/bark is required"]],
      ['{"pet":{"kind":"eel"}}', ['#/pet/kind must be one of ["cat","dog","Pet"]']],
      ['{"payment":{"by":"card"}}', ["#/payment/number is required"]],
      ['{"payment":{"by":"gold"}}', ["#/payment must match one of 2 alternatives"]],
      ['{"count":1,"count":2}', ["#/count must be sent only once"]],
      ['{"free":{"key":hunter2}}', ["#/free must be well-formed JSON"]],
      ["{} {}", ["# must be only one JSON value"]],
    ])("%s is refused", async (body, expected) => {
      expect(errorsOf(await thing(body))).toEqual(expected);
    });

    test("may be left out only if it is optional", async () => {
      expect(said(await thing(""))).toBe("none");
      expect(errorsOf(await post("/owners", { headers: JSON_TYPE }))).toEqual(["# is required"]);
    });

    test("is read in its charset", async () => {
      const body = Buffer.from('{"name":"Léa","password":"p"}', "latin1");
      const answer = await post("/owners", {
        body,
        headers: { "content-type": "application/json;charset=ISO-8859-1" },
      });
      // WebFlux's decoder reads only Unicode.
      expect(reactive ? answer.status : said(answer)).toBe(reactive ? 400 : "Léa");
    });
  });

  describe("a hostile body", () => {
    test.each([
      ["deep", `{"free":${"[".repeat(40_000)}`, /^#\/free(\/0){199} must not be nested more than 200 levels deep$/],
      ["a huge number", '{"serial":1e999999999}', /^#\/serial must not have more than 500 digits$/],
      ["slow for a pattern", `{"slow":"${"a".repeat(60)}!"}`, /^#\/slow takes too long to check$/],
      [
        "too long for a pattern",
        `{"long":"${"a".repeat(90_000)}"}`,
        /^#\/long is too long to be checked against its pattern$/,
      ],
      ["slow for a schema", `{"tree":${'{"next":'.repeat(60)}{}${"}".repeat(61)}`, /takes too long to check$/],
    ])("that is %s is refused", async (_, body, expected) => {
      expect(errorsOf(await thing(body))).toEqual([expect.stringMatching(expected)]);
    });

    test("gets at most 50 errors", async () => {
      const answer = await thing(JSON.stringify({ labels: Array.from({ length: 9000 }, (_, index) => index) }));
      expect(errorsOf(answer)).toHaveLength(50);
      expect(answer.json).toMatchObject({ detail: "The request has more than 50 mistakes." });
    });

    test("gets 413 past the limit of size", async () => {
      const padded = (size: number): string => `{"count":1}`.padEnd(size);
      expect(said(await thing(padded(MAX_BODY)))).toMatch(/^1/);
      expect(errorsOf(await thing(padded(MAX_BODY + 1)), 413)).toEqual([`# must not be larger than ${MAX_BODY} bytes`]);
    });
  });

  describe("a parameter", () => {
    test.each([
      ["", "4|draft|20|[7]|full"],
      ["&prefix=&size=&ids=", "4||20|[]|full"],
      ["&weight=1e3&open=true&ids=1,02&range%5Bfrom%5D=1&range%5Blabel%5D=2", "4|draft|20|1000.0|true|[1, 2]|2|full"],
      ["&since=2026-01-02T00:00:00-23:00", "4|draft|20|2026-01-02T23:00:00Z|[7]|full"],
    ])("in ?zoom=4%s is bound", async (query, expected) => {
      expect(said(await get(`/search?zoom=4${query}`))).toBe(expected);
    });

    test.each([
      ["", ["zoom is required"]],
      ["zoom=", ["zoom must be an integer"]],
      [
        "zoom=0x10&weight=NaN&open=yes",
        ["open must be a boolean", "weight must be a number", "zoom must be an integer"],
      ],
      ["zoom=1&zoom=2", ["zoom must be sent only once"]],
      ["zoom=3000000000", ['zoom must have the format "int32"']],
      ["zoom=1&ids=1,x,3,4", ["ids /1 must be an integer", "ids must have at most 3 items"]],
      ["zoom=1&range%5Bfrom%5D=1.5&range%5Bto%5D=2", ["range /from must be an integer", "range /to is not allowed"]],
    ])("in ?%s is refused", async (query, expected) => {
      expect(errorsOf(await get(`/search?${query}`))).toEqual(expected);
    });

    test("in the path, a header or a cookie is judged too", async () => {
      expect(errorsOf(await get("/owners/0"))).toEqual(["owner.id must be at least 1"]);
      const valid = { "X-Tags": "a, b", "X-Mode": "", Cookie: "session=s1" };
      expect(said(await get("/search?zoom=4", { headers: valid }))).toBe("4|draft|20|[7]|[a, b]||s1");
      expect(errorsOf(await get("/search?zoom=4", { headers: { "X-Tags": "a,c", Cookie: "session=x" } }))).toEqual([
        'X-Tags /1 must be one of ["a","b"]',
        "session must match ^s\\d+$",
      ]);
    });
  });

  describe("another body", () => {
    test("that is a form is judged as one object", async () => {
      const book = (form: string): Promise<Answer> => post("/visits", { body: new URLSearchParams(form) });
      expect(said(await book("day=2026-03-01&room=4&floor=1"))).toBe("2026-03-01|4|1");
      expect(errorsOf(await book("day=2026-03-01&floor=3000000000"))).toEqual(['#/floor must have the format "int32"']);
      expect(errorsOf(await book("day=tomorrow&room=4&more=1"))).toEqual([
        '#/day must have the format "date"',
        "#/floor is required beside another property that was sent",
        "#/more is not allowed",
      ]);
    });

    test.each([
      ["a field", (json: string) => json],
      ["a file", (json: string) => new Blob([json], { type: "application/json" })],
    ])("that is multipart has its JSON part judged, sent as %s", async (_, partOf) => {
      const upload = (size: number, owner: object, pages: string): Promise<Answer> =>
        post("/scans", {
          body: formOf({ scan: new Blob([new Uint8Array(size)]), owner: partOf(JSON.stringify(owner)), pages }),
        });
      // The limit of size is not for files.
      expect(said(await upload(300_000, LI, "2"))).toBe("300000|Li|2");
      expect(said(await upload(5, LI, "2"))).toBe("5|Li|2");
      expect(errorsOf(await upload(400_001, { ...LI, age: "5" }, "0"))).toEqual([
        "#/owner/age must be an integer",
        "#/pages must be at least 1",
        "#/scan must have a length of at most 400000",
      ]);
    });

    test("that is multipart is refused if it lacks a part", async () => {
      const answer = await post("/scans", { body: formOf({ owner: "{" }) });
      expect(errorsOf(answer)).toEqual(["#/owner must be well-formed JSON", "#/scan is required"]);
    });

    test("that is multipart is refused if it is cut short", async () => {
      const body = '--x\r\nContent-Disposition: form-data; name="pages"\r\n\r\n1';
      const answer = await post("/scans", { body, headers: { "content-type": "multipart/form-data; boundary=x" } });
      expect(errorsOf(answer)).toEqual(["# must be a well-formed form"]);
    });

    test("that is a stream is judged item by item, whatever its size", async () => {
      const record = (body: string): Promise<Answer> =>
        post("/readings", { body, headers: { "content-type": "application/jsonl" } });
      expect(said(await record('{"pulse":1}\n'.repeat(10_000)))).toBe("10000");
      expect(said(await record('{"pulse":9007199254740992.0}\n\n{"pulse":1.0}'))).toBe("9007199254740993");
      expect(errorsOf(await record('{"pulse":1}\n{"pulse":"2"}\n'))).toEqual(["#/1/pulse must be an integer"]);
      expect(errorsOf(await record('{"pulse":1}'.padEnd(MAX_BODY + 1)), 413)).toEqual([
        `#/0 must not be larger than ${MAX_BODY} bytes`,
      ]);
    });

    test("that is text has its length in code points", async () => {
      const note = (body: string): Promise<Answer> =>
        post("/notes", { body, headers: { "content-type": "text/plain;charset=UTF-8" } });
      expect(said(await note("😀😀😀"))).toBe("😀😀😀");
      expect(errorsOf(await note("four"))).toEqual(["# must have a length of at most 3"]);
    });
  });

  describe("a response", () => {
    test("that keeps the contract passes", async () => {
      expect(await get("/owners/1")).toMatchObject({
        status: 200,
        json: { id: 1, name: "Li" },
        headers: { "x-visits": "1" },
      });
      expect(await get("/owners/7", {}, 1)).toMatchObject({ status: 404, json: { reason: "nobody" } });
      expect(said(await get("/readings?pulses=1&pulses=2"))).toBe('{"pulse":1}\n{"pulse":2}\n');
    });

    test.each([
      ["/owners/2", "#/name is required"],
      ["/owners/3", "X-Visits must be an integer"],
      ["/owners/5", "# has the status 409, which the operation does not declare"],
      ["/owners/6", "#/reason is required"],
      ["/owners/8", "# is required"],
      ["/readings?pulses=-1", "#/0/pulse must be at least 0"],
    ])("to %s fails, and is logged", async (path, expected) => {
      expect(errorsOf(await get(path), 500)).toEqual([expected]);
      expect(await app.log()).toContain(`breaks the contract: [${expected}]`);
    });

    test("that fails keeps the headers that are not about its body", async () => {
      const { status, headers } = await get("/owners/2");
      expect([status, headers.etag, headers["cache-control"]]).toEqual([500, undefined, "no-store"]);
      expect(headers).toMatchObject({ "access-control-allow-origin": "*", "x-content-type-options": "nosniff" });
      if (strategy !== "path") expect(headers["api-version"]).toBe("2");
    });

    test("with a newer status passes if its marker lets old clients get it", async () => {
      const statuses = [9, 10, 5].map(async (id) => (await get(`/owners/${id}`, {}, 1)).status);
      expect(await Promise.all(statuses)).toEqual([429, 203, 500]);
    });

    test("to a bridged call is judged after its conversion", async () => {
      expect((await get("/owners/4")).status).toBe(200);
      expect(errorsOf(await get("/owners/4", {}, 1), 500)).toEqual(["#/nick must have a length of at most 3"]);
      expect(errorsOf(await get("/owners/2", {}, 1), 500)).toEqual(["#/surname is required"]);
    });
  });
}
