import { describe, expect, test } from "vitest";
import { project, useApp } from "../harness/index.ts";

const [contract, released] = ["released.yaml", "Released.java"].map((name) => new URL(name, import.meta.url));
const options = { bridges: true, useTags: true, interfaceOnly: true, documentationProvider: "none" };

describe("migrations that were written against the first release", () => {
  const app = useApp({ contract, options, sources: [released] });

  test("a skipping step's methods are called, and what it converts is not converted twice", async () => {
    const json = { weight: 2, width: 3, fax: "7", stamp: "red" };
    expect((await app.post("/v1/parcels", { json })).text).toBe("2000 30 7 red road");
  });

  test("an override for a PATCH decides alone", async () => {
    expect((await app.send("PATCH", "/v1/profile", { json: { height: 2 } })).text).toBe("200 null");
  });

  test("the hook and the gap of a parameter that moved are called", async () => {
    expect((await app.get("/v1/orders?tenant=red")).text).toBe("kept red, given red");
  });
});

test("an operation's hook that a skipping request would miss stops the start", async () => {
  const migrations = `package com.acme;
    import org.openapitools.api.*;
    import org.openapitools.model.*;
    import org.springframework.http.ResponseEntity;
    import org.springframework.stereotype.Component;
    class Migrations {
      @Component static class First implements Migrationv1Tov2 { public String upOrdersTenant(String tenant) { return tenant; } }
      @Component static class Skipping implements Migrationv1Tov3 { public String upParcelRoute(Parcelv1 source) { return "road"; } }
      @Component static class Second implements Migrationv2Tov3 {
        public ResponseEntity<String> respondToSendv2(ResponseEntity<String> source, Parcelv2 parcel) { return source; }
      }
    }`;
  const made = await project({ contract, options, sources: [migrations] });
  await expect(made.start()).rejects.toThrow("Override Migrationv1Tov3.respondToSendv1 too");
});
