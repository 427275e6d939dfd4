import { describe, expect, test, vi } from "vitest";
import { Diagnostics } from "../../src/diagnostics/diagnostics.ts";
import { check, generate } from "../../src/index.ts";
import { resolveOptions } from "../../src/options/options.ts";
import { CONDITIONS, NOT_SUPPORTED } from "../../src/options/other-table.ts";
import { generated, typeOf } from "../models/generating.ts";
import { scratchFolder, treeOf } from "../support/folders.ts";

const plain = { versionLayout: "plain" };
const codesOf = ({ findings }) => findings.map((finding) => finding.slice(0, 5));
const operation = (fields = "", method = "get") =>
  `paths: { /pets: { ${method}: { ${fields}${fields && ","} responses: { 200: { description: ok } } } } }`;

async function filesOf(top, options) {
  const folder = scratchFolder({ "api.yaml": `openapi: 3.0.3\ninfo: { title: T, version: "1" }\n${top}` });
  const { diagnostics } = await generate({ inputSpec: "api.yaml", output: "out", ...options }, { baseDir: folder });
  const files = treeOf(folder);
  const api = Object.entries(files).find(([path]) => /\/Pets\w*Api\.java$/.test(path))?.[1];
  return { paths: Object.keys(files), api, codes: diagnostics.map(({ code }) => code) };
}

