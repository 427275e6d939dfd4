import { describe, expect, test } from "vitest";
import { project, useApp } from "../harness/index.ts";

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

describe.each(["path", "query"])("behind bridges, by %s", (versionStrategy) => {
  const byPath = versionStrategy === "path";
  const options = { interfaceOnly: true, bridges: true, versionStrategy, defaultVersion: byPath ? undefined : "1" };
  const app = useApp({ contract, options, sources: [CONTROLLER] });
  const prefixOf = (version) => (byPath ? `/v${version}` : "");

  test("the start-up names an older operation whose bridge ends at a default method", async () => {
    expect(await warningsOf(app)).toEqual([
      `Version 1 does not serve DELETE ${prefixOf(1)}/pears (dropPearsv1): its bridge ends at a default method of org.openapitools.api.Pearsv2Api that no bean overrides.`,
      `Version 2 does not serve DELETE ${prefixOf(2)}/pears (dropPearsv2): com.acme.Pears only inherits the default of Pearsv2Api.`,
    ]);
  });

  test("each document has its own version's parameters", async () => {
    const parametersIn = async (group, version) => {
      const { paths } = (await app.get(`/v3/api-docs${group}`)).json;
      const { description, parameters = [] } = paths[`/market${prefixOf(version)}/pears`].get;
      expect(description).toBe("Costs ${price}.");
      return parameters.map(({ name }) => name);
    };
    const naming = byPath ? [] : ["version"];
    expect(await parametersIn("/v1", 1)).toEqual(naming);
    expect(await parametersIn("/v2", 2)).toEqual(["ripe", ...naming]);
    expect(await parametersIn("", 1)).toEqual([]);
  });
});

test("the start-up names an older operation whose bridge finds no bean", async () => {
  const app = await (await project({ contract, options: { interfaceOnly: true, bridges: true } })).start();
  expect(await warningsOf(app)).toEqual([
    expect.stringMatching(/^Version 1 .*GET .*: no bean implements the newer API that it is bridged to\.$/),
    expect.stringMatching(/^Version 2 .*GET .*: no controller implements org.openapitools.api.Pearsv2Api\.$/),
  ]);
});
