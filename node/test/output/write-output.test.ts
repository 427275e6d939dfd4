import { existsSync, statSync, symlinkSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { isInBuildFolder } from "../../src/output/build-folder.ts";
import { ignoreRules } from "../../src/output/ignore-file.ts";
import { putFiles, scratchFolder, treeOf } from "../support/folders.ts";
import { filesIn, MANIFEST, write } from "./writing.ts";

describe("our own files", () => {
  test("are written, left untouched, replaced and removed, with their emptied folders", async () => {
    const root = scratchFolder({ "a/Mine.java": "mine" });
    await write(root, { "a/Same.java": "s", "a/Changed.java": "1", "b/c/Stale.java": "x" });
    for (const path of ["a/Same.java", MANIFEST]) utimesSync(join(root, path), 5, 5);
    await write(root, { "a/Same.java": "s", "a/Changed.java": "1", "b/c/Stale.java": "x" });
    expect(statSync(join(root, MANIFEST)).mtimeMs).toBe(5000);

    const next = { "a/Same.java": "s", "a/Changed.java": "2", "d/e/New.java": "n" };
    expect(await write(root, next)).toMatchObject({
      written: ["a/Changed.java", "d/e/New.java"],
      unchanged: ["a/Same.java"],
      removed: ["b/c/Stale.java"],
    });
    expect(filesIn(root)).toEqual({ ...next, "a/Mine.java": "mine" });
    expect(statSync(join(root, "a/Same.java")).mtimeMs).toBe(5000);
  });

  test("give the same bytes wherever and in whatever order they are written", async () => {
    const [one, other] = [scratchFolder(), scratchFolder()];
    await write(one, { "A.java": "a", "B.java": "b" });
    await write(other, { "Old.java": "o" });
    await write(other, { "B.java": "b", "A.java": "a" });
    expect(treeOf(other)).toEqual(treeOf(one));
  });

  test("stay ours when only their line endings change", async () => {
    const root = scratchFolder();
    await write(root, { "A.java": "a\n", "B.java": "b\n", "C.java": "c\n" });
    putFiles(root, { "A.java": "a\r\n", "B.java": "b\r\n", "C.java": "c\r\n" });
    await write(root, { "A.java": "a\n", "B.java": "new\n" });
    expect(filesIn(root)).toEqual({ "A.java": "a\r\n", "B.java": "new\n" });
  });

  test("are adopted by their bytes", async () => {
    const root = scratchFolder({ "A.java": "a" });
    await write(root, { "A.java": "a" });
    expect((await write(root, {})).removed).toEqual(["A.java"]);
  });

  test("are adopted once from openapi-generator's list, scaffolding aside", async () => {
    const kept = { "pom.xml": "p", "src/OpenApiGeneratorApplication.java": "o", "src/RFC3339DateFormat.java": "r" };
    const theirs = { ...kept, "src/A.java": "theirs", "src/ApiUtil.java": "u" };
    const folder = scratchFolder({ "outside.txt": "x" });
    const root = join(folder, "out");
    const list = { ".openapi-generator/FILES": [...Object.keys(theirs), "../outside.txt"].join("\r\n") };
    putFiles(root, { ...theirs, ...list });
    await write(root, { "src/A.java": "ours", "pom.xml": ["scaffold", "new"] });
    expect(filesIn(root)).toEqual({ ...kept, ...list, "src/A.java": "ours" });
    expect(existsSync(join(folder, "outside.txt"))).toBe(true);
    putFiles(root, { "src/A.java": "edited" });
    expect((await write(root, { "src/A.java": "ours" })).codes).toEqual(["AV500"]);
  });

  test("may not differ in case alone", async () => {
    expect((await write(scratchFolder(), { "Pet.java": "a", "PET.java": "b" })).codes).toEqual(["AV507"]);
  });
});

describe("the user's files", () => {
  const next = { "Edited.java": "2", "Written.java": "w", "New.java": "n" };
  async function touchedOutput(path = "out") {
    const baseDir = scratchFolder();
    const root = join(baseDir, path);
    await write(root, { "Edited.java": "1", "Stale.java": "s" });
    putFiles(root, { "Edited.java": "mine", "Stale.java": "mine", "Written.java": "mine" });
    return { root, baseDir };
  }

  test("stop the run, which names them all and changes nothing", async () => {
    const { root } = await touchedOutput();
    const before = treeOf(root);
    const { diagnostics } = await write(root, next);
    expect(diagnostics.map(({ file }) => file)).toEqual(
      ["Edited.java", "Stale.java", "Written.java"].map((name) => join(root, name)),
    );
    expect(diagnostics[0].help).toMatch(/\.openapi-generator-ignore.*--force/);
    expect(treeOf(root)).toEqual(before);
  });

  test.each([
    ["out", { force: true }],
    ["target/generated", {}],
    ["module/build", {}],
  ])("give way in %s with %o", async (path, options) => {
    const { root, baseDir } = await touchedOutput(path);
    await write(root, next, { options, baseDir });
    expect(filesIn(root)).toEqual(next);
  });

  test("are safe in a checkout that lies under a folder named build", () => {
    const folder = scratchFolder({ "build/app/pom.xml": "", "build/repo/.git": "", "project/pom.xml": "" });
    expect(isInBuildFolder(join(folder, "build/app/src"), join(folder, "build/app"))).toBe(false);
    expect(isInBuildFolder(join(folder, "build/repo/src"), folder)).toBe(false);
    expect(isInBuildFolder(join(folder, "project/target/gen"), join(folder, "project/target"))).toBe(true);
  });

  test("are passed over when ignored", async () => {
    const { root } = await touchedOutput();
    const ignoreFile = { path: join(root, ".openapi-generator-ignore"), text: "*.java\r\n!New.java" };
    await write(root, next, { ignoreFile });
    expect(filesIn(root)).toEqual({
      "Edited.java": "mine",
      "Stale.java": "mine",
      "Written.java": "mine",
      "New.java": "n",
    });
  });

  test("include scaffolding, even by force", async () => {
    const root = scratchFolder();
    await write(root, { "pom.xml": ["scaffold", "1"], "README.md": ["scaffold", "1"] });
    await write(root, { "pom.xml": ["scaffold", "2"] }, { options: { force: true, cleanupOutput: true } });
    expect(filesIn(root)).toEqual({ "pom.xml": "1", "README.md": "1" });
  });

  test.each([
    [{ a: "file" }, "a"],
    [{ "a/A.java/x": "folder" }, "a/A.java"],
  ])("are named when they stand in the way: %o", async (files, culprit) => {
    const root = scratchFolder(files);
    const { diagnostics } = await write(root, { "a/A.java": "a" }, { options: { force: true } });
    expect(diagnostics).toMatchObject([{ code: "AV506", file: join(root, culprit) }]);
    expect(treeOf(root)).toEqual(files);
  });
});

describe("options", () => {
  test("dryRun tells and does not write", async () => {
    const folder = scratchFolder();
    const { written } = await write(join(folder, "out"), { "A.java": "a" }, { options: { dryRun: true } });
    expect([written, treeOf(folder)]).toEqual([["A.java"], {}]);
  });

  test("skipOverwrite only adds, and forgets nothing", async () => {
    const root = scratchFolder({ "Mine.java": "mine" });
    await write(root, { "A.java": "1", "Stale.java": "s" });
    const next = { "A.java": "2", "B.java": "b", "Mine.java": "m" };
    await write(root, next, { options: { skipOverwrite: true } });
    expect(filesIn(root)).toEqual({ "A.java": "1", "B.java": "b", "Stale.java": "s", "Mine.java": "mine" });
    await write(root, next, { options: { skipOverwrite: true, cleanupOutput: true } });
    expect(filesIn(root)).toEqual({ ...next, "Mine.java": "mine" });
  });

  test("a partial run leaves the rest for a whole one to remove", async () => {
    const root = scratchFolder();
    await write(root, { "A.java": "1", "B.java": "b" });
    expect((await write(root, { "A.java": "2" }, { isOutOfScope: () => true })).removed).toEqual([]);
    expect((await write(root, { "A.java": "2" })).removed).toEqual(["B.java"]);
  });

  test.each([
    ["**/*\n!**/model/*.java", "src/model/A.java", false],
    ["**/*\n!**/model/*.java", "src/api/A.java", true],
    ["# A.java\nsrc/api/", "src/api/A.java", true],
    ["src\\api\\A.java ", "src/api/A.java", true],
    ["a.java", "src/A.java", false],
    ["/out/src/*.java", "src/A.java", true],
    ["/src/*.java", "src/A.java", true],
  ])("the ignore file %j decides on %s", (text, path, ignored) => {
    const folder = scratchFolder();
    expect(ignoreRules({ path: join(folder, "ignore"), text }, join(folder, "out"))(path)).toBe(ignored);
  });
});

describe("nothing outside the output folder is touched", () => {
  test.each(["../A.java", "/A.java", "a/../../A.java", "a\\..\\..\\A.java", "C:A.java", ".spring-av/x", ".git/config"])(
    "by the path %s",
    async (path) => {
      const folder = scratchFolder();
      expect((await write(join(folder, "new/out"), { [path]: "a" })).codes).toEqual(["AV502"]);
      expect(treeOf(folder)).toEqual({});
    },
  );

  test.each(["a", ".spring-av"])("through a link at %s", async (link) => {
    const [root, outside] = [scratchFolder(), scratchFolder()];
    symlinkSync(outside, join(root, link), "junction");
    expect((await write(root, { "a/b/A.java": "a" }, { options: { force: true } })).codes).toEqual(["AV502"]);
    expect(treeOf(outside)).toEqual({});
  });

  test("by removing a stale file behind a link", async () => {
    const [first, root] = [scratchFolder(), scratchFolder()];
    await write(first, { "a/A.java": "a" });
    putFiles(root, { [MANIFEST]: treeOf(first)[MANIFEST] });
    symlinkSync(join(first, "a"), join(root, "a"), "junction");
    expect((await write(root, {})).removed).toEqual([]);
    expect(filesIn(first)).toEqual({ "a/A.java": "a" });
  });

  test("by writing to a file that is a link", async () => {
    const [root, outside] = [scratchFolder(), scratchFolder({ secret: "s" })];
    symlinkSync(join(outside, "secret"), join(root, "A.java"));
    symlinkSync(join(outside, "absent"), join(root, "pom.xml"));
    await write(root, { "A.java": "a", "pom.xml": ["scaffold", "p"] }, { options: { force: true } });
    expect([treeOf(outside), filesIn(root)]).toEqual([{ secret: "s" }, { "A.java": "a", "pom.xml": "(link)" }]);
  });

  test("but the folder may be a link, and hold links to itself", async () => {
    const [folder, real] = [scratchFolder(), scratchFolder({ "b/keep": "" })];
    symlinkSync(real, join(folder, "out"), "junction");
    symlinkSync(join(real, "b"), join(real, "a"), "junction");
    await write(join(folder, "out"), { "a/c/A.java": "a" });
    expect(filesIn(real)["b/c/A.java"]).toBe("a");
  });
});

describe("a manifest deletes nothing", () => {
  test.each([
    ["cut short", (text) => text.slice(0, -9), "AV503"],
    ["of another shape", () => "[]", "AV503"],
    ["that points outside", (text) => text.replace('"A.java"', '"../A.java"'), "AV503"],
    ["from a newer release", (text) => text.replace('"format": 1', '"format": 2'), "AV504"],
  ])("when it is %s", async (_, alter, code) => {
    const folder = scratchFolder({ "A.java": "a" });
    const root = join(folder, "out");
    await write(root, { "A.java": "a", "B.java": "b" });
    putFiles(root, { [MANIFEST]: alter(treeOf(root)[MANIFEST]) });
    expect((await write(root, {})).codes).toEqual([code]);
    await write(root, {}, { options: { force: true } });
    expect(treeOf(folder)).toMatchObject({ "A.java": "a", "out/A.java": "a", "out/B.java": "b" });
    expect((await write(root, {})).codes).toEqual([]);
  });
});
