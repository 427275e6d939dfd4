import { expect, test } from "vitest";
import { check } from "../../src/index.ts";
import { scratchFolder } from "../support/folders.ts";
import { EDITS } from "./edits.mjs";

test.each(EDITS)("$name: breaks is $breaks", async ({ before, after, breaks }) => {
  const baseDir = scratchFolder({ "old.json": JSON.stringify(before), "new.json": JSON.stringify(after) });
  const { diagnostics } = await check({ inputSpec: "new.json", against: "old.json" }, { baseDir });
  const errors = new Set(diagnostics.filter(({ severity }) => severity === "error").map(({ code }) => code));
  expect([...errors], diagnostics.map(({ message }) => message).join("\n")).toEqual(breaks ? ["AV600"] : []);
});