describe("enum constants", () => {
  const schema = "S: { type: string, enum: [STATE_OPEN, STATE_onHold] }";

  test.each([
    [plain, ["STATE_OPEN", "STATE_ON_HOLD"], []],
    [{ ...plain, removeEnumValuePrefix: true }, ["OPEN", "ON_HOLD"], []],
    [{ ...plain, enumPropertyNaming: "legacy" }, ["STATE_OPEN", "STATE_ONHOLD"], []],
    [{}, ["OPEN", "ONHOLD"], []],
    [{ removeEnumValuePrefix: false }, ["OPEN", "ONHOLD"], ["AV331"]],
  ])("%j gives %j", async (options, constants, codes) => {
    const result = await generated(schema, options);
    expect(Array.from(result.source("S").matchAll(/(\w+)\("STATE/g), ([, name]) => name)).toEqual(constants);
    expect(codesOf(result)).toEqual(codes);
  });

  test("there is no warning where no prefix is lost", async () => {
    const result = await generated("S: { type: string, enum: [open, shut] }", { removeEnumValuePrefix: false });
    expect(result.findings).toEqual([]);
  });
});

test.each([
  [plain, "Money=com.acme.Cash", "Cash", []],
  [{ ...plain, modelNameSuffix: "Dto" }, "MoneyDto=com.acme.Cash", "Cash", []],
  [{}, "Money=com.acme.Cash", "Money", ["AV330"]],
  [{ schemaMappings: "Money=Money" }, "Money=com.acme.Cash", "Cash", []],
  [plain, "Nullable=org.jspecify.annotations.Nullable", "Money", []],
])("%j with importMappings %s gives a %s", async (options, importMappings, type, codes) => {
  const schemas = "A: { properties: { p: #Money } }, Money: { properties: { cents: { type: integer } } }";
  const result = await generated(schemas, { ...options, importMappings });
  expect(result.source(result.models[0])).toContain(`private ${type} p;`);
  expect([result.models.length, codesOf(result)]).toEqual([type === "Cash" ? 1 : 2, codes]);
});

test("importMappings from one qualified name to another tells where a mapped type is", async () => {
  const options = { typeMappings: "OffsetDateTime=Date", importMappings: "java.time.OffsetDateTime=java.util.Date" };
  const result = await typeOf("{ type: string, format: date-time }", { options });
  expect(result.source("A")).toContain("import java.util.Date;");
});

test("the plain layout avoids the class names that openapi-generator avoids", async () => {
  const schemas = "ApiResponse: { enum: [a] }, Package: { enum: [a] }, Packet: { enum: [a] }";
  expect((await generated(schemas, plain)).models).toEqual(["ModelApiResponse", "ModelPackage", "Packet"]);
});

test.each([
  [{}, ["A", "ALegsInner", "AToysValue"]],
  [{ ARRAY_ITEM_SUFFIX: "Item", MAP_ITEM_SUFFIX: "" }, ["A", "ALegsItem", "AToys"]],
  [{ SKIP_SCHEMA_REUSE: true }, ["A", "AArmsInner", "ALegsInner", "AToysValue"]],
  [{ RESOLVE_INLINE_ENUMS: true }, ["A", "ALegsInner", "AState", "AToysValue"]],
])("inlineSchemaOptions %j gives %j", async (inlineSchemaOptions, models) => {
  const limbs = "{ type: array, items: { properties: { n: { type: integer } } } }";
  const toys = "{ additionalProperties: { properties: { t: { type: string } } } }";
  const schemas = `A: { properties: { legs: ${limbs}, arms: ${limbs}, toys: ${toys}, state: { enum: [a, b] } } }`;
  expect((await generated(schemas, { ...plain, inlineSchemaOptions })).models).toEqual(models);
});

test("REF_AS_PARENT_IN_ALLOF makes only a single reference the parent", async () => {
  const own = "{ properties: { own: { type: string } } }";
  const schemas = `A: { properties: { a: { type: string } } }, B: { properties: { b: { type: string } } },
    One: { allOf: [ #A, ${own} ] }, Two: { allOf: [ #A, #B ] }`;
  const result = await generated(schemas, { openapiNormalizer: "REF_AS_PARENT_IN_ALLOF=true" });
  expect(result.source("One")).toContain("class One extends A {");
  expect(result.source("Two")).toContain("class Two {");
});

test("the guard compares the contract as it is written, whatever shapes the classes", async () => {
  const contract = `openapi: 3.0.3\ninfo: { title: T, version: "1" }
${operation('requestBody: { content: { application/json: { schema: { $ref: "#/components/schemas/A" } } } }', "post")}
components: { schemas: { A: { properties: { s: { enum: [a] } } }, B: { allOf: [{ $ref: "#/components/schemas/A" }, { properties: { b: {} } }] } } }`;
  const rules = { inlineSchemaOptions: "RESOLVE_INLINE_ENUMS=true", openapiNormalizer: "REF_AS_PARENT_IN_ALLOF=true" };
  const baseDir = scratchFolder({ "api.yaml": contract });
  const result = await check({ inputSpec: "api.yaml", against: "api.yaml", ...rules }, { baseDir });
  expect(result).toMatchObject({ ok: true, diagnostics: [] });
});

test.each([
  [{}, ["AV332"]],
  [{ containerDefaultToNull: true }, []],
  [{ containerDefaultToNull: false }, []],
  [{ useRecords: true }, []],
  [{ versionLayout: "suffix" }, []],
])("a list within a PATCH, with %j, is reported as %j", async (options, codes) => {
  const top = operation("requestBody: { content: { application/json: { schema: #A } } }", "patch");
  const schemas = "A: { properties: { b: #B } }, B: { properties: { tags: { type: array, items: { type: string } } } }";
  expect(codesOf(await generated(schemas, { ...plain, ...options }, { top }))).toEqual(codes);
});

test("a list stays absent where validation must know that it is", async () => {
  const list = "type: array, items: { type: string }";
  const schemas = `A: { required: [needed, shown], oneOf: [{ required: [chosen] }, { required: [other] }], properties: {
    free: { ${list} }, needed: { ${list} }, shown: { ${list}, readOnly: true }, chosen: { ${list} }, other: { type: string } } }`;
  const source = (await generated(schemas, plain)).source("A");
  expect(source.match(/model\.set\w+\(null\)/g)).toEqual(["model.setNeeded(null)", "model.setChosen(null)"]);
  expect(source).toContain("free = new ArrayList<>();");
});

describe("methods", () => {
  test.each([
    [{}, "aBListPets"],
    [{ removeOperationIdPrefix: true }, "bListPets"],
    [{ removeOperationIdPrefix: true, removeOperationIdPrefixCount: 2 }, "listPets"],
    [{ removeOperationIdPrefix: true, removeOperationIdPrefixCount: 9 }, "listPets"],
    [{ removeOperationIdPrefix: true, removeOperationIdPrefixDelimiter: "-" }, "aBListPets"],
    [{ operationIdNameMappings: "a_b_listPets=find_all" }, "find_all"],
    [{ operationIdNameMappings: "a_b_listPets=find", versionLayout: "suffix" }, "findv1"],
  ])("%j gives %s", async (options, name) => {
    const { api } = await filesOf(operation("operationId: a_b_listPets"), { ...plain, ...options });
    expect(api).toContain(` ${name}() {`);
  });

  test("only the plain layout has constants for their paths", async () => {
    const top = operation("operationId: listPetsV2ByHTTPStore");
    expect((await filesOf(top, plain)).api).toContain('String PATH_LIST_PETS_V2_BY_HTTP_STORE = "/pets";');
    const marked = `x-av-versions: { versions: ["2"] }\n${top}`;
    expect((await filesOf(marked, plain)).api).toContain('String PATH_LIST_PETS_V2_BY_HTTP_STORE = "/v2/pets";');
    expect((await filesOf(top, {})).api).not.toContain("PATH_");
  });

  test("implicitHeadersRegex ignores case only in the plain layout", async () => {
    const top = operation("parameters: [{ name: X-Trace, in: header, schema: { type: string } }]");
    const options = { implicitHeadersRegex: "x-.*" };
    expect((await filesOf(top, { ...plain, ...options })).api).not.toContain("@RequestHeader");
    expect((await filesOf(top, options)).api).toContain("@RequestHeader");
  });
});

test("a build with Swagger's annotations and no springdoc keeps the annotations, and imports nothing else of either", async () => {
  const contract = `openapi: 3.0.3\ninfo: { title: T, version: "1" }\nx-av-versions: { versions: ["1", "2"] }
${operation("operationId: list, summary: All pets, x-spring-paginated: true")}`;
  const baseDir = scratchFolder({ "api.yaml": contract });
  const classpath = ["spring-boot-3.5.0.jar", "swagger-annotations-jakarta-2.2.30.jar"];
  await generate({ inputSpec: "api.yaml", output: "out", interfaceOnly: true }, { baseDir, classpath, host: "maven" });
  const text = Object.values(treeOf(baseDir)).join("");
  expect(text).toContain('summary = "All pets"');
  expect(text).not.toMatch(/import (org\.springdoc|io\.swagger\.v3\.oas\.models)/);
});

test("openapiGeneratorIgnoreList keeps files from being written", async () => {
  const { paths } = await filesOf(operation(), { ...plain, openapiGeneratorIgnoreList: "pom.xml,**/*Controller.java" });
  expect(paths.filter((path) => /pom\.xml|Controller|PetsApi/.test(path))).toEqual([
    expect.stringMatching(/PetsApi.java$/),
  ]);
});

describe("an option that is not supported", () => {
  const property = (text) => `paths: {}\ncomponents: { schemas: { A: { properties: { ${text} } } } }`;
  const parameter = (name) => `{ name: ${name}, in: query, schema: { type: integer } }`;
  const list = "{ type: array, items: { type: string } }";
  // prettier-ignore
  const cases = [
    [{ camelCaseDollarSign: true }, property("$id: { type: string }")],
    [{ reservedWordsMappings: "class=clazz" }, property("class: { type: string }")],
    [{ instantiationTypes: "array=LinkedList" }, property(`tags: ${list}`)],
    [{ useEnumValueInterface: true }, property("state: { enum: [a] }")],
    [{ xImplementsSkip: "a.B" }, "paths: {}\ncomponents: { schemas: { A: { x-implements: a.B, properties: { p: {} } } } }"],
    [{ generateSortValidation: true }, operation("x-spring-paginated: true")],
    [{ autoXSpringPaginated: "page-size" }, operation(`parameters: [${parameter("page")}, ${parameter("size")}]`)],
    [{ substituteGenericPagedModel: true }, property(`content: ${list}`)],
    [{ useSpringSecurityPreAuthorize: true }, `${operation("security: [{ oauth: [read] }]")}\ncomponents: { securitySchemes: { oauth: { type: openIdConnect, openIdConnectUrl: /x } } }`],
    [{ serverVariables: "stage=test" }, `servers: [{ url: "/{stage}", variables: { stage: { default: live } } }]\n${operation()}`],
    [{ auth: "Authorization:x" }, operation(), { allowRemoteRefs: true }],
    [{ clientRegistrationId: "pets" }, operation(), { library: "spring-http-interface" }],
  ];

  test.each(cases)("%j is an error only where it would change the code", async (options, top, further = {}) => {
    expect((await filesOf(property("name: { type: string }"), options)).codes).toEqual([]);
    expect((await filesOf(top, { ...options, ...further })).codes).toEqual(["AV402"]);
  });

  test("enablePostProcessFile is an error only with a program to run", async ({ onTestFinished }) => {
    onTestFinished(() => void vi.unstubAllEnvs());
    for (const [program, codes] of [
      ["", []],
      ["format", ["AV402"]],
    ]) {
      vi.stubEnv("JAVA_POST_PROCESS_FILE", program);
      expect((await filesOf(operation(), { enablePostProcessFile: true })).codes).toEqual(codes);
    }
  });

  test("every condition is tried above", () => {
    const names = [...cases.flatMap(([options]) => Object.keys(options)), "enablePostProcessFile"];
    const tried = names.map((name) => NOT_SUPPORTED.find((each) => each.names.includes(name)).condition);
    expect(tried.sort()).toEqual(Object.keys(CONDITIONS).sort());
  });
});

describe("the settings", () => {
  const boot4 = ["spring-boot-4.1.0.jar", "jackson-databind-3.1.0.jar"];
  const annotations = ["spring-boot-3.5.0.jar", "swagger-annotations-jakarta-2.2.30.jar"];

  // prettier-ignore
  test.each([
    [{ ...plain, useSpringBoot3: true, useJakartaEe: true }, boot4, { bootVersion: 4, useJackson3: true }],
    [{ ...plain, useSpringBoot4: true }, [...boot4.slice(0, 1), "jackson-databind-2.20.0.jar"], { bootVersion: 4, useJackson3: false }],
    [{ useSpringBoot3: true }, boot4, { bootVersion: 3, useJackson3: false }],
    [{ interfaceOnly: true, documentationProvider: "springdoc" }, annotations, { documentationProvider: "none", annotationLibrary: "swagger2" }],
    [{ delegatePattern: true }, annotations, { documentationProvider: "none", annotationLibrary: "swagger2" }],
    [{ interfaceOnly: true }, [...annotations, "springdoc-openapi-starter-common-2.8.0.jar"], { documentationProvider: "springdoc" }],
    [{ library: "spring-http-interface" }, annotations, { annotationLibrary: "none" }],
    [{ environmentVariables: { models: "" } }, [], { generateModels: true, generateApis: false }],
    [{ openapiNormalizer: ["SIMPLIFY_ONEOF_ANYOF=true", "FILTER=false"], apiNamePrefix: "My" }, [], {}],
  ])("%j with the jars %j give %j", (given, classpath, expected) => {
    const diagnostics = new Diagnostics();
    expect(resolveOptions(given, diagnostics, { classpath })).toMatchObject(expected);
    expect(diagnostics.all).toEqual([]);
  });

  test.each([
    [{ useSpringBuiltInValidation: true }, [], "AV403"],
    [{ useSpringBuiltInValidation: true }, ["spring-web-6.0.9.jar"], "AV403"],
    [{ reactive: true, bridges: true, includeHttpRequestContext: false }, [], "AV403"],
    [{ ...plain, useRecords: true, openapiNormalizer: "REF_AS_PARENT_IN_ALLOF=true" }, [], "AV403"],
    [{ openapiNormalizer: "FILTER=tag:pets" }, [], "AV402"],
    [{ inlineSchemaOptions: "RESOLVE_INLINE_ENUMS=yes" }, [], "AV401"],
    [{ inlineSchemaOptions: "ARRAY_ITEM_SUFFIX=../x" }, [], "AV401"],
  ])("%j with the jars %j are reported as %s", (given, classpath, code) => {
    const diagnostics = new Diagnostics();
    resolveOptions(given, diagnostics, { classpath });
    expect(diagnostics.all).toMatchObject([{ code }]);
  });
});
