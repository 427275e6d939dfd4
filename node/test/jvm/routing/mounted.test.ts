import { describe, expect, test } from "vitest";
import { useApp } from "../harness/index.ts";

// A controller with a base path of its own, which implements one of its API's two operations.

const contract = `
openapi: 3.0.3
info: { title: Stall, version: "1" }
x-av-versions: { versions: ["1", "2"] }
paths:
  /pears:
    get:
      operationId: listPears
      description: Costs \${price}.
      parameters: [{ name: ripe, in: query, schema: { type: boolean }, x-av-versions: { from: "2" } }]
      responses: { "204": { description: None } }
    delete: { operationId: dropPears, responses: { "204": { description: Gone } } }
`;

const CONTROLLER = `package com.acme;
  import org.springframework.http.ResponseEntity;
  import org.springframework.web.bind.annotation.*;
  @RestController @RequestMapping("/market")
  class Pears implements org.openapitools.api.Pearsv2Api {
    public ResponseEntity<Void> listPearsv2(Boolean ripe) { return ResponseEntity.noContent().build(); }
  }`;

const warningsOf = async (app) => [...new Set((await app.log()).match(/Version \d does not serve.*/g))];

describe("with delegating methods, in a package that sorts after springdoc's", () => {
  const options = { interfaceOnly: true, delegatePattern: true, versionStrategy: "header", configPackage: "uk.stall" };
  const app = useApp({ contract, options, sources: [CONTROLLER] });

  test("the start-up names what nothing serves", async () => {
    expect(await warningsOf(app)).toEqual([
      "Version 1 does not serve DELETE /pears (dropPearsv1), GET /pears (listPearsv1): no controller implements org.openapitools.api.Pearsv1Api.",
      "Version 2 does not serve DELETE /pears (dropPearsv2): com.acme.Pears only inherits the default of Pearsv2Api.",
    ]);
  });

  test("a version without a controller is known below that base path", async () => {
    expect((await app.get("/market/pears", { headers: { "API-Version": "1" } })).status).toBe(501);
  });

  test("the version's group has the contract's words", async () => {
    expect((await app.get("/v3/api-docs/v2")).json.paths["/market/pears"].get.description).toBe("Costs ${price}.");
  });
});
