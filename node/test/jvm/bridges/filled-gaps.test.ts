import { describe, expect, test } from "vitest";
import { project, useApp } from "../harness/index.ts";

const json = (name) => `content: { application/json: { schema: { $ref: "#/components/schemas/${name}" } } }`;
const ref = (name, marker) => `{ $ref: "#/components/schemas/${name}", x-av-versions: { ${marker} } }`;

/** Version `at` replaces a body, an error, a subtype and a member. With three versions, `fax` makes `save` skip the second. */
function contractOf(marked: boolean, versions = "1, 2", at = 2) {
  const [to, from] = [`to: ${at - 1}`, `from: ${at}`];
  const replaced = (older, newer) => `${json(older)}, x-av-versions: { definitions: { ${at}: { ${json(newer)} } } }`;
  const ends = (successor) => `x-av-versions: { ${to}${marked ? `, becomes: ${successor}` : ""} }`;
  const [starts, text] = [`x-av-versions: { ${from} }`, "{ type: string }"];
  const fax = "{ name: fax, in: query, schema: { type: string }, x-av-versions: { exclude: [2] } }";
  return `
openapi: 3.0.3
info: { title: Shop, version: "1" }
x-av-versions: { versions: [${versions}] }
paths:
  /clients:
    post:
      operationId: save
      tags: [shop]
      parameters: [${versions.includes("3") ? fax : ""}]
      requestBody: { required: true, ${replaced("Client", "Customer")} }
      responses:
        200: { description: OK, ${replaced("Client", "Customer")} }
        409: { description: Taken, ${replaced("Fault", "Problem")} }
  /homes:
    patch:
      operationId: amend
      tags: [shop]
      requestBody: { required: true, ${json("Home")} }
      responses: { 200: { description: OK, ${json("Home")} } }
components:
  schemas:
    Client: { ${ends("Customer")}, properties: { name: ${text} } }
    Customer: { ${starts}, properties: { name: ${text}, tier: ${text} } }
    Fault: { ${ends("Problem")}, properties: { text: ${text} } }
    Problem: { ${starts}, properties: { text: ${text}, code: ${text} } }
    Home:
      properties:
        pet: { $ref: "#/components/schemas/Pet" }
        roof: { $ref: "#/components/schemas/Roof" }
    Pet: { required: [kind], discriminator: { propertyName: kind }, properties: { kind: ${text} } }
    Hound: { ${ends("Dog")}, allOf: [{ $ref: "#/components/schemas/Pet" }, { properties: { bark: ${text} } }] }
    Dog:
      ${starts}
      allOf:
        - $ref: "#/components/schemas/Pet"
        - properties: { bark: ${text}, chip: { type: string, default: none } }
    Roof: { oneOf: [{ type: integer }, ${ref("Straw", to)}, ${ref("Reed", from)}] }
    Straw: { ${ends("Reed")}, required: [age], properties: { age: ${text} } }
    Reed: { ${starts}, required: [age], properties: { age: ${text}, source: ${text} } }
`;
}

const options = { bridges: true, useTags: true, interfaceOnly: true, documentationProvider: "none" };

const HEAD = `package com.acme;
  import org.openapitools.api.*;
  import org.openapitools.model.*;
  import org.springframework.http.ResponseEntity;
  import org.springframework.stereotype.Component;
  import org.springframework.web.bind.annotation.*;`;

const shop = (version: number) => `${HEAD}
  @RestController
  class Shop implements Shopv${version}Api {
    public ResponseEntity<Customerv${version}> savev${version}(Customerv${version} customer${version > 2 ? ", String fax" : ""}) {
      if (customer.getName().startsWith("taken")) throw new IllegalStateException();
      return ResponseEntity.ok(customer);
    }
    public ResponseEntity<Homev${version}> amendv${version}(Homev${version} home) {
      return ResponseEntity.ok().header("Chip", home.getPet() instanceof Dogv${version} dog ? "" + dog.getChip() : "").body(home);
    }
    @ExceptionHandler ResponseEntity<Problemv${version}> taken(IllegalStateException failure) {
      return ResponseEntity.status(409).body(new Problemv${version}().text("taken"));
    }
  }`;

