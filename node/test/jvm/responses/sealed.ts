import { describe, expect, test } from "vitest";
import type { App } from "../harness/index.ts";
import { addressed, AXIOS, implementation, IMPORTS, optionsOf, type Part, type Platform, typeOf } from "./platform.ts";

const ORDER = 'new Order().id("7")';

const ANSWERS = `
  static final java.time.OffsetDateTime NOON = java.time.OffsetDateTime.parse("2026-03-01T12:00Z");

  static Conflict problem() { return new Conflict().detail("no"); }

  static PlaceOrderResponse answer(String how) {
    return switch (how) {
      case "now" -> new PlaceOrderResponse.Created(${ORDER}, "/orders/7", 3, NOON, List.of(Speed.BY_ROAD, Speed.BY_DRONE));
      case "bare" -> new PlaceOrderResponse.Created(${ORDER}, "/orders/7");
      case "later" -> new PlaceOrderResponse.Accepted("ticket");
      case "none" -> new PlaceOrderResponse.NotFound();
      case "sold" -> new PlaceOrderResponse.Conflict(problem());
      case "text" -> new PlaceOrderResponse.ConflictAsPlain("sold");
      case "wrong" -> new PlaceOrderResponse.UnprocessableEntity(problem());
      case "stated" -> new PlaceOrderResponse.UnprocessableEntity(problem().status(422));
      case "upstream" -> new PlaceOrderResponse.UnprocessableEntity(problem().status(502));
      case "often" -> new PlaceOrderResponse.TooManyRequests(30);
      case "banned" -> new PlaceOrderResponse.UnavailableForLegalReasons(problem());
      case "handled" -> throw new ArithmeticException();
      case "thrownOften", "thrownNow", "thrownBanned" -> throw new ClassCastException(how.substring(6).toLowerCase());
      case "teapot" -> throw new org.springframework.web.server.ResponseStatusException(HttpStatusCode.valueOf(418));
      case "gateway" -> throw new ArrayStoreException();
      case "unlisted" -> throw new NegativeArraySizeException();
      case "null" -> null;
      default -> new PlaceOrderResponse.ServerError(Integer.parseInt(how), problem());
    };
  }`;

const ERRORS = `package com.acme.shop;
  ${IMPORTS}
  @RestControllerAdvice
  class ShopErrors {
    @ExceptionHandler(ArithmeticException.class)
    PlaceOrderResponse handled() { return new PlaceOrderResponse.UnprocessableEntity(Myshop.problem()); }

    @ExceptionHandler(ClassCastException.class)
    PlaceOrderResponse asReturned(ClassCastException thrown) { return Myshop.answer(thrown.getMessage()); }

    @ExceptionHandler(ArrayStoreException.class)
    ResponseEntity<String> gateway() { return ResponseEntity.status(502).contentType(MediaType.TEXT_HTML).body("<p>"); }

    @ExceptionHandler(NegativeArraySizeException.class)
    ResponseEntity<Void> unlisted() { return ResponseEntity.noContent().build(); }
  }`;

const BODY_ADVICE = `package com.acme.shop;
  import org.springframework.core.MethodParameter;
  import org.springframework.http.MediaType;
  import org.springframework.http.converter.HttpMessageConverter;
  import org.springframework.http.server.*;
  @org.springframework.web.bind.annotation.ControllerAdvice(assignableTypes = DefaultshopApi.class)
  class Witness implements org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice<Object> {
    public boolean supports(MethodParameter result, Class<? extends HttpMessageConverter<?>> converter) { return true; }

    public Object beforeBodyWrite(Object body, MethodParameter result, MediaType type,
        Class<? extends HttpMessageConverter<?>> converter, ServerHttpRequest request, ServerHttpResponse response) {
      String seen = body == null ? "nothing" : body.getClass().getSimpleName();
      response.getHeaders().set("X-Seen", result.getExecutable().getName() + " " + seen);
      return body;
    }
  }`;

