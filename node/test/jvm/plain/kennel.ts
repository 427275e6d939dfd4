import { describe, expect, test } from "vitest";
import type { Settings } from "../../../src/index.ts";
import { type Boot, useApp } from "../harness/index.ts";

export const contract = new URL("contract.yaml", import.meta.url);

export const PLAIN = { versionLayout: "plain", bridges: true, useTags: true, documentationProvider: "none" };

export const HEAD = `
package com.acme;
import java.util.*;
import org.openapitools.api.*;
import org.openapitools.model.*;
import org.springframework.http.*;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.annotation.*;
`;

/** The team's code for one way of generating. It names no version but in the migration. */
export function sourcesFor({ reactive, useRecords, delegatePattern, unhandledException }: Settings): string[] {
  const mono = (type) => (reactive ? `reactor.core.publisher.Mono<${type}>` : type);
  const many = (type) => (reactive ? `reactor.core.publisher.Flux<${type}>` : `List<${type}>`);
  const result = (type) => mono(`ResponseEntity<${type}>`);
  const ok = (value) =>
    reactive ? `reactor.core.publisher.Mono.just(ResponseEntity.ok(${value}))` : `ResponseEntity.ok(${value})`;
  const okWith = (body, value) =>
    reactive ? `${body}.map(sent -> ResponseEntity.ok(${value("sent")}))` : ok(value(body));
  const parameters = (...own) =>
    [...own, ...(reactive ? ["org.springframework.web.server.ServerWebExchange exchange"] : [])].join(", ");
  const exchange = reactive ? ", exchange" : "";
  const make = (type, setters) => (useRecords ? `${type}.builder()${setters}.build()` : `new ${type}()${setters}`);
  const get = (name) => (useRecords ? `${name.toLowerCase()}()` : `get${name}()`);
  const apis = ["Owners", "Dogs", "Medals"].map((name) => `${name}Api${delegatePattern ? "Delegate" : ""}`);
  const dogs = `${reactive ? "reactor.core.publisher.Flux.just" : "Arrays.asList"}(REX, ${make("Dog", ".weight(page * 1000)")})`;

  const controller = `${HEAD}
@${delegatePattern ? "Component" : "RestController"}
class Kennel implements ${apis.join(", ")} {
  static final Dog REX = ${make("Dog", ".weight(7000)")};
  static final Owner ADA = ${make("Owner", '.phone("5").fax("6").email("ada@example.com").dog(REX)')};

  public ${result("Owner")} getOwner(${parameters("Integer id")}) {
    if (id != 1) throw new NoSuchElementException();
    return ${ok("ADA")};
  }
  public ${result("Owner")} replaceOwner(${parameters("Integer id", `${mono("Owner")} owner`)}) {
    return ${okWith("owner", (sent) => `withEmailAsPhone(UnseenValues.keep(${sent}, ADA${exchange}))`)};
  }
  public ${result("Integer")} countOwners(${parameters()}) { return ${ok("1")}; }
  public ${result(many("Dog"))} listDogs(${parameters("Integer page")}) {
    if (page > 8) throw new NoSuchElementException();
    return ${ok(dogs)};
  }
  public ${result("String")} addDog(${parameters(`${mono("Dog")} dog`)}) {
    return ${okWith("dog", (sent) => `${sent}.${get("Weight")} + " g"`)};
  }
  public ${result("Medal")} getMedal(${parameters()}) { return ${ok(make("Medal", '.metal("gold")'))}; }

  static Owner withEmailAsPhone(Owner owner) {
    return ${make("Owner", `.phone(owner.${get("Email")}).dog(owner.${get("Dog")})`)};
  }
}`;
  const errors = `${HEAD}
@RestControllerAdvice
class Errors {
  @ExceptionHandler(NoSuchElementException.class)
  ResponseEntity<Problem> notFound() { return ResponseEntity.status(404).body(${make("Problem", ".code(1)")}); }
}`;
  // Version 1 has the same classes as 2, but counts kilograms, pages from 1, and error codes from 100.
  const lighter = useRecords
    ? "dog == null ? null : new Dog(dog.weight() / 1000)"
    : "dog == null ? null : dog.weight(dog.getWeight() / 1000)";
  const migration = `${HEAD}
@Component
class From1To2 implements MigrationV1ToV2 {
  @Override public Dog upDog(Dog source) {
    return source == null ? null : ${make("Dog", `.weight(source.${get("Weight")} * 1000)`)};
  }
  @Override public Dog downDog(Dog source) {
    Dog dog = MigrationV1ToV2.super.downDog(source);
    return ${lighter};
  }
  @Override public Problem downProblem(Problem source) { return ${make("Problem", `.code(source.${get("Code")} + 100)`)}; }
  @Override public ${result(many("Dog"))} forwardListDogsV1(${parameters("Integer page")}, ListDogsV2Call next)${unhandledException ? " throws Exception" : ""} {
    return next.call(page - 1${exchange});
  }
}`;
  const scan = `${HEAD}
@org.springframework.context.annotation.Configuration
@org.springframework.context.annotation.ComponentScan("org.openapitools.api")
class GeneratedControllers {}`;
  return [controller, errors, migration, ...(delegatePattern ? [scan] : [])];
}

