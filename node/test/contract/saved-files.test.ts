import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { jsonText } from "../../src/contract/json-text.ts";
import { LIMITS } from "../../src/contract/limits.ts";
import { readDocument } from "../../src/contract/read-document.ts";
import { readTextFile } from "../../src/contract/text-file.ts";
import { Diagnostics } from "../../src/diagnostics/diagnostics.ts";
import { folderWith, HEAD, plain, resolve, resolveFile } from "./support.ts";

const clean = readFileSync(new URL("depot.yaml", import.meta.url), "utf8");
const utf16 = (text) => Buffer.from(text, "utf16le");
const windows1252 = (text) =>
  Buffer.from(
    text.replace(/[“”–€]/g, (sign) => ({ "“": "\x93", "”": "\x94", "–": "\x96", "€": "\x80" })[sign]),
    "latin1",
  );
const textsOf = ({ snapshots }) => snapshots.map(({ root }) => jsonText(root));

describe("a file reads like the clean one", () => {
  test.each([
    ["with a byte-order mark", `\uFEFF${clean}`, []],
    ["with CRLF", clean.replaceAll("\n", "\r\n"), []],
    ["with CR", clean.replaceAll("\n", "\r"), []],
    ["in UTF-16LE", utf16(`\uFEFF${clean}`), []],
    ["in UTF-16BE", utf16(`\uFEFF${clean}`).swap16(), []],
    ["in UTF-16LE without a mark", utf16(clean), []],
    ["in UTF-16BE without a mark", utf16(clean).swap16(), []],
    ["in Windows-1252", windows1252(clean), ["AV003 api.yaml:3:11"]],
    [
      "with one stray byte",
      Buffer.concat([Buffer.from(clean), Buffer.from("# caf\xE9", "latin1")]),
      ["AV003 api.yaml:60:6"],
    ],
    ["between document markers", `---\n${clean}---\n`, []],
    ["without a last line end", clean.trimEnd(), []],
    ["with a closing bracket under its key", clean.replace("tags: [Parcels]", "tags: [\n        Parcels\n      ]"), []],
    [
      "with brackets continued at the margin",
      clean.replace("[open, shut, lost]", "[open,\nshut,\n  lost\n]"),
      ["AV019 api.yaml:53:1"],
    ],
    [
      "with quotes continued at the margin",
      clean.replace(">-\n        One\n        parcel", '"One\nparcel"'),
      ["AV019 api.yaml:30:1"],
    ],
    ["with a key repeated unchanged", `${clean}openapi: 3.1.0\n`, ["AV008 api.yaml:60:1"]],
  ])("%s", async (_, saved, places) => {
    const result = await resolve(saved);
    expect(result.places).toEqual(places);
    expect(textsOf(result)).toEqual(textsOf(await resolve(clean)));
  });

  test("whichever of YAML and JSON its name says", async () => {
    const expected = await resolve(clean);
    const json = jsonText(expected.contract.root);
    const files = {
      "a.yaml": json,
      "b.json": clean,
      "c.json": `// note\n${json.replace(/}$/, ",}")}`,
      "d.json": json.replace('"openapi"', "openapi ").replace(":", ": "),
    };
    const folder = folderWith(files);
    for (const name of Object.keys(files))
      expect(textsOf(await resolveFile(join(folder, name)))).toEqual(textsOf(expected));
  });
});

