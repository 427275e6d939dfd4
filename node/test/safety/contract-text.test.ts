import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { check, generate } from "../../src/index.ts";
import { scratchFolder, treeOf } from "../support/folders.ts";
import { OPTION_SETS } from "./option-sets.ts";

const CONTRACT = JSON.stringify(parse(readFileSync(new URL("texts.yaml", import.meta.url), "utf8")));

/** Each `evil(` follows one way out of a literal, a comment, a line or an XML element. */
const BREAKOUT =
  '"evil( */evil( \\u0022evil( \\u002a/evil( \\"evil( \nevil( \revil( <evil( /../../../../../../../../../x';
const EXPANSION = "${evil}#{evil}";

/** The contract with `text` at each place. A reference spells it as a pointer does. */
function contractWith(text) {
  const step = encodeURIComponent(text.replaceAll("/", "~1"));
  const inJson = JSON.stringify(text).slice(1, -1);
  return CONTRACT.replace(/(#\/components\/schemas\/\w+)§/g, (_, start) => start + step)
    .replace("/upgrade§", () => `/${inJson.replace(/\\[nr]|[ <]|\\./g, "")}`)
    .replaceAll("§", () => inJson);
}

async function filesOf(contract, options) {
  const baseDir = scratchFolder({ "api.json": contract });
  const settings = { inputSpec: "api.json", output: "a/b/out", annotationExtensions: false, ...options };
  const { diagnostics } = await generate(settings, { baseDir });
  expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  const files = Object.entries(treeOf(baseDir)).filter(([path]) => path !== "api.json");
  expect(files.filter(([path]) => !path.startsWith("a/b/out/"))).toEqual([]);
  return files;
}

const linesWith = (files, pattern) =>
  files.flatMap(([path, text]) => text.split("\n").flatMap((line) => (pattern.test(line) ? `${path}: ${line}` : [])));

/** What javac takes for code: Unicode escapes are undone first, and then literals and comments go. */
const codeOf = (source) =>
  source
    .replace(/\\\\|\\u+([\da-f]{4})/gi, (whole, hex) => (hex ? String.fromCharCode(parseInt(hex, 16)) : whole))
    .replace(/"(?:[^"\\\r\n]|\\.)*"|'(?:[^'\\]|\\.)'|\/\*[^]*?\*\/|\/\/.*/g, "");

const ending = (files, suffix) => files.filter(([path]) => path.endsWith(suffix));

test.each(OPTION_SETS)("no text becomes code or a path, with %j", async (options) => {
  const files = await filesOf(contractWith(BREAKOUT), options);
  const code = ending(files, ".java").map(([path, source]) => [path, codeOf(source)]);
  expect(linesWith(ending(files, ".java"), /evil\(/).length).toBeGreaterThan(20);
  expect(linesWith(code, /\bevil\(|"/)).toEqual([]);
  expect(linesWith(ending(files, ".xml"), /<evil/)).toEqual([]);
  expect(linesWith(ending(files, ".properties"), /(^|\r)evil/)).toEqual([]);
});

test.each(OPTION_SETS)("Spring and Maven expand no text, with %j", async (options) => {
  const files = await filesOf(
    contractWith(EXPANSION).replace(/"\/orders[^"]*"/, (path) => (options.library ? '"/{id}"' : path)),
    options,
  );
  // Only a server expands the names and defaults of parameters.
  const expanding = options.library
    ? /@((Request|Get|Put|Post)Mapping|\w+Exchange|FeignClient)\(("(\\.|[^"\\])*"|[^")])*\)/g
    : /@((Request|Get|Put|Post)Mapping|\w+Exchange|Request(Param|Header|Part)|CookieValue|PathVariable|FeignClient|Value|Qualifier)\(("(\\.|[^"\\])*"|[^")])*\)/g;
  const annotations = ending(files, ".java").map(([path, source]) => [
    path,
    // Within the quotes of an expression, `#{` is text.
    (source.match(expanding) ?? []).join("\n").replace(/"#\{'.*?'\}"/g, (text) => text.replaceAll("#{", "")),
  ]);
  const settings = [...ending(files, ".xml"), ...ending(files, ".properties")];
  expect(linesWith([...annotations, ...settings], /[$#]\{evil/)).toEqual([]);
});

test("a client's path that looks like a property gets a warning", async () => {
  const baseDir = scratchFolder({ "api.json": contractWith("").replace("/orders/{id}", () => "/orders/${id}") });
  const { diagnostics } = await check({ inputSpec: "api.json", library: "spring-cloud" }, { baseDir });
  expect(diagnostics.map(({ message }) => message).join()).toContain("for the start of a property");
});

test.each(["__proto__", "constructor", "toString"])("%s is an ordinary name", async (name) => {
  const [plain, odd] = ["plain", name].map((each) =>
    JSON.stringify({
      openapi: "3.1.0",
      info: { title: each, version: "1" },
      paths: {
        [`/${each}`]: {
          get: {
            operationId: each,
            tags: [each],
            security: [{ [each]: [each] }],
            parameters: [{ name: each, in: "query", style: each, schema: { type: "string", format: each } }],
            responses: {
              200: { content: { "application/json": { schema: { $ref: `#/components/schemas/${each}` } } } },
            },
          },
        },
      },
      components: {
        securitySchemes: { [each]: { type: "http", scheme: each } },
        schemas: { [each]: { properties: { [each]: { enum: [each] }, b: { "x-av-versions": { from: "2" } } } } },
      },
    }),
  );
  for (const options of OPTION_SETS) {
    const files = await filesOf(odd, options);
    expect(files).toHaveLength((await filesOf(plain, options)).length);
    expect(linesWith(files, new RegExp(`@JsonProperty\\("${name}"\\)`))).not.toEqual([]);
    expect(linesWith(files, /native code|\[object Object]/)).toEqual([]);
  }
});
