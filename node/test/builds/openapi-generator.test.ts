// The original's way of use: our jar inside openapi-generator.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { ownClassifier } from "../../scripts/stage-node.mjs";
import { api, MISTAKE, model } from "./support/contracts.ts";
import { QUICK_JVM, repository, version } from "./support/places.ts";
import { artifact, execution, pom, reactor } from "./support/poms.ts";
import { fails, passes, Project } from "./support/project.ts";

const HOSTS = ["6.5.0", "7.0.1", "7.27.0"];
const ours = [
  artifact(`dev.springav:spring-av-openapi-generator:${version}`),
  artifact(`dev.springav:spring-av-node:${version}`, { classifier: ownClassifier }),
];
const settings = (name, more) => ({
  generatorName: "spring-av",
  inputSpec: `\${project.basedir}/../api/${name}.yaml`,
  output: "${project.basedir}",
  ...more,
});
const executions = [
  execution(
    "orders",
    settings("order", { configOptions: { useSpringBoot3: true, useRecords: true, interfaceOnly: true } }),
  ),
  execution(
    "invoices",
    settings("invoice", {
      modelPackage: "com.example.billing",
      modelNameSuffix: "Dto",
      generateApis: false,
      typeMappings: { typeMapping: "integer=Long" },
      configOptions: { useSpringBoot3: true },
    }),
  ),
];
const pomFor = (host) =>
  pom(`host-${host}`, {
    plugin: artifact(`org.openapitools:openapi-generator-maven-plugin:${host}`, {
      executions: { execution: executions },
      dependencies: { dependency: ours },
    }),
  });
const project = new Project({
  "pom.xml": reactor(...HOSTS),
  ...Object.fromEntries(
    HOSTS.flatMap((host) => [
      [`${host}/pom.xml`, pomFor(host)],
      [`${host}/README.md`, "Mine"],
    ]),
  ),
  ...api("api", "Order"),
  ...api("api", "Invoice"),
});

describe("in its Maven plugin", () => {
  let build;
  beforeAll(async () => {
    build = await passes(project.mvn("compile", "-DspringAv.node=bundled"));
  });

  test.each(HOSTS)("%s passes on options that it has never heard of, and two executions share a folder", (host) => {
    expect(project.read(model(host, "Orderv3"))).toContain("public record Orderv3");
    expect(project.read(`${host}/src/main/java/com/example/billing/Invoicev2Dto.java`)).toContain("Long getSize");
    const classes = Object.keys(project.stamps(`${host}/target/classes`)).join();
    expect(classes).toContain("Ordersv3Api.class");
    expect(classes).not.toContain("Invoicesv3Api");
    expect([project.read(`${host}/pom.xml`), project.read(`${host}/README.md`)]).toEqual([pomFor(host), "Mine"]);
    expect(classes).not.toMatch(/Application|application\./);
  });

  test("Node can come from a second dependency, and the host's own properties cause no warning", () => {
    expect(build.nodes.length).toBeGreaterThan(0);
    expect(build.nodes.filter((node) => !node.startsWith(project.home))).toEqual([]);
    expect(build.log).not.toContain("warning AV");
  });
});

describe.each(HOSTS)("on the command line of %s", (host) => {
  const jarOf = (group, name, release) => join(repository, group, name, release, `${name}-${release}.jar`);
  const classpath = [
    jarOf("dev/springav", "spring-av-openapi-generator", version),
    jarOf("org/openapitools", "openapi-generator-cli", host),
  ];
  const generate = (...words) =>
    project.run([
      "java",
      ...QUICK_JVM,
      "-cp",
      classpath.join(delimiter),
      "org.openapitools.codegen.OpenAPIGenerator",
      "generate",
      "-g",
      "spring-av",
      ...words,
    ]);

  beforeAll(async () => {
    const get = "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:get";
    if (!existsSync(classpath[1]))
      await passes(
        project.mvn("-N", get, "-Dtransitive=false", `-Dartifact=org.openapitools:openapi-generator-cli:${host}`),
      );
  });

  test("it writes a whole project", async () => {
    const { log } = await passes(
      generate("-i", "api/order.yaml", "-o", `cli-${host}`, "--library", "spring-boot", "-p", "delegatePattern=true"),
    );
    expect(log).not.toContain("WARN");
    const files = Object.keys(project.stamps(`cli-${host}`));
    expect(files).toContain("pom.xml");
    expect(files).toContain("src/main/java/org/openapitools/api/Ordersv3ApiDelegate.java");
  });

  test("a dry run writes nothing", async () => {
    await passes(generate("-i", "api/order.yaml", "-o", `dry-${host}`, "--dry-run"));
    expect(project.has(`dry-${host}`)).toBe(false);
  });

  test("a mistake is named with its line", async () => {
    project.write(api("broken", "Order"));
    project.replace("broken/order-schemas.yaml", "{ from: 2 }", MISTAKE);
    const { log } = await fails(generate("-i", "broken/order.yaml", "-o", "unused"));
    expect(log).toContain(`${project.path("broken/order-schemas.yaml")}:6:`);
  });
});