const MIGRATIONS = [
  `package com.acme.shop;
  @org.springframework.stereotype.Component
  class From1To2 implements MigrationV1ToV2 {
    @Override
    public PlaceOrderV1Response downPlaceOrderTooManyRequests(Integer retryAfter) {
      return new PlaceOrderV1Response.ServiceUnavailable();
    }
  }`,
  // A body that was converted twice would show it.
  `package com.acme.shop;
  import com.acme.shop.model.Conflict;
  @org.springframework.stereotype.Component
  class From2To3 implements MigrationV2ToV3 {
    @Override
    public Conflict downConflict(Conflict source) { return new Conflict().detail(source.getDetail() + "!").status(source.getStatus()); }
  }`,
];

const RECORDS = `package com.acme.shop;
  class Records {
    String status(String status) {
      return "" + new PlaceOrderResponse.ServerError(Integer.parseInt(status), Myshop.problem()).status();
    }
    String other(String status) {
      return "" + new ListOrdersResponse.Default(Integer.parseInt(status), Myshop.problem()).status();
    }
    String withoutLocation() { return "" + new PlaceOrderResponse.Created(new com.acme.shop.model.Order(), null); }
  }`;

/** Gives the status and the body that a standalone test gets, with the generated configurer or without. */
function standalone(name: string, { reactive, delegatePattern, async }: Platform, migrations: string[] = []): string {
  const beans = [...migrations, ...(delegatePattern ? [`new My${name}()`] : [])];
  const configurer = `com.acme.${name}.support.Standalone.allVersions(${beans.join(", ")})`;
  const controller = delegatePattern ? `new Default${name}ApiController(new My${name}())` : `new My${name}()`;
  const mvc = `
    var builder = MockMvcBuilders.standaloneSetup(${controller});
    if (applies) builder.apply(${configurer});
    var request = MockMvcRequestBuilders.post(path).accept(accept);
    if (!version.isEmpty()) request.header("API-Version", version);
    var client = builder.build();
    var result = client.perform(request).andReturn();
    ${async ? "result = client.perform(MockMvcRequestBuilders.asyncDispatch(result)).andReturn();" : ""}
    return result.getResponse().getStatus() + " " + result.getResponse().getContentAsString();`;
  const webFlux = `
    var builder = org.springframework.test.web.reactive.server.WebTestClient.bindToController(${controller});
    if (applies) builder.apply(${configurer});
    var request = builder.build().post().uri(path).header("Accept", accept);
    if (!version.isEmpty()) request.header("API-Version", version);
    var result = request.exchange().expectBody(String.class).returnResult();
    return result.getStatus().value() + " " + result.getResponseBody();`;
  const imports = ["setup.MockMvcBuilders", "request.MockMvcRequestBuilders"];
  return `package com.acme.${name};
    ${reactive ? "" : imports.map((name) => `import org.springframework.test.web.servlet.${name};`).join("\n")}
    class Alone {
      String call(String configured, String path, String accept, String version) throws Exception {
        boolean applies = Boolean.parseBoolean(configured);
        ${reactive ? webFlux : mvc}
      }
    }`;
}

export function sealedPart(platform: Platform): Part {
  const { reactive, async = false, springdoc } = platform;
  const methods = [
    ["PlaceOrderResponse", "placeOrder(String how, int attempt)", "answer(how)"],
    ["ListOrdersResponse", "listOrders()", `new ListOrdersResponse.Ok(List.of(${ORDER}), NOON)`],
    ["ListOrdersAsCsvResponse", "listOrdersAsCsv()", 'new ListOrdersAsCsvResponse.Ok("7")'],
    [
      "GetScanResponse",
      "getScan()",
      "new GetScanResponse.Ok(new ByteArrayResource(new byte[] {'j'}), MediaType.IMAGE_JPEG)",
    ],
    [
      "StreamOrdersResponse",
      "streamOrders()",
      `new StreamOrdersResponse.Ok(${reactive ? "Flux.just" : "java.util.stream.Stream.of"}(${ORDER}, ${ORDER}))`,
    ],
  ];
  return {
    name: "shop",
    contract: new URL("sealed.yaml", import.meta.url),
    options: {
      ...optionsOf("shop", platform),
      ...{ useSealedResponseInterfaces: true, async, documentationProvider: springdoc ? "springdoc" : "none" },
    },
    sources: [
      implementation("shop", platform, methods, ANSWERS),
      ...[
        ERRORS,
        ...MIGRATIONS,
        RECORDS,
        standalone("shop", platform, ["new From1To2()"]),
        ...(reactive ? [] : [BODY_ADVICE]),
      ],
    ],
  };
}

