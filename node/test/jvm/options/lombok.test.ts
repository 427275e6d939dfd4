import { expect, test } from "vitest";
import { project } from "../harness/index.ts";

const body = (name) => ({ "application/json": { schema: { $ref: `#/components/schemas/${name}` } } });
const text = { type: "string" };

/** A copy of each kind of model for each set of annotations, so that one compilation tries them all. */
function modelsWith(prefix: string, annotations: string) {
  const extra = { "x-class-extra-annotation": annotations };
  return {
    [`${prefix}Item`]: {
      ...extra,
      required: ["name"],
      properties: { name: text, size: { type: "integer", default: 3 }, note: { ...text, nullable: true } },
    },
    [`${prefix}AllRequired`]: { ...extra, required: ["a", "b"], properties: { a: text, b: text } },
  };
}

const SETS = {
  NoArgs: "@lombok.NoArgsConstructor",
  AllArgs: "@lombok.AllArgsConstructor",
  Data: "@lombok.Data @lombok.NoArgsConstructor @lombok.AllArgsConstructor",
  Builder: "@lombok.Builder",
  Full: "@lombok.Builder(toBuilder = true) @lombok.RequiredArgsConstructor @lombok.AllArgsConstructor",
};

const inherited = { "x-class-extra-annotation": SETS.Data.replace("@lombok.Data ", "") };
const contract = {
  openapi: "3.0.3",
  info: { title: "Shop", version: "1" },
  paths: {
    "/items": {
      post: {
        operationId: "add",
        requestBody: { required: true, content: body("FullItem") },
        responses: { 200: { description: "", content: body("FullItem") } },
      },
    },
  },
  components: {
    schemas: {
      ...Object.assign({}, ...Object.entries(SETS).map(([prefix, annotations]) => modelsWith(prefix, annotations))),
      Base: { ...inherited, required: ["kind"], properties: { kind: text }, discriminator: { propertyName: "kind" } },
      Bare: { ...inherited, allOf: [{ $ref: "#/components/schemas/Base" }] },
      Named: { ...inherited, allOf: [{ $ref: "#/components/schemas/Base" }, { properties: { name: text } }] },
    },
  },
};

const controller = `package com.acme;
import org.openapitools.model.*;
@org.springframework.web.bind.annotation.RestController
public class Shop implements org.openapitools.api.ItemsApi {
  public FullItem add(FullItem item) { return item.toBuilder().build(); }

  public String call() {
    return java.util.List.of(
        new NoArgsItem().getSize(),
        new AllArgsAllRequired("a", "b").getB(),
        new DataItem("a").getSize(),
        new BuilderItem().getSize(),
        new BuilderItem("a").getSize(),
        BuilderItem.builder().build().getSize(),
        FullItem.builder().build().getNote().isPresent(),
        new Named("Rex").getName(),
        new Bare().getKind()).toString();
  }
}`;

test.each([3, 4] as const)("Lombok's constructors and builders keep the defaults on Boot %i", async (boot) => {
  const options = {
    versionLayout: "plain",
    interfaceOnly: true,
    useResponseEntity: false,
    documentationProvider: "none",
  };
  const app = await (await project({ contract, boot, options, sources: [controller], libraries: ["lombok"] })).start();
  expect(await app.call("com.acme.Shop")).toBe("[3, b, 3, 3, 3, 3, false, Rex, Bare]");
  expect((await app.post("/items", { json: { name: "pen" } })).json).toEqual({ name: "pen", size: 3 });
  expect((await app.post("/items", { json: {} })).status).toBe(400);
});
