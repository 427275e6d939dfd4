import { existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { split } from "../../src/index.ts";
import { expectValid } from "../history/documents.ts";
import { call, CONTRACT, petWith, project } from "./calling.ts";

const read = (folder, path) => readFileSync(join(folder, path), "utf8");
const documentsIn = (folder) =>
  readdirSync(join(folder, "out"))
    .filter((name) => name.startsWith("v"))
    .sort();

describe("split", () => {
  test("writes a valid document for each version", async () => {
    const folder = project();
    expect(await call(folder, "split -i api.yaml -o out")).toMatchObject({
      exitCode: 0,
      err: "",
      out: expect.stringContaining("2 versions"),
    });
    expect(documentsIn(folder)).toEqual(["v1.0.yaml", "v2.0.yaml"]);
    const documents = documentsIn(folder).map((name) => parse(read(folder, `out/${name}`)));
    expect(documents.map(({ paths }) => Object.keys(paths["/pets"]))).toEqual([["get"], ["get", "post"]]);
    expect(documents[1].servers).toEqual([{ url: "/api/v2.0" }]);
    for (const document of documents) await expectValid(document);
  });

  test("takes a format, a strategy and a choice of versions", async () => {
    const folder = project();
    await call(folder, "split -i api.yaml -o out --format json --version-strategy header -p versions=2");
    expect(documentsIn(folder)).toEqual(["v2.0.json"]);
    expect(JSON.parse(read(folder, "out/v2.0.json")).servers).toEqual([{ url: "/api" }]);
    expect((await call(folder, "split -i api.yaml -o out -p versions=9")).err).toContain("version 9");
    expect((await call(folder, "split -i api.yaml -o out --version-strategy cookie")).exitCode).toBe(2);
    const { documents } = await split({ inputSpec: "api.yaml", output: "lib", format: "json" }, { baseDir: folder });
    expect(documents[0]).toEqual({ version: "1.0", path: join(folder, "lib/v1.0.json") });
  });

  test("says nothing under --quiet", async () => {
    expect(await call(project(), "split -i api.yaml -o out --quiet")).toEqual({ exitCode: 0, out: "", err: "" });
  });

  test("keeps its own files in step, and writes nothing for a wrong contract", async () => {
    const folder = project();
    await call(folder, "split -i api.yaml -o out");
    writeFileSync(join(folder, "api.yaml"), CONTRACT.replace("from: 2.0", "from: [3]"));
    expect((await call(folder, "split -i api.yaml -o out")).exitCode).toBe(1);
    expect(documentsIn(folder)).toEqual(["v1.0.yaml", "v2.0.yaml"]);
    writeFileSync(join(folder, "api.yaml"), CONTRACT.replace("from: 2.0", "from: 3.0"));
    await call(folder, "split -i api.yaml -o out");
    expect(documentsIn(folder)).toEqual(["v1.0.yaml", "v3.0.yaml"]);
  });

  test("replaces a user's file only by force, and an input never", async () => {
    const folder = project({ "out/v1.0.yaml": "mine", "v2.0.yaml": CONTRACT });
    expect((await call(folder, "split -i api.yaml -o out")).err).toContain("AV500");
    expect(read(folder, "out/v1.0.yaml")).toBe("mine");
    expect((await call(folder, "split -i api.yaml -o out --force")).exitCode).toBe(0);
    expect((await call(folder, "split -i v2.0.yaml -o . --force")).err).toContain("AV652");
    expect(read(folder, "v2.0.yaml")).toBe(CONTRACT);
  });
});

describe("merge", () => {
  const plain = (version) => CONTRACT.replace(/ +x-av-versions.*\n/, "").replace('"1.0"', `"${version}"`);
  const releases = (more = {}) =>
    project({ "a.yaml": plain("1.9"), "new/b.yaml": plain("1.10"), "new/parts/pet.yaml": petWith("title"), ...more });

  test("writes one contract that generates, with the other files brought in", async () => {
    const folder = releases();
    const { exitCode, out, err } = await call(folder, "merge v1.10=new/b.yaml a.yaml -o api/all.yaml");
    expect([exitCode, out]).toEqual([0, `Merged 2 versions (1.9, 1.10) into ${join("api", "all.yaml")}\n`]);
    expect(err).toMatch(/pet\.yaml:4:5: warning AV664.*\n.*renamed: { "1.10": title }/);
    expect(await call(folder, "check -i api/all.yaml --strict")).toMatchObject({ exitCode: 0, err: "" });
  });

  test("keeps labels in the order given", async () => {
    expect((await call(releases(), "merge stable=a.yaml beta=new/b.yaml -o all.json")).out).toContain("(stable, beta)");
  });

  test("replaces a file only by force, and an input never", async () => {
    const folder = releases({ "all.yaml": "mine" });
    const merge = (more) => call(folder, `merge 1=a.yaml 2=new/b.yaml ${more}`);
    expect((await merge("-o all.yaml")).err).toContain("AV653");
    expect(read(folder, "all.yaml")).toBe("mine");
    expect((await merge("-o all.yaml --force")).exitCode).toBe(0);
    expect((await merge("-o all.yaml")).exitCode).toBe(0);
    symlinkSync(join(folder, "new"), join(folder, "link"), "junction");
    for (const input of ["a.yaml", "link/parts/pet.yaml"])
      expect((await merge(`-o ${input} --force`)).err).toContain("AV652");
    expect([read(folder, "a.yaml"), read(folder, "new/parts/pet.yaml")]).toEqual([plain("1.9"), petWith("title")]);
  });

  test.each([
    ["-o all.yaml", 2, "from 1 to 500 documents"],
    ["1=a.yaml", 2, "needs a file to write"],
    ["1=a.yaml -o all.txt", 2, "needs a file to write"],
    ["1=a.yaml 2=lost.yaml -o all.yaml", 2, "cannot read `lost.yaml`"],
    ["1=a.yaml 1.0=new/b.yaml -o all.yaml", 2, "version 1.0 is given twice"],
    ["a+b=a.yaml -o all.yaml", 2, "cannot be the name"],
    ["=a.yaml -o all.yaml", 2, "cannot be the name"],
    ["1=a.yaml 2=api.yaml -o all.yaml", 1, "api.yaml:16:7: error AV660"],
    ["1=old.yaml 2=a.yaml -o all.yaml", 1, "AV661"],
    ["1=a.yaml 2=broken.yaml -o all.yaml", 1, "broken.yaml:13:"],
    ["1=a.yaml -o a.yaml/all.yaml", 1, "AV505"],
  ])("`%s` is refused", async (words, exitCode, message) => {
    const folder = releases({
      "old.yaml": 'swagger: "2.0"\npaths: {}',
      "broken.yaml": plain("2").replace("#/Pet", "#/Cat"),
    });
    expect(await call(folder, `merge ${words}`)).toMatchObject({
      exitCode,
      out: "",
      err: expect.stringContaining(message),
    });
    expect(existsSync(join(folder, "all.yaml"))).toBe(false);
  });
});
