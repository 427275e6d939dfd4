import { beforeEach, describe, expect, test } from "vitest";
import { beforeTests, useProject } from "../harness/index.ts";
import { type Shop, sourcesOf, YARD } from "./shop.ts";

const PROPERTIES = {
  "openapi.cornerShop.after-sunset": "gone",
  "openapi.corner-shop.sunsets.1": "2026-12-15",
  "openapi.cornerShop.brownouts.1": "2026-10-01T10:00Z/PT2H,2026-10-08/P1D",
  "management.endpoints.web.exposure.include": "apiversions,metrics",
};

/** The whole life of a version, in one application with Spring Security, the actuator and a second contract. */
export function describeLifecycle(shop: Shop, { withDocs = false } = {}): void {
  describe(JSON.stringify(shop), () => {
    const { boot, contextPath = "", ...options } = shop;
    const { versionStrategy, reactive = false, versionName, defaultVersion } = shop;
    const common = { interfaceOnly: true, useTags: true, reactive, documentationProvider: "none" };
    const project = useProject({
      contract: new URL("contract.yaml", import.meta.url),
      boot,
      options: {
        ...common,
        ...options,
        supportPackage: "org.shop",
        ...(withDocs && { documentationProvider: "springdoc" }),
      },
      sources: sourcesOf(shop),
      libraries: ["security", "actuator", "test"],
    });
    const app = beforeTests(async () => {
      await project.generate(YARD, { ...common, apiPackage: "org.yard" }, "yard");
      const base = reactive ? "spring.webflux.base-path" : "server.servlet.context-path";
      return project.start({ properties: { ...PROPERTIES, ...(contextPath && { [base]: contextPath }) } });
    });

    const byPath = versionStrategy === "path";
    const answeredIn = (versionStrategy === "header" && versionName?.toLowerCase()) || "api-version";
    const get = (path, headers = {}) => app.get(contextPath + path, { headers });
    const ask = (
      path: string,
      { version, user, origin }: { version?: string; user?: string; origin?: string } = {},
    ) => {
      const prefix = byPath && version && version !== defaultVersion ? `/v${version}` : "";
      return get(`/api${prefix}${path}${version && versionStrategy === "query" ? `?version=${version}` : ""}`, {
        ...(origin && { Origin: origin }),
        ...(user && { Authorization: `Basic ${btoa(`${user}:pw`)}` }),
        ...(version && versionStrategy === "header" && { [answeredIn]: version }),
        ...(version && versionStrategy === "media-type" && { Accept: `text/plain; version=${version}` }),
      });
    };
    const setClock = (now) => get(`/desk/clock?now=${now}`);
    const calls = async () => (await get("/desk/calls")).json;
    beforeEach(() => setClock("2026-06-01T00:00:00Z").then(calls));

    test("a request without a version gets its caller's, and one with a version gets that", async () => {
      for (const [user, version] of Object.entries({ ann1: "1", bob2: "2" })) {
        const { text, headers } = await ask("/ping", { user });
        expect([text, headers[answeredIn], headers["cache-control"]]).toEqual([
          `ping ${version}`,
          version,
          "private, no-store",
        ]);
      }
      const { text, headers } = await ask("/ping", { user: "ann1", version: "2" });
      expect([text, headers[answeredIn], headers["cache-control"]]).toEqual([
        "ping 2",
        byPath ? undefined : "2",
        expect.stringContaining("public, max-age=60"),
      ]);
    });

    test("the default version comes last, and no cache keeps its answer either", async () => {
      for (const user of ["kim", undefined]) {
        const { status, text, headers } = await ask("/ping", { user });
        expect(headers["cache-control"]).toBe("private, no-store");
        if (defaultVersion) expect([text, headers[answeredIn]]).toEqual(["ping 1", "1"]);
        else expect([status, text]).toEqual([byPath ? 404 : 400, expect.stringContaining("names no version")]);
      }
    });

    test("a pinned caller has the operations of their version, and no other", async () => {
      expect((await ask("/stars", { user: "bob2" })).text).toBe("stars 2");
      expect((await ask("/stars", { user: "ann1" })).json).toMatchObject({
        status: 404,
        detail: "Version 1 does not have this operation.",
      });
      expect((await ask("/nothing", { user: "bob2" })).status).toBe(404);
    });

    test("a pinned caller must pass the rules of their version", async () => {
      expect((await ask("/vault", { user: "bob2", version: "2" })).status).toBe(403);
      expect((await ask("/vault", { user: "bob2" })).status).toBe(403);
      expect((await ask("/vault", { user: "root2" })).text).toBe("vault 2");
      expect((await ask("/vault", { user: "ann1" })).text).toBe("vault 1");
      expect((await ask("/admin/users", { user: "bob2" })).status).toBe(403);
    });

    test.runIf(shop.bridges)(
      "a pinned caller must also pass the rules of the version that a bridge reaches",
      async () => {
        expect((await ask("/ledger", { user: "bob2" })).status).toBe(403);
        expect((await ask("/ledger", { user: "ann1" })).status).toBe(403);
        expect((await ask("/ledger", { user: "root2" })).text).toBe("ledger 2");
      },
    );

    test("the start warns of a rule that leaves a prefix out, and of no other", async () => {
      const warnings = (await app.log()).match(/The security rule for .*/g) ?? [];
      const warning =
        /\/api\/admin\/\*\* covers \/api\/admin\/users, but not \/api\/v[23]\/admin\/users .* \/api\/\*\/admin\/\*\*\.$/;
      expect(warnings).toEqual(byPath && defaultVersion ? [expect.stringMatching(warning)] : []);
    });

    test("a preview answers who names it, says what it is, and is nobody's default", async () => {
      expect(await ask("/ping", { version: "3" })).toMatchObject({
        text: "ping 3",
        headers: { "api-preview": "true" },
      });
      expect((await ask("/ping", { version: "2" })).headers).not.toHaveProperty("api-preview");
      expect((await ask("/ping", { user: "eve3" })).json).toMatchObject({
        status: byPath ? 404 : 400,
        detail: expect.stringContaining("is a preview"),
      });
    });

    test.runIf(withDocs)("springdoc shows a preview as one, and an operation's dates", async () => {
      const { info, paths } = (await get("/v3/api-docs/v3")).json;
      expect(info).toMatchObject({
        description: expect.stringContaining("is a preview"),
        "x-av-lifecycle": { preview: true },
      });
      expect(paths["/api/report"].get).toMatchObject({ deprecated: true, "x-av-lifecycle": { sunset: "2026-11-05" } });
      const ungrouped = (await get("/v3/api-docs")).json.paths["/api/stars"].get;
      expect(ungrouped).not.toHaveProperty("x-av-lifecycle");
    });

    test("responses announce the moved sunset, and an operation's own dates", async () => {
      expect((await ask("/ping", { version: "1" })).headers).toMatchObject({
        deprecation: "@1767225600",
        sunset: "Tue, 15 Dec 2026 00:00:00 GMT",
        link: '<https://example.com/upgrade>; rel="deprecation"',
      });
      const sunset = "Thu, 05 Nov 2026 00:00:00 GMT";
      expect((await ask("/report", { version: "2" })).headers).toMatchObject({
        deprecation: "@1772323200",
        sunset,
        link: '<https://example.com/reports>; rel="deprecation"',
      });
      expect((await ask("/report", { version: "1" })).headers).toMatchObject({ deprecation: "@1767225600", sunset });
      expect((await ask("/ping", { version: "2" })).headers).not.toHaveProperty("deprecation");
    });

    test("each deprecated call is one event, and a failing listener fails no call", async () => {
      await ask("/ping", { user: "ann1" });
      await ask("/ping", { user: "bob2" });
      await ask("/report", { version: "2" });
      expect((await ask("/ping", { user: "clumsy", version: "1" })).text).toBe("ping 1");
      expect(await calls()).toEqual(["ann1 ping 1", "nobody report 2", "clumsy ping 1"]);
    });

    test("the counter has the version and the operation, and no caller", async () => {
      await Promise.all([
        ask("/report", { user: "kim", version: "3" }),
        ask("/report", { user: "bob2", version: "3" }),
      ]);
      const { json } = await get("/actuator/metrics/api.deprecated.calls?tag=api.version:3&tag=api.operation:report");
      expect(json).toMatchObject({
        measurements: [{ value: 2 }],
        availableTags: [{ tag: "api.name", values: ["cornerShop"] }],
      });
    });

    test("the actuator lists the versions of both contracts", async () => {
      await setClock("2026-06-02T08:00:00Z");
      await ask("/report", { version: "1" });
      const lastCall = "2026-06-02T08:00:00Z";
      expect((await get("/actuator/apiversions")).json).toMatchObject({
        apis: {
          cornerShop: [
            {
              ...{
                version: "1",
                state: "deprecated",
                deprecated: "2026-01-01T00:00:00Z",
                sunset: "2026-12-15T00:00:00Z",
                lastCall,
              },
              deprecatedOperations: [{ operation: "report", state: "deprecated", lastCall }],
            },
            { version: "2", state: "current" },
            { version: "3", state: "preview" },
          ],
          yard: [{ version: "1", state: "past-sunset" }],
        },
      });
    });

    test("a brownout answers 410 until it ends", async () => {
      await setClock("2026-10-01T11:30:00Z");
      expect(await ask("/ping", { user: "ann1" })).toMatchObject({
        status: 410,
        headers: { "retry-after": "1800", sunset: "Tue, 15 Dec 2026 00:00:00 GMT" },
        json: { supportedVersions: ["2", "3"] },
      });
      expect(await calls()).toEqual(["ann1 ping 1 refused"]);
      await setClock("2026-10-01T12:00:00Z");
      expect((await ask("/ping", { version: "1" })).text).toBe("ping 1");
    });

    test("past the moved sunset a version is gone, and the others answer", async () => {
      await setClock("2026-12-14T23:59:59Z");
      expect((await ask("/ping", { version: "1" })).text).toBe("ping 1");
      expect((await ask("/report", { version: "2" })).json).toMatchObject({
        status: 410,
        detail: "This operation has ended.",
      });
      await setClock("2026-12-15T00:00:00Z");
      const { status, headers, json } = await ask("/ping", { version: "1" });
      expect([status, headers["retry-after"]]).toEqual([410, undefined]);
      expect(headers).toMatchObject({
        "content-type": expect.stringContaining("application/problem+json"),
        "cache-control": expect.stringContaining("no-store"),
        sunset: "Tue, 15 Dec 2026 00:00:00 GMT",
        link: '<https://example.com/upgrade>; rel="deprecation"',
      });
      expect(json).toEqual({
        type: "about:blank",
        title: "Gone",
        status: 410,
        detail: "Version 1 has ended.",
        supportedVersions: ["2", "3"],
      });
      expect((await ask("/ping", { version: "2" })).text).toBe("ping 2");
      expect((await get("/v1/boats")).status).toBe(204);
      if (!byPath) expect((await ask("/ping", { version: "9" })).json.supportedVersions).toEqual(["2", "3"]);
    });

    test("with a CORS filter, a browser can read a refusal", async () => {
      const origin = "https://shop.example";
      const allowed = { "access-control-allow-origin": origin };
      await setClock("2026-12-15T00:00:00Z");
      expect(await ask("/ping", { version: "1", origin })).toMatchObject({
        status: 410,
        headers: { ...allowed, "access-control-expose-headers": expect.stringContaining("Sunset") },
      });
      expect(await ask("/ping", { user: "eve3", origin })).toMatchObject({
        status: byPath ? 404 : 400,
        headers: allowed,
      });
      const headers = { Origin: origin, "Access-Control-Request-Method": "GET" };
      expect(await app.send("OPTIONS", `${contextPath}/api/ping`, { headers })).toMatchObject({
        status: 200,
        headers: allowed,
      });
    });

    test("a 410 has the CORS headers of @CrossOrigin and addCorsMappings, and only for their origins", async () => {
      await setClock("2026-12-15T00:00:00Z");
      for (const origin of ["https://annotated.example", "https://mapped.example"]) {
        expect(await ask("/report", { version: "1", origin })).toMatchObject({
          status: 410,
          headers: { "access-control-allow-origin": origin },
        });
      }
      const { status, headers } = await ask("/report", { version: "1", origin: "https://other.example" });
      expect([status, headers["access-control-allow-origin"]]).toEqual([403, undefined]);
      const preflight = { Origin: "https://mapped.example", "Access-Control-Request-Method": "GET" };
      const path = `${contextPath}/api${byPath && defaultVersion !== "1" ? "/v1" : ""}/report`;
      expect((await app.send("OPTIONS", path, { headers: preflight })).status).toBe(200);
    });

    test("a standalone test takes a resolver, a clock and properties", async () => {
      expect(await project.call("com.acme.Alone", "V2")).toBe("200 ping 2");
      expect(await project.call("com.acme.Alone", "V1")).toMatch(/^410 .*Version 1 has ended/);
    });

    test.runIf(withDocs)("a wrong property fails the start", async () => {
      const properties = { "openapi.cornerShop.sunsets.2": "2030-01-01" };
      await expect(project.start({ properties })).rejects.toThrow(
        /openapi.cornerShop.sunsets.2.*These are: \[1, report\]/,
      );
    });
  });
}
