import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { manifestNameOf } from "../../src/output/manifest.ts";
import { putFiles, scratchFolder } from "../support/folders.ts";
import { filesIn, write } from "./writing.ts";

function twoOwners(files) {
  const root = scratchFolder(files);
  const as = (owner) => (generated) => write(root, generated, { owner });
  return { root, pets: as("pets"), shop: as("shop") };
}

test("a file with the same bytes stays until its last owner drops it", async () => {
  const { root, pets, shop } = twoOwners();
  await pets({ "Pet.java": "p", "Common.java": "c" });
  await shop({ "Order.java": "o", "Common.java": "c" });
  await pets({});
  expect(filesIn(root)).toEqual({ "Order.java": "o", "Common.java": "c" });
  await shop({});
  expect(filesIn(root)).toEqual({});
});

test("different bytes are an error that names both, even by force", async () => {
  const { root, pets } = twoOwners();
  await pets({ "A.java": "p" });
  const { diagnostics } = await write(root, { "A.java": "s" }, { owner: "shop", options: { force: true } });
  expect(diagnostics).toMatchObject([{ code: "AV501", message: expect.stringMatching(/shop.*pets/) }]);
  expect(filesIn(root)).toEqual({ "A.java": "p" });
});

test("a co-owned file can change for both, and is a clash if it changes for one", async () => {
  const { pets, shop } = twoOwners();
  const codes = [];
  for (const [owner, text] of [
    [pets, "1"],
    [shop, "1"],
    [pets, "2"],
    [shop, "2"],
    [shop, "3"],
    [pets, "2"],
  ]) {
    codes.push((await owner({ "Common.java": text })).codes.join());
  }
  expect(codes).toEqual(["", "", "", "", "", "AV501"]);
});

test("nothing is removed while another owner's manifest is damaged", async () => {
  const { root, pets, shop } = twoOwners();
  await pets({ "Common.java": "c" });
  await shop({ "Common.java": "c" });
  putFiles(root, { ".spring-av/manifest-shop.json": "" });
  expect(await pets({})).toMatchObject({ codes: ["AV503"], removed: [] });
});

test("shared lines add up in any order of runs, after the user's", async () => {
  const { root, pets, shop } = twoOwners({ imports: "# mine\nMine\n" });
  await shop({ imports: ["shared-lines", "Shop\nBoth\n"] });
  await pets({ imports: ["shared-lines", "Pets\nBoth\n"] });
  expect(filesIn(root).imports).toBe("# mine\nMine\nPets\nBoth\nShop\n");
  expect((await shop({ imports: ["shared-lines", "Shop\nBoth\n"] })).written).toEqual([]);
  await pets({});
  expect(filesIn(root).imports).toBe("# mine\nMine\nShop\nBoth\n");
  await shop({});
  expect(filesIn(root).imports).toBe("# mine\nMine\n");
});

test("a shared list is numbered on, and goes with its last line", async () => {
  const list = (...names) =>
    names.map((name, index) => `g[${index}].name=${name}\ng[${index}].path=/${name}\n`).join("");
  const { root, pets, shop } = twoOwners();
  await pets({ groups: ["shared-list", list("p1", "p2")] });
  await shop({ groups: ["shared-list", list("s1")] });
  expect(filesIn(root).groups).toBe(list("p1", "p2", "s1"));
  putFiles(root, { groups: list("p1", "p2", "s1", "mine") });
  await pets({ groups: ["shared-list", list("p2")] });
  expect(filesIn(root).groups).toBe(list("mine", "p2", "s1"));
  putFiles(root, { groups: list("p2", "s1") });
  await pets({});
  await shop({});
  expect(filesIn(root)).toEqual({});
});

test("an item that the user edited stands in for ours, and keeps its bytes", async () => {
  const { root, pets } = twoOwners();
  await pets({ groups: ["shared-list", "g[0].name=a\ng[0].path=/a\n"] });
  const edited = Buffer.from("g[0].name=a\r\ng[0].path=/é\r\n", "latin1");
  putFiles(root, { groups: edited });
  await pets({ groups: ["shared-list", "g[0].name=a\ng[0].path=/a\ng[1].name=b\n"] });
  expect(readFileSync(join(root, "groups"), "latin1")).toBe("g[0].name=a\r\ng[0].path=/é\r\ng[1].name=b\r\n");
});

test("any owner gets a plain file name of its own", () => {
  const stems = ["a", "A", "a:b", "a/b", "a_b", "../a", "x".repeat(300), "x".repeat(301), ""].map(manifestNameOf);
  expect(new Set(stems).size).toBe(stems.length);
  for (const stem of stems) expect(stem).toMatch(/^[a-z0-9_-]{1,60}$/);
});

test("a run that takes over replaces another's file with a warning, but not one that the user edited", async () => {
  const { root, pets } = twoOwners();
  const overrule = (files) => write(root, files, { owner: "shop", takesOver: true });
  await pets({ "A.java": "p", "B.java": "p", "Pet.java": "p" });
  expect((await overrule({ "A.java": "s" })).codes).toEqual(["AV508"]);
  expect(filesIn(root)).toEqual({ "A.java": "s", "B.java": "p", "Pet.java": "p" });
  putFiles(root, { "B.java": "edited" });
  expect((await overrule({ "A.java": "s", "B.java": "s" })).codes).toEqual(["AV500"]);
});
