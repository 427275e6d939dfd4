import { describe, expect, test } from "vitest";
import { project, useApp } from "../harness/index.ts";
import { contract, mvcController, options, testExchanges } from "./kennel.ts";

const served = { ...options, includeHttpRequestContext: true };

describe.each([2, 4] as const)("Boot %i with @Validated and springdoc", (boot) => {
  const sources = [mvcController(boot === 2 ? "javax" : "jakarta")];
  testExchanges(useApp({ contract, boot, options: { ...served, bridges: true }, sources }));
});

test("a client sends and reads a named list, and takes no servlet request", async () => {
  const caller = `package com.acme;
import org.openapitools.client.*;
import org.openapitools.client.model.*;
import java.util.*;
public class Caller {
  public String call(String url) {
    PetsApi api = new KennelClients(
        url,
        org.springframework.web.client.RestClient.builder(),
        org.springframework.http.converter.json.Jackson2ObjectMapperBuilder.json().build(),
        new org.springframework.core.env.StandardEnvironment()).create(PetsApi.class);
    Pets pets = new Pets(List.of(new Pet().title("Rex").state(PetState.STATE_OPEN)));
    Pets answer = api.addMany(pets, 1, Optional.of(KennelPetsAddManyModeParameter.FAST)).getBody();
    return String.valueOf(pets.equals(answer));
  }
}`;
  const newest = { ...served, versions: "2", documentationProvider: "none" };
  const made = await project({ contract, options: newest, sources: [mvcController(), caller] });
  const packages = { apiPackage: "org.openapitools.client", supportPackage: "org.openapitools.client" };
  const client = { ...newest, ...packages, modelPackage: "org.openapitools.client.model", scaffolding: false };
  await made.generate(contract, { ...client, library: "spring-http-interface" }, "client");
  const app = await made.start();
  expect(await app.call("com.acme.Caller", app.url)).toBe("true");
});
