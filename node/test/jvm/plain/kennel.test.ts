import { appendFileSync, cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { project } from "../harness/index.ts";
import { contract, describeKennel, HEAD, PLAIN } from "./kennel.ts";

describeKennel(3, {});

test("javac asks for a dropped operation, and refuses one class for two steps", async () => {
  const sources = [
    `${HEAD} @RestController\nclass Owners implements OwnersApiDelegate {}`,
    `${HEAD} @Component\nclass Both implements MigrationV2ToV3, MigrationV3ToV4 {}`,
  ];
  const made = await project({ contract, options: { ...PLAIN, delegatePattern: true }, sources });
  const messages = await made.compile().catch(({ message }) => message);
  expect(messages).toContain("Owners is not abstract and does not override abstract method countOwners()");
  expect(messages).toMatch(/MigrationV\dToV\d and MigrationV\dToV\d are incompatible/);
  expect(messages).not.toContain("src/main");
});

test("two contracts with one support package stop the start-up, though each builds", async () => {
  const titled = (title) => ({
    openapi: "3.0.3",
    info: { title, version: "1" },
    paths: { [`/${title}`]: { get: { responses: { 204: { description: "Done." } } } } },
  });
  const options = { versionLayout: "plain", interfaceOnly: true, documentationProvider: "none" };
  const made = await project({ contract: titled("cats"), options });
  await made.generate(titled("dogs"), { ...options, output: "module" }, "dogs");
  // As on a classpath with both jars: the first has all classes that share a name, and Boot reads both lists.
  cpSync(join(made.folder, "module/src/main/java"), join(made.folder, "src/main/java"), {
    recursive: true,
    force: false,
  });
  const list = "src/main/resources/META-INF/spring/org.springframework.boot.autoconfigure.AutoConfiguration.imports";
  appendFileSync(join(made.folder, list), readFileSync(join(made.folder, "module", list)));
  const start = made.start({ properties: { "spring.main.lazy-initialization": true } });
  await expect(start).rejects.toThrow("Several contracts were generated with one support package");
});

test("an older class keeps the XML root that it had as the newest", async () => {
  const writer = `package com.acme;
import org.openapitools.model.OwnerV1Dto;
public class Writer {
  public String call() throws Exception {
    return new com.fasterxml.jackson.dataformat.xml.XmlMapper().writeValueAsString(new OwnerV1Dto().telephone("5"));
  }
}`;
  const options = { ...PLAIN, modelNameSuffix: "Dto", generateApis: false };
  const made = await project({ contract, options, libraries: ["xml"], sources: [writer] });
  expect(await made.call("com.acme.Writer")).toBe("<OwnerDto><telephone>5</telephone></OwnerDto>");
});
