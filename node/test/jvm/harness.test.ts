import { expect, test } from "vitest";
import { project } from "./harness/index.ts";

const contract = { openapi: "3.0.3", info: { title: "Empty", version: "1" }, paths: {} };
const check = (members) => `package com.acme;\npublic class Check { ${members} }`;

test.each([
  [2, "2.7"],
  [3, "3."],
  [4, "4."],
])("code runs on the jars of Boot %i", async (boot, release) => {
  const sources = [check("public String call() { return org.springframework.boot.SpringBootVersion.getVersion(); }")];
  const made = await project({ contract, boot, sources });
  expect((await made.call("com.acme.Check")).slice(0, release.length)).toBe(release);
});

test("a call keeps empty words, spaces and accents", async () => {
  const sources = [check('public String call(String a, String b) { return a + "|" + b; }')];
  expect(await (await project({ contract, sources })).call("com.acme.Check", "", "é b")).toBe("|é b");
});

test.each([
  ["a warning", 3, "java.util.List raw;", /rawtypes/],
  ["Java 9 on Boot 2.7", 2, "Object list = java.util.List.of();", /cannot find symbol/],
])("%s fails the compilation", async (_, boot, members, message) => {
  await expect((await project({ contract, boot, sources: [check(members)] })).compile()).rejects.toThrow(message);
});
