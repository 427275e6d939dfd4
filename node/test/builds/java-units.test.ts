import { readFileSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { expect, test } from "vitest";
import { QUICK_JVM, repository, root, version } from "./support/places.ts";

test.each(["java-shim", "maven-plugin"])("the JUnit tests of %s pass", async (module) => {
  const words = ["-B", "-ntp", `-Dmaven.repo.local=${repository}`, `-Drevision=${version}`, "-pl", module, "test"];
  const { all, failed } = await execa("mvn", words, {
    cwd: root,
    env: { MAVEN_OPTS: QUICK_JVM.join(" ") },
    all: true,
    reject: false,
  });
  expect(failed, all).toBe(false);
  expect(all).toMatch(/Tests run: [1-9]\d*, Failures: 0, Errors: 0, Skipped: \d+$/m);
});

test.each([
  ["pom.xml", `<revision>${version}</revision>`],
  ["examples/maven/pom.xml", `<version>${version}</version>`],
  ["examples/gradle/build.gradle", `version '${version}'`],
  ["docs/maven.md", `<version>${version}</version>`],
  ["docs/gradle.md", `version '${version}'`],
  ["docs/migrating.md", `<version>${version}</version>`],
])("%s names package.json's version", (file, text) => {
  expect(readFileSync(join(root, file), "utf8")).toContain(text);
});
