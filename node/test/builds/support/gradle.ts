// Gradle, assembled from Maven Central so that no distribution need be downloaded. It has no daemon, no worker
// processes and no Kotlin DSL. SPRING_AV_TEST_GRADLE names a `gradle` or `gradlew` to run in its place.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, renameSync, rmSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { execa } from "execa";
import { cache, QUICK_JVM, repository, version } from "./places.ts";
import { BOOT, WEB } from "./poms.ts";

const installed = process.env.SPRING_AV_TEST_GRADLE;
const sources = fileURLToPath(new URL("gradle", import.meta.url));
const recipe = readdirSync(sources).map((name) => readFileSync(join(sources, name), "utf8"));
const lib = join(cache, `gradle-${createHash("sha256").update(recipe.join()).digest("hex").slice(0, 12)}`);

const OPENED = [
  ...["lang", "lang.invoke", "util", "util.concurrent.atomic", "net", "nio.charset"].map(
    (name) => `java.base/java.${name}`,
  ),
  "java.prefs/java.util.prefs",
  "jdk.compiler/com.sun.tools.javac.api",
  "jdk.compiler/com.sun.tools.javac.util",
];

export async function assembleGradle() {
  if (installed || existsSync(lib)) return;
  const work = `${lib}.part`;
  rmSync(work, { recursive: true, force: true });
  const copy = "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies";
  const flags = [`-Dmaven.repo.local=${repository}`, `-DoutputDirectory=${work}`, "-DexcludeArtifactIds=slf4j-api"];
  await execa("mvn", ["-B", "-q", "-f", sources, ...flags, copy]);
  const api = readdirSync(work).find((name) => name.startsWith("gradle-api-"));
  await execa("java", [join(sources, "ModuleJars.java"), join(work, api)]);
  await execa("javac", ["-proc:none", "-cp", join(work, "*"), "-d", work, join(sources, "InProcessGradle.java")]);
  renameSync(work, lib);
}

export function gradleCommand() {
  const local = `-Dmaven.repo.local=${repository}`;
  if (installed) return [installed, local, "--no-daemon", "--console=plain"];
  return [
    "java",
    ...QUICK_JVM,
    local,
    ...OPENED.map((name) => `--add-opens=${name}=ALL-UNNAMED`),
    ...["-cp", [lib, join(lib, "*")].join(delimiter), "InProcessGradle"],
    ...["--console=plain", "--init-script", join(sources, "fork-javac.gradle")],
  ];
}

/** The build cache lies beside the checkout, so that each test starts with an empty one. */
export const SETTINGS = `
pluginManagement { repositories { mavenLocal() } }
rootProject.name = 'shop'
buildCache { local { directory = new File(rootDir, '../build-cache') } }
`;

export const plugins = (...others) =>
  `plugins { ${others.map((id) => `id '${id}'; `).join("")}id 'dev.springav' version '${version}' }`;

export const DEPENDENCIES = `
repositories { mavenCentral() }
dependencies {
  implementation platform('org.springframework.boot:spring-boot-dependencies:${BOOT[3]}')
  ${WEB.map((jar) => `implementation '${Object.values(jar).join(":")}'`).join("\n  ")}
}`;
