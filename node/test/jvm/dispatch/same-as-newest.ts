import { expect, test } from "vitest";
import { type App, beforeTests, useProject } from "../harness/index.ts";
import { security } from "./security.ts";
import { application, pathIn, type Variant } from "./shop.ts";

export const contract = new URL("contract.yaml", import.meta.url);

/** Nobody, a user and an administrator. */
const CALLERS = [undefined, "ann", "bob"];

/** A value for all versions, or one for each. */
type ByVersion<T> = T | [T, T, T];

interface Call {
  readonly request: ByVersion<string>;
  readonly headers?: ByVersion<Record<string, string>>;
  readonly json?: unknown;
  /** What the newest version answers, for all callers or for each. */
  readonly status: number | number[];
  /** Among the headers that it gives the administrator. */
  readonly gives?: Record<string, string>;
  readonly text?: string;
  /** Its rule can only be judged once the application's filters have run, so only these headers can be equal. */
  readonly comparing?: RegExp;
}

const ADMIN_ONLY = [401, 403, 200];

function calls({ reactive, strategy }: Variant): Record<string, Call> {
  const moved = (older, newest): [string, string, string] => [older, older, newest];
  const key = (value): Call["headers"] => [{ Key: value }, { Key: value }, { "Desk-Key": value }];
  // A filter that comes before the version's cannot find a handler that goes by the resolved version.
  const looksUp = !reactive || strategy === "path" || strategy === "header";
  const preflight = (origin, ...methods): Call["headers"] =>
    methods.map((method) => ({ Origin: origin, "Access-Control-Request-Method": method })) as Call["headers"];
  return {
    "a rule for a path": { request: "GET /admin/users", status: ADMIN_ONLY },
    "a rule for one version": { request: "GET /beta", status: ADMIN_ONLY },
    "no rule": { request: "GET /open", status: 200, gives: { "x-filter": "passed", "x-model": "shop null" } },
    "HEAD for GET": { request: "HEAD /admin/users", status: ADMIN_ONLY },
    "a moved route": { request: ["GET /export", "GET /admin/export", "GET /admin/export"], status: ADMIN_ONLY },
    "a rule for a method": { request: moved("POST /purge", "DELETE /stock"), status: ADMIN_ONLY },
    "a renamed path variable": {
      request: ["GET /people/ann", "GET /users/ann", "GET /users/ann"],
      status: [401, 200, 403],
    },
    "a computed path variable": {
      request: ["GET /ledger?number=2", "GET /accounts/bob", "GET /accounts/bob"],
      status: ADMIN_ONLY,
      text: "bob",
      comparing: /^www-authenticate$/,
    },
    "a renamed header": { request: moved("GET /key", "GET /keyed"), headers: key("right"), status: 200, text: "right" },
    "a header that the bridge does not read": {
      request: moved("GET /key", "GET /keyed"),
      headers: [{ Key: "wrong", "Desk-Key": "right" }, { "Desk-Key": "right" }, { "Desk-Key": "wrong" }],
      status: [401, 403, 403],
    },
    "the caller's address": { request: moved("GET /here", "GET /near"), status: 200 },
    "another address": { request: moved("GET /there", "GET /far"), status: [401, 403, 403] },
    "another chain": { request: moved("GET /status", "GET /ops/status"), headers: { Ticket: "1" }, status: ADMIN_ONLY },
    "a filter of another chain": { request: moved("GET /status", "GET /ops/status"), status: 428 },
    "a malformed body": { request: "POST /items", json: { cost: "much" }, status: [401, 503, 503] },

    "an annotation that refuses": { request: "GET /payroll", status: looksUp ? 402 : 200 },
    "an annotation that admits": {
      request: "GET /payroll",
      headers: { Badge: "1" },
      status: 200,
      gives: { ...(looksUp && { "x-handler": "Shop.payrollv3" }), ...(!reactive && { "x-signed": "payrollv3 true" }) },
    },
    "an interceptor for a path": {
      request: moved("GET /log/7", "GET /audited/7"),
      status: 200,
      gives: { "x-model": "shop 7", ...(!reactive && { "x-audited": "/shop/api" }) },
    },
    "its refusal": { request: moved("GET /log/secret", "GET /audited/secret"), status: reactive ? 200 : 451 },
    "the controller's exception handler": {
      request: "GET /failures/own",
      status: 404,
      gives: { "x-failed-in": "Shop" },
    },
    "a scoped advice": { request: "GET /failures/scoped", status: 409 },
    "a global advice": { request: "GET /failures/any", status: 503 },
    "@ResponseStatus": { request: "GET /closed", status: reactive ? 200 : 410 },
    "an editor of @InitBinder": { request: "GET /search?text=%20pen%20", status: 200, text: "[pen]" },
    "a validator of @InitBinder": { request: "POST /items", json: { name: "junk" }, status: [401, 422, 422] },
    "the newest limits": { request: "POST /items", json: { name: "too long" }, status: [401, 422, 422] },
    "@JsonView": { request: "POST /items", json: { name: "pen", cost: 3 }, status: [401, 200, 200], text: "{}" },

    "@CrossOrigin": {
      request: moved("POST /purge", "DELETE /stock"),
      headers: { Origin: "https://shop.example" },
      status: ADMIN_ONLY,
      gives: { "access-control-allow-origin": "https://shop.example" },
    },
    "its preflight": {
      request: moved("OPTIONS /purge", "OPTIONS /stock"),
      headers: preflight("https://shop.example", "POST", "POST", "DELETE"),
      status: 200,
      gives: { "access-control-allow-origin": "https://shop.example" },
      // Spring lets any preflight pass that fits several versions.
      comparing: /^access-control-allow-origin$/,
    },
    "CORS for a path": {
      request: moved("GET /widget", "GET /shared/widget"),
      headers: { Origin: "https://friend.example" },
      status: 200,
      gives: { "access-control-allow-origin": "https://friend.example" },
    },
    "the preflight for that": {
      request: moved("OPTIONS /widget", "OPTIONS /shared/widget"),
      headers: preflight("https://friend.example", "GET", "GET", "GET"),
      status: 200,
      gives: { "access-control-allow-origin": "https://friend.example" },
    },
    "an origin that it refuses": {
      request: moved("GET /widget", "GET /shared/widget"),
      headers: { Origin: "https://stranger.example" },
      status: 403,
    },
  };
}