/** A contract without versions, of which one operation is not implemented. */
export function unversionedPart(platform: Platform): Part {
  const methods = [["PlaceOrderResponse", "placeOrder(String how)", 'new PlaceOrderResponse.Conflict("sold")']];
  return {
    name: "single",
    contract: new URL("single.yaml", import.meta.url),
    options: { ...optionsOf("single", platform), useSealedResponseInterfaces: true },
    sources: [implementation("single", platform, methods), standalone("single", { ...platform, async: false })],
  };
}

export function sealedTests(app: App, platform: Platform): void {
  const get = (version: string, path: string, accept?: string) =>
    app.get(...addressed(platform, version, path, accept));
  const order = (version: string, how: string) => app.post(...addressed(platform, version, `/orders/${how}`, AXIOS));
  const [JSON_TYPE, PROBLEM] = ["application/json", "application/problem+json"];

  describe("sealed responses", () => {
    test.each([
      ["3", "now", 201, JSON_TYPE, '{"id":"7"}'],
      ["3", "later", 202, JSON_TYPE, '"ticket"'],
      ["3", "none", 404, undefined, ""],
      ["3", "sold", 409, PROBLEM, '{"detail":"no"}'],
      ["3", "text", 409, "text/plain", "sold"],
      ["3", "often", 429, undefined, ""],
      ["3", "599", 599, PROBLEM, '{"detail":"no"}'],
      ["3", "handled", 422, PROBLEM, '{"detail":"no"}'],
      ["2", "wrong", 422, PROBLEM, '{"detail":"no!"}'],
      ["2", "handled", 422, PROBLEM, '{"detail":"no!"}'],
      ["2", "banned", 451, PROBLEM, '{"detail":"no!"}'],
      ["1", "now", 200, JSON_TYPE, '{"number":"7"}'],
      ["1", "later", 202, JSON_TYPE, '"ticket"'],
      ["1", "none", 404, undefined, ""],
      ["1", "sold", 409, PROBLEM, '{"message":"no!"}'],
      ["1", "text", 409, "text/plain", "sold"],
      ["1", "wrong", 400, PROBLEM, '{"message":"no!"}'],
      ["2", "stated", 422, PROBLEM, '{"detail":"no!","status":422}'],
      ["1", "stated", 400, PROBLEM, '{"message":"no!","status":400}'],
      ["1", "upstream", 400, PROBLEM, '{"message":"no!","status":502}'],
      ["1", "handled", 400, PROBLEM, '{"message":"no!"}'],
      ["1", "often", 503, undefined, ""],
      ["1", "thrownOften", 503, undefined, ""],
      ["2", "thrownOften", 429, undefined, ""],
      ["1", "thrownNow", 200, JSON_TYPE, '{"number":"7"}'],
      ["1", "thrownBanned", 451, PROBLEM, '{"message":"no!"}'],
      ["1", "banned", 451, PROBLEM, '{"message":"no!"}'],
      ["1", "502", 502, PROBLEM, '{"message":"no!"}'],
      ["1", "503", 503, undefined, ""],
    ])("version %s, %s: %i", async (version, how, status, type, text) => {
      const answer = await order(version, how);
      expect([answer.status, typeOf(answer), answer.text]).toEqual([status, type, text]);
    });

    test.each([
      ["3", "now", { "total-count": "3", "x-due": "2026-03-01T12:00:00Z", "x-speeds": "by-road,by-drone" }],
      ["3", "bare", {}],
      ["2", "now", { "total-count": "3", "x-due": "2026-03-01T12:00:00Z", "x-speeds": "by-road,by-air" }],
      ["1", "now", { "x-count": "3" }],
      ["1", "thrownNow", { "x-count": "3" }],
      ["1", "bare", {}],
    ])("the headers of version %s, %s", async (version, how, expected) => {
      const { headers } = await order(version, how);
      const own = Object.entries(headers).filter(([name]) => /count|due|speeds|location/.test(name));
      expect(Object.fromEntries(own)).toEqual({ location: "/orders/7", ...expected });
    });

    test.each([
      ["3", { id: "7" }],
      ["1", { number: "7" }],
    ])("lists, media types and streams in version %s", async (version, item) => {
      expect(await get(version, "/orders")).toMatchObject({
        json: [item],
        headers: { "last-modified": "Sun, 01 Mar 2026 12:00:00 GMT" },
      });
      const [csv, scan, stream] = [
        await get(version, "/orders", "text/csv"),
        await get(version, "/scans"),
        await get(version, "/ticks"),
      ];
      expect([typeOf(csv), csv.text]).toEqual(["text/csv", "7"]);
      expect([typeOf(scan), scan.text]).toEqual(["image/jpeg", "j"]);
      expect([typeOf(stream), stream.text]).toEqual(["application/jsonl", `${JSON.stringify(item)}\n`.repeat(2)]);
    });

    test.each(["3", "1"])("no response at all is no 200, in version %s", async (version) => {
      expect((await order(version, "null")).status).toBe(500);
      expect(await app.log()).toContain("placeOrder gave no response");
    });

    test("a record refuses what its response does not allow", async () => {
      const call = (method, ...values) => app.call(`com.acme.shop.Records#${method}`, ...values);
      expect([await call("status", "500"), await call("other", "404")]).toEqual(["500", "404"]);
      await expect(call("status", "404")).rejects.toThrow("ServerError is for 5XX, and not for 404");
      await expect(call("other", "600")).rejects.toThrow("Default is for default, and not for 600");
      await expect(call("other", "200")).rejects.toThrow("The status 200 has its own record, Ok");
      await expect(call("withoutLocation")).rejects.toThrow("location is required");
    });

    test.skipIf(platform.reactive)("the application's advice sees the body, as the controller's", async () => {
      expect((await order("3", "now")).headers["x-seen"]).toBe("placeOrder Order");
      expect((await order("1", "now")).headers["x-seen"]).toBe("placeOrder OrderV1");
    });

    test("a standalone test gets them with the configurer, and never a record as a body", async () => {
      const alone = (configured: boolean, version: string) => {
        const [path, { headers }] = addressed(platform, version, "/orders/sold");
        return app.call("com.acme.shop.Alone", String(configured), path, headers.accept, headers["api-version"] ?? "");
      };
      expect([await alone(true, "3"), await alone(true, "1")]).toEqual(['409 {"detail":"no"}', '409 {"message":"no"}']);
      expect(await alone(false, "3").catch(String)).toMatch(/^500|apply Standalone.allVersions/);
    });

    test("a contract without versions has them too, also in a standalone test", async () => {
      expect(await app.post("/single/orders/any")).toMatchObject({ status: 409, text: "sold" });
      expect((await app.send("DELETE", "/single/orders/any")).status).toBe(501);
      expect(await app.call("com.acme.single.Alone", "true", "/single/orders/any", "*/*", "")).toBe("409 sold");
    });

    test.runIf(platform.springdoc)("springdoc shows the responses, and no record", async () => {
      const { paths, components } = (await app.get("/v3/api-docs/v3")).json;
      const { responses } = paths[Object.keys(paths).find((path) => path.endsWith("/orders/{how}"))].post;
      expect(Object.keys(responses).join(" ")).toBe("201 202 404 409 422 429 451 5XX");
      expect(responses[201].content[JSON_TYPE].schema.$ref).toMatch(/Order$/);
      expect(responses[404].content).toBeUndefined();
      expect(Object.keys(components.schemas).filter((name) => name.endsWith("Response"))).toEqual([]);
    });
  });
}
