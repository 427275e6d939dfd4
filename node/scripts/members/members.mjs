// Measures how many of openapi-generator's public members the plain layout has too. docs/from-openapi-generator.md has
// the method. Usage: npm run members -- [--missing]
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { execa } from "execa";
import { jarsNamed } from "../../bench/jars.mjs";
import { SPRING_AV } from "../../bench/measure.mjs";
import { contractsFolder } from "../corpus/contracts.mjs";
import { cacheFolder } from "../npm-cache.mjs";

const RELEASE = "7.27.0";
const CONTRACTS = [
  "adyen.com/CheckoutService-v71",
  "asana.com",
  "docker.com/engine",
  "ebay.com/sell-account",
  "gitea.io",
  "netlify.com",
  "spotify.com",
  "twilio.com/twilio_messaging_v1",
];
// With Swagger's annotations, which add no member, openapi-generator writes Java that cannot be parsed.
const OPTIONS = { interfaceOnly: true, useTags: true, documentationProvider: "none" };
const JAVA = ["-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"];
const TARGET = 98;

const { values: flags } = parseArgs({ options: { missing: { type: "boolean" } } });
const scratch = mkdtempSync(join(tmpdir(), "spring-av-members-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

const contracts = CONTRACTS.map((name) => {
  const folder = name.replace(/\W+/g, "-");
  return {
    name,
    inputSpec: join(contractsFolder(), `${name}.json`),
    ours: join(scratch, folder),
    // openapi-generator's output never changes, so it is kept between runs.
    theirs: join(cacheFolder(`openapi-generator@${RELEASE}`), folder),
  };
});

async function listMembers(folders) {
  await execa("java", [...JAVA, fileURLToPath(new URL("Members.java", import.meta.url)), ...folders]);
}

function membersIn(folder) {
  return readFileSync(join(folder, "members.txt"), "utf8").split(/\r?\n/).filter(Boolean);
}

async function generateTheirs(wanted) {
  const [jar] = await jarsNamed([`org.openapitools:openapi-generator-cli:${RELEASE}`]);
  const configs = wanted.map(({ inputSpec, theirs }, index) => {
    const config = join(scratch, `${index}.json`);
    const settings = { generatorName: "spring", inputSpec, outputDir: theirs, validateSpec: false };
    const globalProperties = { models: "", apis: "" };
    mkdirSync(theirs, { recursive: true });
    writeFileSync(config, JSON.stringify({ ...settings, globalProperties, additionalProperties: OPTIONS }));
    return config;
  });
  await execa("java", [...JAVA, "-Dlog.level=error", "-jar", jar, "batch", "--threads", "1", ...configs]);
  await listMembers(wanted.map(({ theirs }) => theirs));
}

async function generateOurs() {
  const options = Object.entries({ ...OPTIONS, versionLayout: "plain", scaffolding: false });
  const pairs = options.map((pair) => pair.join("=")).join(",");
  for (const { inputSpec, ours } of contracts)
    await execa(process.execPath, [SPRING_AV, "generate", "-i", inputSpec, "-o", ours, "-p", pairs]);
  await listMembers(contracts.map(({ ours }) => ours));
}

const uncached = contracts.filter(({ theirs }) => !existsSync(join(theirs, "members.txt")));
if (uncached.length > 0) await generateTheirs(uncached);
await generateOurs();

const line = (name, shared, all) => `${name.padEnd(32)} ${shared} of ${all}, ${((100 * shared) / all).toFixed(1)}%`;
const total = { shared: 0, all: 0 };
for (const { name, ours, theirs } of contracts) {
  const [own, wanted] = [new Set(membersIn(ours)), membersIn(theirs)];
  const missing = wanted.filter((member) => !own.has(member));
  total.shared += wanted.length - missing.length;
  total.all += wanted.length;
  console.log(line(name, wanted.length - missing.length, wanted.length));
  if (flags.missing) for (const member of missing) console.log(`  ${member}`);
}
console.log(line("all", total.shared, total.all));
process.exitCode = (100 * total.shared) / total.all < TARGET ? 1 : 0;
