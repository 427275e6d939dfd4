import { basename } from "node:path";
import { describe, expect, test } from "vitest";
import { check, generate } from "../../src/index.ts";
import { scratchFolder, treeOf } from "../support/folders.ts";

const marked = (marker) => ({ "x-av-versions": marker });
const text = (marker?) => ({ type: "string", ...(marker && marked(marker)) });
const json = (name) => ({ content: { "application/json": { schema: { $ref: `#/components/schemas/${name}` } } } });
const post = (operationId, name, further = {}) => ({
  post: {
    operationId,
    tags: ["shop"],
    requestBody: json(name),
    responses: { 204: { description: "Done." } },
    ...further,
  },
});

function contractOf({ versions = undefined, info = {}, owner = {}, pet = {}, paths = {}, schemas = {} } = {}) {
  return {
    openapi: "3.0.3",
    info: { title: "Shop", version: versions?.[0] ?? "1.4.2", ...info },
    ...(versions && marked({ versions })),
    paths: { "/owners": post("addOwner", "Owner"), "/pets": post("addPet", "Pet"), ...paths },
    components: {
      schemas: {
        Owner: { properties: { name: text(), ...owner } },
        Pet: { properties: { name: text(), ...pet } },
        ...schemas,
      },
    },
  };
}

async function generated(contract, options = {}) {
  const baseDir = scratchFolder({ "api.json": JSON.stringify(contract) });
  const settings = { versionLayout: "plain", interfaceOnly: true, useTags: true, scaffolding: false, ...options };
  const { diagnostics, log } = await generate({ inputSpec: "api.json", output: "out", ...settings }, { baseDir });
  const files = Object.entries(treeOf(baseDir)).filter(([path]) => path.includes("src/main/"));
  return {
    diagnostics,
    log,
    files,
    classesIn: (folder) =>
      files
        .flatMap(([path]) => (new RegExp(`/${folder}/\\w+\\.java$`).test(path) ? basename(path, ".java") : []))
        .sort(),
    source: (name) => files.find(([path]) => basename(path) === `${name}.java`)?.[1],
  };
}

describe("names", () => {
  const phone = text({ renamed: { 2: "phone" } });

  test("a class is named for the last version before a change, and keeps that name", async () => {
    const modelsOf = async (versions, owner, pet) =>
      (await generated(contractOf({ versions, owner, pet }), { modelNameSuffix: "Dto" })).classesIn("model");
    const colour = text({ from: 3 });
    expect(await modelsOf(["1", "2"], { phone: text({ from: 2 }) }, {})).toEqual(["OwnerDto", "OwnerV1Dto", "PetDto"]);
    const three = ["OwnerDto", "OwnerV1Dto", "PetDto", "PetV2Dto"];
    expect(await modelsOf(["1", "2", "3"], { telephone: phone }, { colour })).toEqual(three);
    expect(await modelsOf(["1", "2", "3", "4"], { telephone: phone }, { colour })).toEqual(three);
  });

  test.each([
    [["1.0", "2.0"], "V1", "V2"],
    [["1.1", "11"], "V1_1", "V11"],
    [["2026-03-01", "2026-09-01"], "V2026_03_01", "V2026_09_01"],
    [["beta", "stable"], "VBeta", "VStable"],
  ])("the versions %j read as %s and %s", async (versions, older, newer) => {
    const { classesIn } = await generated(contractOf({ versions }), { bridges: true });
    expect(classesIn("api")).toEqual(
      [`Migration${older}To${newer}`, "ShopApi", `Shop${older}Api`, `Shop${older}ApiBridge`].sort(),
    );
  });

  test("the newest version has the first choice of names", async () => {
    const contract = contractOf({
      versions: ["1", "2"],
      owner: { telephone: phone },
      schemas: { OwnerV1: { properties: { legacy: text() } } },
    });
    const { source } = await generated(contract);
    expect(source("OwnerV1")).toContain("getLegacy");
    expect(source("Owner1V1")).toContain("getTelephone");
  });

  test("an older interface stays apart from a tag that has its name", async () => {
    const paths = { "/v1-shop": post("addLegacy", "Pet", { tags: ["shop-v1"] }) };
    const { source } = await generated(contractOf({ versions: ["1", "2"], paths }), { bridges: true });
    expect(source("ShopV1Api")).not.toContain("addPet");
    expect(source("ShopV1OlderApiBridge")).toContain("addPetV1(");
    expect(source("ShopV1V1ApiBridge")).toContain("addLegacyV1(");
  });

  test("the newest version that is generated has the plain names", async () => {
    const contract = contractOf({ versions: ["1", "2"], owner: { telephone: phone } });
    const { classesIn, source } = await generated(contract, { library: "spring-http-interface", versions: "1" });
    expect([classesIn("api"), classesIn("model")]).toEqual([["ShopApi"], ["Owner", "Pet"]]);
    expect(source("Owner")).toContain("getTelephone");
    expect(source("ShopApi")).toContain('"/v1/owners"');
  });
});

