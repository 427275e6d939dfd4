import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { execa } from "execa";
import { afterAll, expect } from "vitest";
import { gradleCommand } from "./gradle.ts";
import { cache, ENVIRONMENT, MAVEN } from "./places.ts";

/** Every Node that a build starts loads this first. It notes the start and the request, and can disable the machine's Nodes. */
const SPY = `
require("fs").appendFileSync(__dirname + "/node-starts", process.execPath + "\\n");
if (process.env.ONLY_UNPACKED_NODE && !process.execPath.startsWith(process.env.SPRING_AV_CACHE)) process.exit(127);
const parse = JSON.parse;
JSON.parse = (text, ...rest) => {
  if (String(text).startsWith('{"protocol"')) require("fs").writeFileSync(__dirname + "/request.json", text);
  return parse(text, ...rest);
};
`;

/** A user's project, in a folder with a space and an accent in its name. Make it while tests are collected. */
export class Project {
  readonly home = realpathSync(mkdtempSync(join(tmpdir(), "spring av é-")));
  folder = join(this.home, "project");
  env = {};

  constructor(files = {}) {
    afterAll(() => rmSync(this.home, { recursive: true, force: true }));
    this.write({ "../spy.cjs": SPY, ...files });
  }

  copy(from) {
    const filter = (path) => !["target", "build", ".gradle"].includes(basename(path));
    cpSync(from, this.folder, { recursive: true, filter });
    return this;
  }

  path = (path) => join(this.folder, path);
  has = (path) => existsSync(this.path(path));
  read = (path) => readFileSync(this.path(path), "utf8");
  lastRequest = () => JSON.parse(this.read("../request.json"));
  remove = (path) => rmSync(this.path(path), { recursive: true });

  write(files) {
    for (const [path, text] of Object.entries(files)) {
      mkdirSync(dirname(this.path(path)), { recursive: true });
      writeFileSync(this.path(path), text);
    }
  }

  replace(path, before, after) {
    expect(this.read(path)).toContain(before);
    this.write({ [path]: this.read(path).replace(before, () => after) });
  }

  /** When each file under a folder was last written. */
  stamps(folder) {
    const names = readdirSync(this.path(folder), { recursive: true });
    const stats = names.map((name) => [name.replaceAll("\\", "/"), statSync(this.path(join(folder, name)))]);
    return Object.fromEntries(stats.filter(([, stat]) => stat.isFile()).map(([name, stat]) => [name, stat.mtimeMs]));
  }

  mvn = (...words) => this.run([...MAVEN, ...words]);
  gradle = (...words) => this.run([...gradleCommand(), ...words]);

  /** `nodes` are the executables of the Nodes that the command started. */
  async run([program, ...words]) {
    const starts = join(this.home, "node-starts");
    writeFileSync(starts, "");
    const env = {
      ...ENVIRONMENT,
      GRADLE_USER_HOME: join(cache, "gradle-home"),
      SPRING_AV_CACHE: join(this.home, "cache"),
      NODE_OPTIONS: `--require ${JSON.stringify(join(this.home, "spy.cjs"))}`,
      ...this.env,
    };
    const { failed, stdout, stderr } = await execa(program, words, {
      cwd: this.folder,
      env,
      reject: false,
      stdin: "ignore",
    });
    // One stream after the other: read together, either could cut into a line of the other.
    const log = `${stdout}\n${stderr}`;
    return { ok: !failed, log, nodes: readFileSync(starts, "utf8").split("\n").filter(Boolean) };
  }
}

export async function passes(running) {
  const build = await running;
  expect(build.ok, build.log).toBe(true);
  return build;
}

export async function fails(running) {
  const build = await running;
  expect(build.ok, build.log).toBe(false);
  expect(build.log).not.toMatch(/^\s+at dev\.springav/m);
  return build;
}
