import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { call } from "../cli/calling.ts";
import { scratchFolder, treeOf } from "../support/folders.ts";

const CONTRACT = readFileSync(new URL("texts.yaml", import.meta.url), "utf8").replaceAll("§", "");

const PLACES = `sourceFolder resourceFolder apiPackage modelPackage configPackage basePackage invokerPackage title
  artifactId modelNamePrefix modelNameSuffix apiNameSuffix`.split(/\s+/);

test.each([
  ...PLACES.map((name) => `-p ${name}=../../../../../../../x`),
  "-p sourceFolder=a/../..",
  "-p resourceFolder=..\\x",
  "--model-name-mappings Order=../../../../../../../x",
  "--owner ../../../x",
])("%s writes nothing outside the output folder", async (flag) => {
  const output = "1/2/3/4/5/6/7/out";
  const folder = scratchFolder({ "api.yaml": CONTRACT });
  const { err } = await call(folder, `generate -i api.yaml -o ${output} -p documentationProvider=source ${flag}`);
  expect(err).not.toContain("AV499");
  expect(Object.keys(treeOf(folder)).filter((path) => !path.startsWith(`${output}/`))).toEqual(["api.yaml"]);
});

test("the output depends neither on the time zone nor on the checkout's path", async ({ onTestFinished }) => {
  const outputs = [];
  onTestFinished(() => void vi.unstubAllEnvs());
  for (const [zone, checkout] of [
    ["Pacific/Kiritimati", "a"],
    ["America/Adak", "z/İ ı"],
  ]) {
    vi.stubEnv("TZ", zone);
    const folder = join(scratchFolder({ [`${checkout}/api.yaml`]: CONTRACT }), checkout);
    for (const line of ["generate -o out -p bridges=true", "split -o plain", "report"])
      expect(await call(folder, `${line} -i api.yaml`)).toMatchObject({ exitCode: 0 });
    outputs.push(treeOf(folder));
  }
  expect(outputs[1]).toEqual(outputs[0]);
});
