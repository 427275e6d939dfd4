import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { expectValid } from "../history/documents.ts";
import { beforeTests, untidinessOf, useProject } from "./harness/index.ts";

const contract = new URL("fixtures/documented.yaml", import.meta.url);
const written = parse(readFileSync(contract, "utf8"));

/** The contract as one version has it. Its only markers say `from: 2.0`. */
function versionOf(node, version) {
  if (Array.isArray(node)) return node.map((each) => versionOf(each, version)).filter((each) => each !== undefined);
  if (typeof node !== "object") return node;
  if (node["x-av-versions"] && version === "1.0") return undefined;
  const entries = Object.entries(node).filter(([key]) => key !== "x-av-versions");
  return Object.fromEntries(
    entries.map(([key, value]) => [key, versionOf(value, version)]).filter(([, value]) => value !== undefined),
  );
}

/** In the words of 3.0, and with the components that the contract has inline put back. */
function asWritten(node, document) {
  if (Array.isArray(node)) return node.map((each) => asWritten(each, document));
  if (typeof node !== "object") return node;
  const name = node.$ref?.split("/").at(-1);
  if (name && !written.components.schemas[name]) return asWritten(document.components.schemas[name], document);
  const schema = Object.fromEntries(Object.entries(node).map(([key, value]) => [key, asWritten(value, document)]));
  if (Array.isArray(schema.type))
    return asWritten({ ...schema, type: schema.type[0], nullable: schema.type[1] === "null" }, document);
  if (schema.anyOf?.[1].type === "null") return { nullable: true, allOf: [schema.anyOf[0]] };
  if (typeof schema.exclusiveMinimum === "number")
    return { ...schema, minimum: schema.exclusiveMinimum, exclusiveMinimum: true };
  return schema;
}

const OWN = `package org.openapitools;
  import io.swagger.v3.oas.models.media.StringSchema;
  import io.swagger.v3.oas.models.parameters.HeaderParameter;
  @org.springframework.context.annotation.Configuration
  class Own {
    @org.springframework.context.annotation.Bean
    org.springdoc.core.customizers.GlobalOperationCustomizer tracing() {
      return (operation, handler) -> operation.addParametersItem(new HeaderParameter().name("X-Trace").schema(new StringSchema()));
    }
  }`;
const TRACE = { name: "X-Trace", in: "header", schema: { type: "string" } };

describe.each([
  ["Boot 2.7 MVC", 2, {}],
  ["Boot 3 WebFlux", 3, { reactive: true }],
  ["Boot 4 MVC", 4, {}],
])("springdoc on %s", (_, boot, options) => {
  const project = useProject({ contract, boot, options, sources: [OWN] });
  const app = beforeTests(() => project.start({ main: "org.openapitools.OpenApiGeneratorApplication" }));
  const served = async (group) => (await app.get(`/v3/api-docs${group}`)).json;

  test("the code is tidy", () => expect(untidinessOf(project)).toEqual([]));

  test.each(["1.0", "2.0"])("version %s is what the contract says, and what the application adds", async (version) => {
    const [document, { info, tags, paths, components, security }] = [
      await served(`/v${version}`),
      versionOf(written, version),
    ];
    await expectValid(document);
    expect([document.info, document.tags]).toEqual([{ ...info, version }, tags]);
    expect(document.components.securitySchemes).toEqual(components.securitySchemes);

    expect(Object.keys(document.paths).sort()).toEqual(
      Object.keys(paths)
        .map((path) => `/marina/v${version}${path}`)
        .sort(),
    );
    for (const [path, { parameters: shared = [], ...operations }] of Object.entries(paths)) {
      const expected = Object.entries(operations).map(([method, operation]) => {
        const needed = operation.security ?? security;
        const parameters = [...shared, ...(operation.parameters ?? []), TRACE];
        return [method, { ...operation, parameters, security: needed.length > 0 ? needed : undefined }];
      });
      expect(asWritten(document.paths[`/marina/v${version}${path}`], document)).toEqual(Object.fromEntries(expected));
    }

    expect(Object.keys(document.components.schemas).sort()).toEqual(
      [...Object.keys(components.schemas), "BoatMark", "BoatSize"].sort(),
    );
    for (const [name, schema] of Object.entries(components.schemas))
      expect(asWritten(document.components.schemas[name], document), name).toEqual(schema);
  });

  test("a document of all versions keeps their schemas apart", async () => {
    const document = await served("");
    await expectValid(document);
    const tonnageIn = (version) => document.components.schemas[`v${version}_Boat`].properties.tonnage;
    expect([tonnageIn("1.0"), tonnageIn("2.0")]).toEqual([undefined, { type: "integer" }]);
  });

  test("security schemes and requirements are in the annotations", () => {
    expect(project.source("MarinaSpringDocConfiguration")).toContain('@OAuthScope(name = "write"');
    expect(project.source("Berthsv10Api")).toContain('@SecurityRequirement(name = "oauth", scopes = "write")');
  });
});