describe("what is ambiguous or no contract is refused with its cause", () => {
  const nested = (depth) => "[".repeat(depth) + "]".repeat(depth);
  const laughs = Array.from({ length: 12 }, (_, n) => `x-${n + 1}: &a${n + 1} [${Array(9).fill(`*a${n}`)}]`).join("\n");
  test.each([
    ["a tab", `${HEAD}paths:\n\t/a: {}\n`, "AV005 api.yaml:4:1", "tab"],
    ["no-break spaces as indentation", `${HEAD}paths:\n\u00A0\u00A0/a: {}\n`, "AV021 api.yaml:4:1", "no-break"],
    ["a no-break space after a key", `${HEAD}x-a:\u00A01\nx-b: 2\n`, "AV021 api.yaml:3:5", "no-break"],
    ["too much JSON", `[${"{},".repeat(LIMITS.jsonItems)}1]`, "AV009 api.yaml", "items"],
    ["a duplicate key", `${HEAD}paths: {}\npaths: { /a: {} }\n`, "AV007 api.yaml:4:1", "line 3"],
    ["a status both quoted and not", `${HEAD}x-a: { 200: a, "200": b }\n`, "AV007 api.yaml:3:16", '"200"'],
    ["a merge conflict", `${HEAD}<<<<<<< HEAD\na: 1\n=======\na: 2\n>>>>>>> other\n`, "AV006 api.yaml:3:1", "conflict"],
    ["two documents", `${HEAD}---\n${HEAD}`, "AV004 api.yaml:4:1", "second document"],
    ["a template's placeholder", `${HEAD}x-a: {{name}}\n`, "AV004 api.yaml:3:7", "key must be text"],
    ["an unknown alias", `${HEAD}x-a: *b\n`, "AV004 api.yaml:3:6", "no anchor"],
    ["an alias in its own anchor", `${HEAD}x-a: &a [*a]\n`, "AV004 api.yaml:3:10", "its own anchor"],
    ["an empty file", "# nothing\n", "AV010 api.yaml:1:1", "empty"],
    ["a list", "- a\n", "AV010 api.yaml:1:1", "a list"],
    ["another YAML file", "name: build\n", "AV010 api.yaml:1:1", "neither"],
    ["a later OpenAPI", "openapi: 4.0.0\n", "AV011 api.yaml:1:1", "4.0.0"],
    ["an earlier Swagger", "swagger: '1.2'\n", "AV011 api.yaml:1:1", "1.2"],
    ["a web page", "<!DOCTYPE html>\n<html></html>", "AV002 api.yaml", "web page"],
    ["a pasted code block", `\`\`\`yaml\n${HEAD}\`\`\`\n`, "AV002 api.yaml", "Markdown"],
    ["an archive", Buffer.from([0x50, 0x4b, 3, 4, 0, 0, 0xff, 1]), "AV002 api.yaml", "binary"],
    ["paths as a list", `${HEAD}paths:\n  - /a: {}\n`, "AV017 api.yaml:3:1", "a map"],
    ["deep JSON", nested(100_000), `AV009 api.yaml:1:${LIMITS.nesting + 1}`, "nesting"],
    ["deep YAML", `a: ${nested(100_000)}`, "AV009", "nesting"],
    [
      "depth through aliases",
      `a: &a ${nested(150)}\nb: ${"[".repeat(150)}*a${"]".repeat(150)}`,
      "AV009 api.yaml:2",
      "nesting",
    ],
    ["a billion laughs", `${HEAD}x-0: &a0 ha\n${laughs}`, "AV009", "aliases"],
    ["too many values", `a: [${"1,".repeat(LIMITS.yamlItems)}]`, "AV009 api.yaml", "lines and items"],
    ["long text, aliased often", `a: &a ${"x".repeat(1 << 20)}\nb: [${Array(100).fill("*a")}]`, "AV009", "aliases"],
    ["an unclosed quote", `${HEAD}x-a: "b\nx-c: "d"\n`, "AV004 api.yaml:3", "quote"],
    ["too many bytes", Buffer.alloc((LIMITS.megabytes << 20) + 1, 32), "AV001 api.yaml", "64 MB"],
  ])("%s", async (_, text, place, words) => {
    const { places, diagnostics } = await resolve(text);
    expect(places).toEqual([expect.stringContaining(place)]);
    expect(diagnostics[0]).toMatchObject({ severity: "error", message: expect.stringContaining(words) });
  });

  test("each fault of a YAML file, in one run", async () => {
    const { places } = await resolve(`${HEAD}x-a: b: c\nx-b: 1\nx-c: "\\q"\n`);
    expect(places).toEqual(["AV004 api.yaml:3:6", "AV004 api.yaml:5:7"]);
  });

  test("broken JSON, although it would be valid YAML", async () => {
    const { places } = await resolveFile(join(folderWith({ "a.json": '{\n "openapi": tru\n}' }), "a.json"));
    expect(places).toEqual(["AV004 a.json:2:13"]);
  });

  test("a missing file and a folder", async () => {
    const folder = folderWith({});
    expect((await resolveFile(join(folder, "a"))).diagnostics[0].message).toContain("no such file");
    expect((await resolveFile(folder)).diagnostics[0].message).toContain("folder");
  });
});

test("config and ignore files are read in the same way", async () => {
  const folder = folderWith({ config: utf16("\uFEFFa: é\r\n"), ignore: "\uFEFFa\r\nb" });
  expect(plain(await readDocument(join(folder, "config"), new Diagnostics()))).toEqual({ a: "é" });
  expect(readTextFile(join(folder, "ignore"), new Diagnostics()).text).toBe("a\nb");
});
