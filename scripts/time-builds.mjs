// Times whole builds of the examples, with the plugins that `npm run build` has installed.
// Usage: time-builds.mjs [maven] [gradle]. SPRING_AV_TEST_GRADLE names a Gradle to run in place of the wrapper.
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";

const WARM_UPS = 3;
const ROUNDS = 9;

const TOOLS = {
  maven: {
    command: ["mvn", "-B", "-q", "generate-sources"],
    script: "pom.xml",
    withoutPlugin: (text) => text.replace(/<plugin>\s*<groupId>dev\.springav[^]*?<\/plugin>/, ""),
    work: "target",
    output: "target/generated-sources",
    contract: "src/main/openapi/library.yaml",
    property: /\b(available|lendable):/,
    renamed: { available: "lendable", lendable: "available" },
  },
  gradle: {
    command: [process.env.SPRING_AV_TEST_GRADLE ?? "./gradlew", "-q", "--no-build-cache", "openApiAvGenerate"],
    script: "build.gradle",
    withoutPlugin: (text) =>
      text
        .replace(/id 'dev\.springav'.*/, "")
        .replace(/^openApiAvGenerate {[^}]*}/m, "tasks.register('openApiAvGenerate')"),
    work: "build",
    output: "build/generated",
    contract: "src/main/openapi/schemas.yaml",
    property: /\b(celsius|kelvin):/,
    renamed: { celsius: "kelvin", kelvin: "celsius" },
  },
};

const home = mkdtempSync(join(tmpdir(), "spring-av-builds-"));
const starts = join(home, "node-starts");
const spy = join(home, "spy.cjs");
writeFileSync(spy, `require("fs").appendFileSync(__dirname + "/node-starts", ".");`);

const edit = (file, change) => writeFileSync(file, change(readFileSync(file, "utf8")));
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Each file below a folder, with the time of its last write. */
function stamps(folder) {
  const names = existsSync(folder) ? readdirSync(folder, { recursive: true }) : [];
  const stats = names.map((name) => [name, statSync(join(folder, name))]);
  return stats.filter(([, stat]) => stat.isFile()).map(([name, stat]) => `${name} ${stat.mtimeMs}`);
}

function build({ command: [program, ...words], output }, cwd) {
  const before = stamps(join(cwd, output));
  writeFileSync(starts, "");
  const env = { ...process.env, NODE_OPTIONS: `--require ${JSON.stringify(spy)}` };
  const start = performance.now();
  const { status, error, stdout, stderr } = spawnSync(program, words, { cwd, env, encoding: "utf8" });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw error ?? new Error(`${program} failed:\n${stdout}${stderr}`);
  const written = stamps(join(cwd, output)).filter((stamp) => !before.includes(stamp)).length;
  return { seconds, nodes: statSync(starts).size, written };
}

function measure(name) {
  const tool = TOOLS[name];
  const [project, bare] = [join(home, name), join(home, `${name}-bare`)];
  const filter = (path) => ![tool.work, ".gradle"].includes(basename(path));
  for (const copy of [project, bare]) {
    cpSync(new URL(`../examples/${name}`, import.meta.url), copy, { recursive: true, filter });
  }
  edit(join(bare, tool.script), tool.withoutPlugin);

  // All four in each round, so that a machine's changing load falls on them alike.
  const rounds = Array.from({ length: WARM_UPS + ROUNDS }, () => {
    const floor = build(tool, bare);
    rmSync(join(project, tool.work), { recursive: true, force: true });
    const first = build(tool, project);
    const same = build(tool, project);
    edit(join(project, tool.contract), (text) => text.replace(tool.property, (_, now) => `${tool.renamed[now]}:`));
    return { "no plugin": floor, first, "nothing changed": same, "one property": build(tool, project) };
  }).slice(WARM_UPS);

  const row = (kind) => ({
    seconds: +median(rounds.map((round) => round[kind].seconds)).toFixed(2),
    ratio: +median(rounds.map((round) => round[kind].seconds / round["no plugin"].seconds)).toFixed(2),
    "most Nodes": Math.max(...rounds.map((round) => round[kind].nodes)),
    "most files": Math.max(...rounds.map((round) => round[kind].written)),
  });
  console.log(name);
  console.table(Object.fromEntries(Object.keys(rounds[0]).map((kind) => [kind, row(kind)])));
}

try {
  const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(TOOLS);
  if (names.every((name) => Object.hasOwn(TOOLS, name))) {
    names.forEach(measure);
  } else {
    console.error(`The builds are: ${Object.keys(TOOLS).join(", ")}`);
    process.exitCode = 2;
  }
} finally {
  rmSync(home, { recursive: true, force: true });
}
