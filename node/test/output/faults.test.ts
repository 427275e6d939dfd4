import { basename, dirname, join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { putFiles, scratchFolder, treeOf } from "../support/folders.ts";
import { filesIn, write } from "./writing.ts";

/** `before` sees each call to the disk, and may throw or give other arguments. */
const disk = vi.hoisted(() => ({ before: undefined }));
const real = await vi.importActual("node:fs");

vi.mock("node:fs", async (original) => {
  const fs = await original();
  const watched = Object.keys(fs).filter((name) => name.endsWith("Sync"));
  const wrap =
    (name) =>
    (...args) =>
      fs[name](...(disk.before?.(name, args) ?? args));
  return { ...fs, ...Object.fromEntries(watched.map((name) => [name, wrap(name)])) };
});
afterEach(() => {
  disk.before = undefined;
});

const failure = (code, syscall) => Object.assign(new Error(`${code}: it failed, ${syscall}`), { code, syscall });
const isChange = (name) => /^(writeFile|rename|copyFile|mkdir)Sync$/.test(name);
const release = (n) => ({
  "a/Same.java": "s",
  "a/Changed.java": `${n}`,
  [`v${n}/x/Only.java`]: "o",
  lines: ["shared-lines", `L${n}\n`],
});

async function firstRelease() {
  const root = scratchFolder({ "a/Mine.java": "mine", lines: "mine\n" });
  await write(root, release(1));
  return root;
}

test("a disk that fails at any step leaves the output as it was", async () => {
  const root = await firstRelease();
  const before = treeOf(root);
  let failAt = 0;
  for (; ; failAt++) {
    let step = 0;
    disk.before = (name) => {
      if (isChange(name) && step++ === failAt) throw failure("ENOSPC", name);
    };
    const { codes } = await write(root, release(2));
    if (codes.length === 0) break;
    expect([codes, treeOf(root)]).toEqual([["AV505"], before]);
  }
  expect(failAt).toBeGreaterThan(10);
});

test("after a kill at any step, the next run gives the right output, even for another contract", async () => {
  const root = await firstRelease();
  const moments = [];
  disk.before = (name) => {
    if (isChange(name)) moments.push(treeOf(root));
  };
  await write(root, release(2));
  disk.before = undefined;
  await write(root, release(3));
  expect(moments.length).toBeGreaterThan(10);

  for (const moment of moments) {
    const killed = scratchFolder();
    const files = Object.entries(moment).filter(([path]) => !path.endsWith("/"));
    putFiles(
      killed,
      Object.fromEntries(files.map(([path, text]) => [path.replace(`-${process.pid}-`, "-99999999-"), text])),
    );
    expect((await write(killed, release(3))).codes).toEqual([]);
    expect(treeOf(killed)).toEqual(treeOf(root));
  }
});

test("a run waits for a live one, and not for one that is long gone", async () => {
  const root = scratchFolder({ ".spring-av/run-elsewhere-1-x/new/A.java": "half" });
  const waiting = write(root, { "A.java": "a" });
  await new Promise((resolve) => setTimeout(resolve, 100));
  expect(filesIn(root)).toEqual({});
  real.utimesSync(join(root, ".spring-av/run-elsewhere-1-x"), 5, 5);
  await waiting;
  expect(Object.keys(treeOf(root))).toEqual([".spring-av/manifest-default.json", "A.java"]);
});

test("files reach a volume that is mounted inside the output folder", async () => {
  const [root, usual] = [await firstRelease(), await firstRelease()];
  await write(usual, release(2));
  disk.before = (name, [from, to]) => {
    if (name === "renameSync" && from.includes(".spring-av/") !== to.includes(".spring-av/"))
      throw failure("EXDEV", name);
  };
  await write(root, release(2));
  expect(treeOf(root)).toEqual(treeOf(usual));
});

function ignoreCaseIn(root) {
  const onDisk = (path) =>
    path
      .slice(root.length)
      .split(/[\\/]/)
      .reduce((folder, name) => {
        const names = real.existsSync(folder) ? real.readdirSync(folder) : [];
        return join(folder, names.find((each) => each.toLowerCase() === name.toLowerCase()) ?? name);
      }, root);
  disk.before = (name, args) => {
    const found = args.map((arg) => (typeof arg === "string" && arg.startsWith(root) ? onDisk(arg) : arg));
    // Renaming a thing onto itself changes the spelling of its name.
    return name === "renameSync" && found[0] === found[1]
      ? [found[0], join(dirname(found[0]), basename(args[1]))]
      : found;
  };
}

test.each([true, false])("a name can change in case alone (the disk ignores case: %s)", async (ignoresCase) => {
  const root = scratchFolder();
  if (ignoresCase) ignoreCaseIn(root);
  await write(root, { "a/PET.java": "same", "a/URL.java": "1", "Acme/A.java": "a" });
  const next = { "a/Pet.java": "same", "a/Url.java": "2", "acme/A.java": "a" };
  expect((await write(root, next)).codes).toEqual([]);
  expect(filesIn(root)).toEqual(next);
});

test("a user's file is not replaced through another spelling of its name", async () => {
  const root = scratchFolder({ "PET.java": "mine", "readme.md": "mine" });
  ignoreCaseIn(root);
  const { diagnostics } = await write(root, { "Pet.java": "p", "README.md": ["scaffold", "r"] });
  expect(diagnostics).toMatchObject([{ code: "AV500", file: join(root, "Pet.java") }]);
});
