// One project, edited and rebuilt as a user would. Each test starts where the last one ended.
import { expect, test } from "vitest";
import { contract, DOUBT, IMPORTS, MISTAKE, model, schemas, VERSION_3 } from "./support/contracts.ts";
import { execution, pom, springAv } from "./support/poms.ts";
import { fails, passes, Project } from "./support/project.ts";

const OUTPUT = "target/generated-sources/openapi";
const SCHEMAS = "../shared ü/schemas.yaml";
const CLASS = "target/classes/org/openapitools/model/Orderv2.class";

const configuration = {
  generatorName: "spring-av",
  inputSpec: "api\\order.yaml",
  templateDirectory: "templates",
  generateApiTests: false,
  configOptions: { interfaceOnly: true, serializableModel: "${serializable}" },
};
const project = new Project({
  "pom.xml": pom("shop", {
    properties: { serializable: false },
    plugin: springAv(execution("api", {}), { configuration }),
  }),
  "api/order.yaml": contract("Order", `../${SCHEMAS}`),
  [SCHEMAS]: schemas("Order"),
  "templates/README": "",
  [`src/main/resources/${IMPORTS}`]: "com.example.OwnConfiguration",
});
const generate = (...words) => project.mvn("-o", "generate-sources", ...words);

test("the first build compiles the code for the project's Boot, with no scaffolding and no warning", async () => {
  const { log } = await passes(project.mvn("compile"));
  // From our goal on. Maven's own warnings before it, and those about downloads, depend on the machine.
  const ours = log.slice(log.search(/--- spring-av/)).split("\n");
  expect(ours[0]).toContain(":generate");
  expect(ours.filter((line) => line.includes("[WARNING]") && !/download|checksum/i.test(line))).toEqual([]);
  expect(project.has(CLASS)).toBe(true);
  expect(project.read(model(OUTPUT, "Orderv2"))).toContain("import jakarta.validation");
  expect(Object.keys(project.stamps(OUTPUT)).join("\n")).not.toMatch(/pom\.xml|README|Application|application\./);
});

test("the project's list of auto-configurations is merged with the generated one", () => {
  const generated = project.read(`${OUTPUT}/src/main/resources/${IMPORTS}`).trim();
  expect(generated).toContain("org.openapitools.");
  expect(project.read(`target/classes/${IMPORTS}`).trim()).toBe(`com.example.OwnConfiguration\n${generated}`);
});

test("a second build starts no Node and writes nothing, so m2e cannot loop, yet has its roots", async () => {
  const stamps = () => [project.stamps(OUTPUT), project.stamps("target/spring-av")];
  const before = stamps();
  project.remove("target/classes");
  const { log, nodes } = await passes(project.mvn("-o", "compile"));
  expect(log).toContain("up to date");
  expect(nodes).toEqual([]);
  expect(stamps()).toEqual(before);
  expect(project.has(CLASS) && project.has("target/classes/springdoc.properties")).toBe(true);
});

test("a skipped build has its roots too", async () => {
  project.remove("target/classes");
  const { log } = await passes(project.mvn("-o", "compile", "-Dcodegen.skip"));
  expect(log).toContain("Spring AV is skipped");
  expect(project.has(CLASS)).toBe(true);
  expect(project.read(`target/classes/${IMPORTS}`)).toMatch(/OwnConfiguration\n.*org\.openapitools/s);
});

test("a changed $ref file is seen, and a dropped version's files go", async () => {
  expect(project.has(model(OUTPUT, "Orderv3"))).toBe(true);
  project.replace(SCHEMAS, VERSION_3, "    colour: { type: string }\n");
  await passes(generate());
  expect(project.read(model(OUTPUT, "Orderv1"))).toContain("getColour");
  expect(project.has(model(OUTPUT, "Orderv3"))).toBe(false);
});

test("a deleted output comes back", async () => {
  project.remove(model(OUTPUT, "Orderv1"));
  await passes(generate());
  expect(project.has(model(OUTPUT, "Orderv1"))).toBe(true);
});

test("a new template is seen", async () => {
  project.write({ "templates/pojo.mustache": "{{#vars}}{{/vars}}" });
  const { log, nodes } = await generate();
  expect(nodes).toHaveLength(1);
  expect(log).toContain(project.path("templates/pojo.mustache"));
  project.remove("templates/pojo.mustache");
});

test("a changed setting is seen, and the goal on its own stands in for the POM's execution", async () => {
  await passes(project.mvn("-o", "spring-av:generate", "-Dserializable=true"));
  expect(project.read(model(OUTPUT, "Orderv1"))).toContain("Serializable");
  expect(Object.keys(project.stamps(`${OUTPUT}/.spring-av`))).toHaveLength(1);
});

test("a broken contract names its line and leaves the last output", async () => {
  const before = project.stamps(OUTPUT);
  project.replace(SCHEMAS, "{ from: 2 }", MISTAKE);
  const { log } = await fails(generate());
  expect(log).toContain(`\n[ERROR] ${project.path(SCHEMAS)}:6:`);
  expect(project.stamps(OUTPUT)).toEqual(before);
});

test("check warns and writes nothing, and fails when strict", async () => {
  const before = project.stamps(OUTPUT);
  project.replace(SCHEMAS, MISTAKE, DOUBT);
  const lenient = await passes(project.mvn("-o", "spring-av:check"));
  expect(lenient.log).toContain(`[WARNING] ${project.path(SCHEMAS)}:6:`);
  const strict = await fails(project.mvn("-o", "spring-av:check", "-DspringAv.strict"));
  expect(strict.log).toContain(`[ERROR] ${project.path(SCHEMAS)}:6:`);
  expect(project.stamps(OUTPUT)).toEqual(before);
});

test("with a baseline, verify checks every time, though no execution names the goal", async () => {
  project.replace(SCHEMAS, DOUBT, "{ from: 2 }");
  project.write({ "api/released.yaml": project.read("api/order.yaml") });

  const verify = () => passes(project.mvn("verify", "-DspringAv.against=api/released.yaml", "-Dmaven.test.skip"));
  await verify();
  const { log, nodes } = await verify();
  expect(log).toContain("up to date");
  expect(nodes).toHaveLength(1);
  expect(project.lastRequest()).toMatchObject({ command: "check", settings: { against: "api/released.yaml" } });

  project.replace("api/released.yaml", '"204"', '"202"');
  const broken = await fails(project.mvn("verify", "-DspringAv.against=api/released.yaml", "-Dmaven.test.skip"));
  expect(broken.log).toContain("error AV600: response `202` became 204");
});

test("a revision and the accepted breaks reach the engine", async () => {
  await project.mvn(
    "-o",
    "spring-av:check",
    "-DspringAv.against=git:origin/main",
    "-DspringAv.acceptedBreaks=breaks.yaml",
  );
  expect(project.lastRequest().settings).toMatchObject({
    against: "git:origin/main",
    acceptedBreaks: project.path("breaks.yaml"),
  });
});
