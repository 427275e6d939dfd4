import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { useProject } from "./harness/index.ts";
import { contract as harbour } from "./wire/contract.ts";
import { file, integer, object, ref, text } from "./wire/schemas.ts";

const depot = new URL("../../../examples/depot/openapi.yaml", import.meta.url);

const content = { "application/json": { schema: ref("Cargo") } };

/** Adds what the harbour lacks: paging, discriminators, and the support classes of models. */
const everything = {
  ...harbour,
  paths: {
    ...harbour.paths,
    "/cargo": { get: { "x-spring-paginated": true, responses: { 200: { description: "OK", content } } } },
  },
  components: {
    ...harbour.components,
    schemas: {
      ...harbour.components.schemas,
      Crate: { ...object({ kind: text }, "kind"), discriminator: { propertyName: "kind" } },
      Barrel: { allOf: [ref("Crate"), object({ litres: integer })] },
      Sack: object({ kind: text }, "kind"),
      Bale: object({ kind: text }, "kind"),
      Goods: {
        oneOf: [ref("Sack"), ref("Bale")],
        discriminator: { propertyName: "kind", mapping: { sack: "Sack", bag: "Sack", bale: "Bale" } },
      },
      Cargo: object(
        {
          owner: { oneOf: [text, ref("Boat")] },
          scan: file,
          tons: { ...integer, multipleOf: 5 },
          remark: { type: ["string", "null"], enum: ["", "fragile", null] },
          tariffs: { type: "object", additionalProperties: integer, default: { base: 1 } },
        },
        "remark",
      ),
    },
  },
};

const tools = useProject({
  contract: { openapi: "3.0.3", info: { title: "Tools", version: "1" }, paths: {} },
  options: { interfaceOnly: true },
  libraries: ["ecj-jacoco"],
  sources: [new URL("fixtures/BuildTools.java", import.meta.url)],
});

describe.each([
  ["the depot", depot, 3, { skipDefaultInterface: true, bridges: true }],
  ["the depot in the plain layout", depot, 3, { versionLayout: "plain", bridges: true }],
  ["the depot on WebFlux", depot, 4, { reactive: true, versionStrategy: "header", bridges: true }],
  ["MVC on Boot 2.7", everything, 2, { generateBuilders: true }],
  ["WebFlux on Boot 4", everything, 4, { reactive: true, useRecords: true }],
  ["a Feign client", everything, 3, { library: "spring-cloud" }],
  ["an HTTP interface", everything, 4, { library: "spring-http-interface" }],
])("%s", (_, contract, boot, options) => {
  const project = useProject({ contract, boot, options: { useTags: true, ...options }, libraries: ["data"] });

  test("has no warning from Eclipse's compiler", async () => {
    const sources = join(project.folder, "src/main/java");
    const release = boot === 2 ? "8" : "17";
    expect(await tools.call("com.acme.BuildTools#eclipse", sources, release, await project.classpath())).toBe("");
  });

  test("has no warning from javac, and no line of a support class counts for JaCoCo", async () => {
    await project.compile();
    const counted = (await tools.call("com.acme.BuildTools#jacoco", join(project.folder, "target/classes"))).split(
      "\n",
    );
    expect(counted).toContain("com/acme/TestApplication");
    const support = `org/openapitools/${options.versionLayout === "plain" ? "api/support" : "configuration"}/`;
    expect(project.generated.map((path) => path.replaceAll("\\", "/"))).toContainEqual(
      expect.stringContaining(support),
    );
    expect(counted.filter((name) => name.startsWith(support))).toEqual([]);
  });
});