describe("a dropped operation", () => {
  const dropped = (marker = {}) =>
    contractOf({ versions: ["1", "2"], paths: { "/fax": post("sendFax", "Pet", marked({ to: 1, ...marker })) } });

  test("stays in the server's interface, as an abstract method with its route", async () => {
    const { source, diagnostics } = await generated(dropped(), { bridges: true });
    expect(source("ShopApi")).toMatch(/"\/v1\/fax"[^{;]*\n {2}ResponseEntity<Void> sendFax\(/);
    expect(source("ShopV1Api")).not.toContain("sendFax");
    expect(diagnostics).toMatchObject([{ code: "AV350", help: expect.stringContaining("implement ShopApi.sendFax") }]);
  });

  test("is in the stub controller", async () => {
    const { source } = await generated(dropped(), { interfaceOnly: false });
    expect(source("ShopApiController")).toContain("sendFax(");
    expect(source("ShopApiController")).not.toContain("addPet(");
  });

  test("leaves the interface of a client", async () => {
    const { source } = await generated(dropped(), { library: "spring-http-interface" });
    expect(source("ShopApi")).not.toContain("sendFax");
    expect(source("ShopV1Api")).toContain("sendFaxV1(");
  });
});

describe("a contract without markers", () => {
  test.each([{}, { bridges: true, versionStrategy: "header", defaultVersion: "1" }])(
    "says no version anywhere, with %j",
    async (options) => {
      const info = { version: "${project.version} (Über)" };
      const { files, diagnostics, source } = await generated(contractOf({ info }), options);
      expect(diagnostics).toEqual([]);
      expect(source("ShopApi")).toMatch(/path = "\/owners"|PATH_ADD_OWNER = "\/owners"/);
      expect(files.filter(([, code]) => /springdoc|ApiVersion|Filter|project\.version/.test(code))).toEqual([]);
    },
  );

  test("gives the same files whatever its `info.version`", async () => {
    const filesOf = async (version) => (await generated(contractOf({ info: { version } }))).files;
    expect(await filesOf("2026-03-01")).toEqual(await filesOf("0.0.1-SNAPSHOT"));
  });

  test("gets a hint in the suffix layout, and only then", async () => {
    const hintsOf = async (contract, versionLayout) =>
      (await generated(contract, { versionLayout })).log.filter((line) => line.includes("versionLayout=plain"));
    expect(await hintsOf(contractOf(), "suffix")).toHaveLength(1);
    expect(await hintsOf(contractOf(), "plain")).toEqual([]);
    expect(await hintsOf(contractOf({ versions: ["1"] }), "suffix")).toEqual([]);
  });
});

describe("defaults", () => {
  test.each([
    [{}, 3],
    [{ useSpringBoot3: false }, 2],
    [{ useSpringBoot4: true }, 4],
    [{ versionLayout: "suffix" }, 2],
  ])("%j writes for Boot %i, and the summary says so", async (options, boot) => {
    const { log, source } = await generated(contractOf(), options);
    expect(log[0]).toMatch(new RegExp(`, for Spring Boot ${boot}$`));
    expect(log.join()).toContain("Generated 1 version");
    if (!options.versionLayout) expect(source("Owner")).toContain(boot === 2 ? "import javax." : "import jakarta.");
  });

  test("the summary says that older versions have no bridges", async () => {
    const mentions = async (options) =>
      (await generated(contractOf({ versions: ["1", "2"] }), options)).log.join().includes("bridges=true");
    expect([await mentions({}), await mentions({ bridges: true })]).toEqual([true, false]);
  });

  test.each([
    ["plain", "error"],
    ["suffix", "warning"],
  ])("under `strict`, a dropped value in the layout %s is an %s", async (versionLayout, severity) => {
    const contract = contractOf({ versions: ["1", "2"], owner: { fax: text({ to: 1 }) } });
    const baseDir = scratchFolder({ "api.json": JSON.stringify(contract) });
    const { diagnostics } = await check(
      { inputSpec: "api.json", versionLayout, bridges: true, strict: true },
      { baseDir },
    );
    expect(diagnostics).toMatchObject([{ code: "AV342", severity }]);
  });
});

describe("the support package", () => {
  const homeOf = async (title, options) => {
    const { source } = await generated(contractOf({ versions: ["1", "2"], info: { title } }), {
      bridges: true,
      ...options,
    });
    return /^package (.*);/m.exec(source("ApiVersion"))?.[1];
  };

  test.each(["Shop", "Магазин"])("does not rest on the title %s", async (title) => {
    expect(await homeOf(title, { apiPackage: "com.acme.api" })).toBe("com.acme.api.support");
  });

  test.each(["plain", "suffix", "package"])("can be named in the layout %s", async (versionLayout) => {
    expect(await homeOf("Shop", { versionLayout, supportPackage: "com.acme.versions" })).toBe("com.acme.versions");
  });

  test("keeps what the models need when only the APIs are generated again", async () => {
    const baseDir = scratchFolder({
      "api.json": JSON.stringify(contractOf({ owner: { note: { type: "string", nullable: true } } })),
    });
    const settings = { inputSpec: "api.json", output: "out", versionLayout: "plain" };
    await generate(settings, { baseDir });
    const { changes } = await generate({ ...settings, generateModels: false }, { baseDir });
    expect(changes.removed).toEqual([]);
  });

  test("cannot serve two contracts in one output folder", async () => {
    const baseDir = scratchFolder({
      "a.json": JSON.stringify(contractOf({ versions: ["1", "2"] })),
      "b.json": JSON.stringify({ ...contractOf({ versions: ["1", "3"], info: { title: "Farm" } }), paths: {} }),
    });
    const run = (owner) =>
      generate(
        { inputSpec: `${owner}.json`, output: "out", versionLayout: "plain", bridges: true },
        { baseDir, owner },
      );
    expect((await run("a")).ok).toBe(true);
    expect((await run("b")).diagnostics).toContainEqual(
      expect.objectContaining({ code: "AV501", help: expect.stringContaining("supportPackage") }),
    );
  });
});
