// One project, edited and rebuilt with both caches on. Each test starts where the last one ended.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { expect, test } from "vitest";
import { contract, DOUBT, IMPORTS, MISTAKE, model, schemas, VERSION_3 } from "./support/contracts.ts";
import { DEPENDENCIES, plugins, SETTINGS } from "./support/gradle.ts";
import { fails, passes, Project } from "./support/project.ts";

const OUTPUT = "build/generated/openApiAvGenerate";
const SCHEMAS = "../shared ü/schemas.yaml";

const project = new Project({
  "settings.gradle": SETTINGS,
  "gradle.properties": "org.gradle.caching=true\norg.gradle.configuration-cache=true\norg.gradle.warning.mode=fail",
  "build.gradle": `${plugins("java")}
${DEPENDENCIES}
java { withSourcesJar() }
openApiAvGenerate {
  generatorName = 'spring-av'
  inputSpec = "$rootDir/api/order.yaml"
  configOptions = [interfaceOnly: true]
  generateApiTests = false
  strict = providers.environmentVariable('STRICT').map { true }
  against = providers.environmentVariable('AGAINST')
}
tasks.register('showInputs') {
  def files = tasks.openApiAvGenerate.inputs.files
  doLast { files.each { println "input: $it" } }
}`,
  "api/order.yaml": contract("Order", `../${SCHEMAS}`),
  [SCHEMAS]: schemas("Order"),
  [`src/main/resources/${IMPORTS}`]: "com.example.OwnConfiguration",
});
const assemble = () => project.gradle("showInputs", "assemble");

test("the first build knows its inputs, and classes, resources and the sources jar need no wiring", async () => {
  const { log } = await passes(assemble());
  expect(log).not.toContain("warning AV");
  expect(log).toContain(`input: ${project.path(SCHEMAS)}`);
  expect(project.has("build/classes/java/main/org/openapitools/model/Orderv3.class")).toBe(true);
  expect(project.read(model(OUTPUT, "Orderv2"))).toContain("import jakarta.validation");
  expect(project.has(`${OUTPUT}/pom.xml`)).toBe(false);

  await execa("jar", ["xf", "libs/shop-sources.jar"], { cwd: project.path("build") });
  expect(project.has("build/org/openapitools/model/Orderv3.java")).toBe(true);
  const merged = `com.example.OwnConfiguration\n${project.read(`${OUTPUT}/src/main/resources/${IMPORTS}`)}`;
  expect([project.read(`build/resources/main/${IMPORTS}`), project.read(`build/${IMPORTS}`)]).toEqual([merged, merged]);
});

test("a second run reuses the configuration, is up to date and starts no Node", async () => {
  const { log, nodes } = await passes(assemble());
  expect(log).toContain("Reusing configuration cache");
  expect(log).toContain(":openApiAvGenerate UP-TO-DATE");
  expect(log).toContain(":processResources UP-TO-DATE");
  expect(nodes).toEqual([]);
});

test("a changed $ref file outside the project is seen, and a dropped version's files go", async () => {
  project.write({ "../shared ü/colour.yaml": "type: string" });
  project.replace(SCHEMAS, VERSION_3, "    colour: { $ref: colour.yaml }\n");
  const { log } = await passes(assemble());
  expect(log).toContain("Reusing configuration cache");
  expect(project.read(model(OUTPUT, "Orderv1"))).toContain("String getColour");
  expect(project.has(model(OUTPUT, "Orderv3"))).toBe(false);
});

test("so is a file that only that change brought in", async () => {
  project.write({ "../shared ü/colour.yaml": "type: boolean" });
  await passes(project.gradle("openApiAvGenerate"));
  expect(project.read(model(OUTPUT, "Orderv1"))).toContain("Boolean getColour");
});

test("a checkout elsewhere gets the code from the cache", async () => {
  const moved = join(project.home, "moved");
  cpSync(project.folder, moved, { recursive: true });
  project.folder = moved;
  project.remove("build");
  project.remove(".gradle");
  const { log } = await passes(project.gradle("openApiAvGenerate"));
  expect(log).toContain(":openApiAvGenerate FROM-CACHE");
  expect(project.read(model(OUTPUT, "Orderv1"))).toContain("Boolean getColour");
});

test("a broken contract names its line and leaves the last output", async () => {
  const before = project.stamps(OUTPUT);
  project.replace(SCHEMAS, "{ from: 2 }", MISTAKE);
  const { log } = await fails(project.gradle("openApiAvGenerate"));
  expect(log).toContain(`\n${project.path(SCHEMAS)}:6:`);
  expect(project.stamps(OUTPUT)).toEqual(before);
});

test("openApiAvCheck fails on a warning when strict", async () => {
  project.replace(SCHEMAS, MISTAKE, DOUBT);
  project.env = { STRICT: "1" };
  const { log } = await fails(project.gradle("openApiAvCheck"));
  expect(log).toContain(`${project.path(SCHEMAS)}:6:`);
});

test("check runs it only with a baseline, and then every time", async () => {
  project.replace(SCHEMAS, DOUBT, "{ from: 2 }");
  project.write({ "api/released.yaml": project.read("api/order.yaml") });
  const check = async () => (await passes(project.gradle("check", "-x", "test"))).log;
  project.env = {};
  expect(await check()).not.toContain("openApiAvCheck");
  project.env = { AGAINST: "api/released.yaml" };
  expect(await check()).toMatch(/^> Task :openApiAvCheck$/m);
  expect(await check()).toMatch(/^> Task :openApiAvCheck$/m);
  expect(project.lastRequest()).toMatchObject({ command: "check", settings: { against: "api/released.yaml" } });

  project.replace("api/released.yaml", '"204"', '"202"');
  expect((await fails(project.gradle("check", "-x", "test"))).log).toContain("error AV600: response `202` became 204");
});
