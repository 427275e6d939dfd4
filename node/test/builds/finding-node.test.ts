import { mkdirSync, readdirSync, realpathSync, statSync, symlinkSync, truncateSync } from "node:fs";
import { delimiter, dirname, isAbsolute, join } from "node:path";
import { describe, expect, test } from "vitest";
import { api, model } from "./support/contracts.ts";
import { plugins, SETTINGS } from "./support/gradle.ts";
import { execution, pom, springAv } from "./support/poms.ts";
import { fails, passes, Project } from "./support/project.ts";

const isFolder = (path) => isAbsolute(path) && statSync(path, { throwIfNoEntry: false })?.isDirectory();

/** A folder with every program of the PATH but Node. */
function pathWithoutNode(home) {
  const bin = join(home, "bin");
  mkdirSync(bin);
  const seen = new Set(["node", "nodejs", "npm", "npx"]);
  for (const folder of process.env.PATH.split(delimiter).filter(isFolder)) {
    for (const name of readdirSync(folder).filter((each) => !seen.has(each))) {
      seen.add(name);
      symlinkSync(join(folder, name), join(bin, name));
    }
  }
  return bin;
}

describe.skipIf(process.platform === "win32").each([
  { tool: "mvn", goal: ["generate-sources"], offline: "-o", output: "target" },
  { tool: "gradle", goal: ["openApiAvGenerate", "--configuration-cache"], offline: "--offline", output: "build" },
])("$tool with no Node on its PATH", ({ tool, goal, offline, output }) => {
  const project = new Project({
    ...api("api", "Order"),
    "pom.xml": pom("shop", {
      dependencies: [],
      plugin: springAv(execution("api", { inputSpec: "api/order.yaml", output: "target/out" })),
    }),
    "settings.gradle": SETTINGS,
    "build.gradle": `${plugins("java")}\nopenApiAvGenerate { inputSpec = 'api/order.yaml'; outputDir = 'build/out' }`,
  });
  const bare = { PATH: pathWithoutNode(project.home), NVM_DIR: join(project.home, "nvm") };
  const build = (env, ...words) => {
    if (project.has(output)) project.remove(output);
    project.env = { ...bare, ...env };
    return project[tool](...goal, ...words);
  };
  const generated = () => project.has(model(`${output}/out`, "Orderv3"));
  const noNode = { ONLY_UNPACKED_NODE: "1", SPRING_AV_CACHE: join(project.home, "other cache") };

  test("finds one in a usual place, and unpacks none", async () => {
    const nvm = join(bare.NVM_DIR, "versions/node", process.version, "bin/node");
    mkdirSync(dirname(nvm), { recursive: true });
    symlinkSync(realpathSync(process.execPath), nvm);
    const { nodes } = await passes(build({}));
    expect(generated()).toBe(true);
    expect(nodes.filter((node) => node.startsWith(project.home))).toEqual([]);
  });

  let unpacked;
  test("takes the Node artifact, offline, when the machine has none that works", async () => {
    unpacked = (await passes(build(noNode, offline))).nodes.at(-1);
    expect(unpacked).toContain(noNode.SPRING_AV_CACHE);
    expect(generated()).toBe(true);
  });

  test("takes it when told to, and mends a half-written copy", async () => {
    truncateSync(unpacked, 1000);
    const { nodes } = await passes(
      build({ SPRING_AV_CACHE: noNode.SPRING_AV_CACHE }, offline, "-DspringAv.node=bundled"),
    );
    expect(new Set(nodes)).toEqual(new Set([unpacked]));
    expect(generated()).toBe(true);
  });

  test("lists each place tried when there is no artifact either", async () => {
    const env = {
      ...noNode,
      SPRING_AV_CACHE: join(project.home, "third cache"),
      JAVA_TOOL_OPTIONS: "-Dos.arch=riscv64",
    };
    const { log } = await fails(build(env, offline));
    for (const text of [
      `PATH: ${bare.PATH}`,
      "Homebrew",
      `nvm: ${bare.NVM_DIR}`,
      "riscv64",
      "-DspringAv.node=",
      "SPRING_AV_NODE",
    ]) {
      expect(log).toContain(text);
    }
  });
});