/** Sends `request`, such as "GET /open", in the way that names the version. */
export function caller(variant: Variant, context = "/shop") {
  return (app: App, version: number, user: string | undefined, request: string, more: Partial<Call> = {}) => {
    const [method, path] = request.split(" ");
    const query = variant.strategy === "query" ? `${path.includes("?") ? "&" : "?"}version=${version}` : "";
    const named = { header: { "API-Version": `${version}` }, "media-type": { Accept: `*/*;version=${version}` } };
    const headers = {
      ...named[variant.strategy],
      ...(user && { Authorization: `Basic ${btoa(`${user}:p`)}` }),
      ...inVersion(more.headers, version),
    };
    const url = context + pathIn(variant, version, path) + query;
    return app.send(method, url, { headers, ...(more.json !== undefined && { json: more.json }) });
  };
}

function inVersion<T>(value: ByVersion<T>, version: number): T {
  return Array.isArray(value) ? value[version - 1] : value;
}

/** The tests of one application. */
export function testAgainstNewest(variant: Variant) {
  const { boot, reactive, strategy } = variant;
  const made = useProject({
    contract,
    boot,
    options: { bridges: true, interfaceOnly: true, useTags: true, reactive, versionStrategy: strategy },
    libraries: ["security"],
    sources: [...application(variant), ...security(variant)],
  });
  const properties = { [reactive ? "spring.webflux.base-path" : "server.servlet.context-path"]: "/shop" };
  const app = beforeTests(() => made.start({ properties }));
  const send = caller(variant);
  const statuses = (version, request, more?) =>
    Promise.all(CALLERS.map(async (user) => (await send(app, version, user, request, more)).status));

  test.each(Object.entries(calls(variant)))("%s is the same in each version", async (_, call) => {
    const compared = call.comparing ?? /^(x-(?!content-type|frame|xss)|access-control-|www-authenticate)/;
    const answers = (version) =>
      Promise.all(
        CALLERS.map(async (user) => {
          const { status, headers, text } = await send(app, version, user, inVersion(call.request, version), call);
          const own = Object.entries(headers).filter(([name]) => compared.test(name));
          return { status, headers: Object.fromEntries(own), text: status === 200 ? text : "" };
        }),
      );
    const newest = await answers(3);
    expect(newest.map(({ status }) => status)).toEqual(CALLERS.map((_, index) => call.status[index] ?? call.status));
    for (const [name, value] of Object.entries(call.gives ?? {})) expect(newest[2].headers[name]).toContain(value);
    if (call.text) expect(newest[2].text).toBe(call.text);
    expect({ 1: await answers(1), 2: await answers(2) }).toEqual({ 1: newest, 2: newest });
  });

  test("an error of the controller's handler is carried down", async () => {
    expect((await send(app, 1, undefined, "GET /failures/own")).json).toEqual({ text: "none" });
  });

  test("a rule that cannot be judged refuses the call, and the log says why", async () => {
    expect(await statuses(1, "GET /faulty")).toEqual([403, 403, 403]);
    expect(await statuses(1, "GET /ledger?number=2/x")).toEqual([403, 403, 403]);
    expect(await app.log()).toMatch(/Refused a call to 1 GET \S+faulty.* no directory[^]*ledger.* no single segment/);
  });

  test.skipIf(reactive)(
    "a hook that goes on in another thread does not escape the rule for a computed path",
    async () => {
      expect((await send(app, 1, "ann", "GET /ledger?number=2.")).text).toBe("403 FORBIDDEN");
      expect(await app.log()).toMatch(/Refused a call to 1 GET \S+ledger.* another thread/);
    },
  );

  test("a version that is written by hand is where older ones end", async () => {
    expect([await statuses(1, "GET /counter"), await statuses(3, "GET /desk")]).toEqual([ADMIN_ONLY, [200, 200, 200]]);
    expect((await send(app, 1, "bob", "GET /counter")).text).toBe("old");
  });

  test.each([1, 2])("version %i passes an extended bridge, and keeps what both classes set up", async (version) => {
    const pin = { headers: { Pin: "1" } };
    const answer = await send(app, version, "bob", "GET /box/GOLD", pin);
    expect([answer.text, answer.headers["x-vault"], answer.headers["x-old-vault"]]).toEqual(["gold", "new", "old"]);
    expect(await statuses(version, "GET /box/gold", pin)).toEqual(ADMIN_ONLY);
    const failures = ["own", "scoped", "any"].map((kind) => send(app, version, "bob", `GET /box/${kind}`, pin));
    expect((await Promise.all(failures)).map(({ status }) => status)).toEqual([404, 423, 503]);
    expect((await send(app, version, undefined, "GET /relic")).text).toBe("relic");
    if (reactive && strategy !== "path" && strategy !== "header") return;
    expect((await send(app, version, "bob", "GET /box/gold")).status).toBe(402);
    expect((await send(app, version, "bob", "GET /keys")).status).toBe(402);
  });

  test("the application lists each route with the one that it reaches", async () => {
    const route = (version, method, path) => `${version} ${method} ${pathIn(variant, version, path)}`;
    expect((await app.call("com.acme.Routes")).slice(1, -1).split(", ")).toEqual(
      expect.arrayContaining([
        `${route(1, "POST", "/purge")} -> ${route(3, "DELETE", "/stock")}`,
        `${route(1, "GET", "/counter")} -> ${route(2, "GET", "/staff/desk")}`,
        `${route(1, "GET", "/box/{kind}")} -> ${route(3, "GET", "/admin/vault/{kind}")}`,
        route(2, "GET", "/relic"),
        route(3, "GET", "/open"),
      ]),
    );
  });

  test("springdoc describes an older route with its own schemas", async () => {
    const { json } = await app.get("/shop/v3/api-docs/v1");
    expect(JSON.stringify(json.paths[pathIn(variant, 1, "/items")].post.requestBody)).toMatch(/Item(v1)?"/);
    expect(JSON.stringify(json.components.schemas)).not.toMatch(/maxLength|reason/);
  });
}