/** `newest` is the last version that is generated. The team's code is the same whichever it is. */
export function describeKennel(boot: Boot, options: Settings, newest = 4): void {
  describe(`versions 1 to ${newest} on Boot ${boot} with ${JSON.stringify(options)}`, () => {
    const versions = ["1", "2", "3", "4"].slice(0, newest);
    const shape = { skipDefaultInterface: true, requestMappingMode: options.delegatePattern ? "none" : undefined };
    const app = useApp({
      contract,
      boot,
      options: { ...PLAIN, ...shape, interfaceOnly: !options.delegatePattern, versions, ...options },
      sources: sourcesFor(options),
    });
    const jsonOf = async (path) => (await app.get(path)).json;

    test("each version sees an owner in its own shape", async () => {
      expect(await jsonOf("/v1/owners/1")).toEqual({ telephone: "5", fax: "6", dog: { weight: 7 } });
      expect(await jsonOf("/v2/owners/1")).toEqual({ phone: "5", dog: { weight: 7000 } });
      expect(await jsonOf(`/v${newest}/owners/1`)).toEqual({
        phone: "5",
        fax: "6",
        email: "ada@example.com",
        dog: { weight: 7000 },
      });
    });

    test("an override converts a class that the versions share, and leaves the stored object as it is", async () => {
      const add = async (version) => (await app.post(`/v${version}/dogs`, { json: { weight: 2 } })).text;
      expect([await add(1), await add(2), await add(newest)]).toEqual(["2000 g", "2 g", "2 g"]);
      expect(await jsonOf("/v1/dogs?page=3")).toEqual([{ weight: 7 }, { weight: 2 }]);
      expect(await jsonOf("/v2/dogs?page=3")).toEqual([{ weight: 7000 }, { weight: 3000 }]);
    });

    test.each(["/owners/2", "/dogs?page=10"])("the error of %s is converted once", async (path) => {
      expect(await jsonOf(`/v1${path}`)).toEqual({ code: 101 });
      expect(await jsonOf(`/v2${path}`)).toEqual({ code: 1 });
    });

    test("a PUT keeps what its caller cannot see", async () => {
      const answer = await app.send("PUT", "/v1/owners/1", { json: { telephone: "9", dog: { weight: 3 } } });
      expect(answer.json).toEqual({ telephone: "ada@example.com", dog: { weight: 3 } });
    });

    test("the controller goes on serving what later versions dropped", async () => {
      expect([await jsonOf("/v1/owners"), await jsonOf("/v2/owners")]).toEqual([1, 1]);
      expect((await app.get("/v3/owners")).status).toBe(404);
      const medal = await app.get("/v1/medal");
      expect([medal.json, medal.headers.link]).toEqual([{ metal: "gold" }, '</upgrade>; rel="deprecation"']);
      expect((await app.get("/v2/medal")).status).toBe(404);
      expect(await app.log()).not.toContain("does not serve");
    });
  });
}
