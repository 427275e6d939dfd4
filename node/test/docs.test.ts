import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { version } from "../../package.json";
import { CATALOGUE } from "../src/diagnostics/catalogue.ts";
import { check } from "../src/index.ts";
import { call } from "./cli/calling.ts";
import { scratchFolder } from "./support/folders.ts";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const read = (path) => readFileSync(join(ROOT, path), "utf8");
const within = (folder, name = "") => readdirSync(join(ROOT, folder)).map((each) => join(folder, each, name));
const PAGES = ["README.md", "CONTRIBUTING.md", ...within("docs"), ...within("examples", "README.md")].filter(
  (path) => path.endsWith(".md") && existsSync(join(ROOT, path)),
);

const FENCE = /^```(\w*)\n([^]*?)^```$/gm;
const found = (text, pattern) => Array.from(text.matchAll(pattern), (match) => match[1]);

const anchorsOf = (page) =>
  found(read(page).replace(FENCE, ""), /^#+ (.*)/gm).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

describe.each(PAGES)("%s", (page) => {
  const text = read(page);
  const prose = text.replace(FENCE, "");
  const snippets = (language) => [...text.matchAll(FENCE)].flatMap(([, kind, code]) => (kind === language ? code : []));

  test("links and anchors lead somewhere", () => {
    const broken = found(prose.replace(/`[^`\n]*`/g, ""), /]\((?!https?:)([^)]+)\)/g).filter((link) => {
      const [file, anchor] = link.split("#");
      const target = file ? join(dirname(page), file) : page;
      return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
    });
    expect(broken).toEqual([]);
  });

  test("YAML and JSON parse, and whole contracts have no mistakes", async () => {
    for (const snippet of [...snippets("yaml"), ...snippets("json")]) {
      if (!parse(snippet)?.openapi) continue;
      const baseDir = scratchFolder({ "api.yaml": snippet });
      const { diagnostics } = await check({ inputSpec: "api.yaml" }, { baseDir });
      expect(diagnostics, snippet).toEqual([]);
    }
  });

  test("commands, flags, scripts and diagnostics exist", async () => {
    for (const line of found(text, /(?:^|`|run: )spring-av ([a-z][^`\n]*)/gm)) {
      const { exitCode, out } = await call(ROOT, `${line.split(" ")[0]} --help`);
      expect(exitCode, line).toBe(0);
      expect(found(out, /(?<= )(--?[a-z-]+)/g), line).toEqual(
        expect.arrayContaining(found(line, / (--?[a-z][a-z-]*)/g)),
      );
    }
    const { scripts } = JSON.parse(read("package.json"));
    expect(found(text, /npm\srun\s(?:-\S+ )*([\w:-]+)/g).filter((name) => !(name in scripts))).toEqual([]);
    const codes = CATALOGUE.map(({ code }) => code);
    expect(found(text, /\b(AV\d{3})\b/g).filter((code) => !codes.includes(code))).toEqual([]);
  });

  test("options exist", () => {
    const inMaven = found(text, /<configOptions>([^]*?)<\/configOptions>/g).flatMap((each) => found(each, /<(\w+)>/g));
    const named = [...inMaven, ...found(text, /(?:`|-p )([a-z]+[A-Z]\w*)=/g)];
    const reference = read("docs/options.md");
    expect(named.filter((name) => !reference.includes(`\`${name}\``))).toEqual([]);
  });

  test("the plugins have this release's version", () => {
    const inMaven = found(text, /<artifactId>spring-av[\w-]*<\/artifactId>\s*<version>([\d.]+)/g);
    const inGradle = found(text, /dev\.springav(?:['"]\)? version ['"]|:[\w-]+:)([\d.]+)/g);
    expect([...inMaven, ...inGradle].filter((each) => each !== version)).toEqual([]);
  });
});