/** Each of these methods is a gap while the contract has no `becomes`. */
const FILLED = `${HEAD}
  @Component
  class Filled implements Migrationv1Tov2 {
    @Override public Customerv2 upSaveBody(Clientv1 client) { return new Customerv2().name(client.getName() + " up"); }
    @Override public Clientv1 downSaveResponse(Customerv2 source) { return new Clientv1().name(source.getName() + " down"); }
    @Override public Faultv1 downProblemError(Problemv2 source) { return new Faultv1().text(source.getText() + " down"); }
    @Override public Petv2 upPetHound(Houndv1 source) { return new Dogv2().bark(source.getBark() + " up"); }
    @Override public Petv1 downPetDog(Dogv2 source) { return new Houndv1().bark(source.getBark() + " down"); }
    @Override public Roofv2 upRoofStraw(Strawv1 source) { return new Reedv2().age(source.getAge() + " up"); }
    @Override public Roofv1 downRoofReed(Reedv2 source) { return new Strawv1().age(source.getAge() + " down"); }
  }`;

const HOME = { pet: { kind: "Hound", bark: "woof" }, roof: { age: "old" } };

test("without `becomes`, the team's methods are the step's gaps", async () => {
  const source = (await project({ contract: contractOf(false), options })).source("Migrationv1Tov2");
  const gaps = Array.from(source.matchAll(/^ {2}(?!default)\S+ (\w+)\(/gm), ([, name]) => name);
  expect(gaps.sort()).toEqual(Array.from(FILLED.matchAll(/public \w+ (\w+)/g), ([, name]) => name).sort());
});

describe("once `becomes` fills those gaps", () => {
  const app = useApp({ contract: contractOf(true), options, sources: [shop(2), FILLED] });

  test("the team's methods for a request, a result and an error are still called", async () => {
    expect((await app.post("/v1/clients", { json: { name: "Ann" } })).json).toEqual({ name: "Ann up down" });
    expect((await app.post("/v1/clients", { json: { name: "taken" } })).json).toEqual({ text: "taken down" });
  });

  test("so are those for a subtype and a member, in a PATCH too", async () => {
    expect((await app.send("PATCH", "/v1/homes", { json: HOME })).json).toEqual({
      pet: { kind: "Hound", bark: "woof up down" },
      roof: { age: "old up down" },
    });
  });
});

describe("where a request skips a version", () => {
  const contract = contractOf(true, "1, 2, 3");
  const shouting = `${HEAD}
    @Component
    class Shouting implements Migrationv1Tov2 {
      @Override public Customerv2 upCustomer(Clientv1 source) { return new Customerv2().name(source.getName() + "!"); }
    }`;
  const app = useApp({ contract, options, sources: [shop(3), shouting] });

  test("an override of the schema's converter holds", async () => {
    expect((await app.post("/v1/clients?fax=7", { json: { name: "Ann" } })).json).toEqual({ name: "Ann!" });
    expect((await app.post("/v1/clients", { json: { name: "taken" } })).json).toEqual({ text: "taken" });
  });

  test("a subtype and a member convert by themselves, and a PATCH gets no default", async () => {
    const answer = await app.send("PATCH", "/v1/homes", { json: HOME });
    expect([answer.json, answer.headers.chip]).toEqual([HOME, "null"]);
  });

  test("a filled gap of the operation that the request would miss stops the start", async () => {
    const second = `${HEAD}
      @Component
      class Second implements Migrationv2Tov3 {
        @Override public Customerv3 upSaveBody(Clientv2 client) { return new Customerv3(); }
      }`;
    const made = await project({ contract: contractOf(true, "1, 2, 3", 3), options, sources: [shop(3), second] });
    await expect(made.start()).rejects.toThrow("Override Migrationv1Tov3.upSaveBody too");
  });
});
