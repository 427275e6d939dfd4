// A request through five bridge steps against a direct one, in a generated Spring Boot application.
import { once } from "node:events";
import { readdirSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { execa, execaNode } from "execa";
import { jarsOf } from "./jars.mjs";
import { median, SPRING_AV } from "./measure.mjs";

const TARGET = 0.9;
const [WARM_UP_SECONDS, PAIRS, ROUND_MILLISECONDS] = [40, 40, 500];

const own = (name) => fileURLToPath(new URL(`bridges/${name}`, import.meta.url));

/** Gives the application's classpath. */
async function build(folder) {
  const options =
    "useSpringBoot3=true,interfaceOnly=true,bridges=true,documentationProvider=none,annotationLibrary=none";
  await execaNode(SPRING_AV, ["generate", "-i", own("openapi.yaml"), "-o", folder, "-p", options]);
  const generated = readdirSync(folder, { recursive: true }).filter((path) => path.endsWith(".java"));
  const jars = (await jarsOf(3, ["mvc"])).join(delimiter);
  const sources = [own("Shop.java"), own("Load.java"), ...generated];
  await execa("javac", ["-proc:none", "-parameters", "-cp", jars, "-d", "classes", ...sources], { cwd: folder });
  return [join(folder, "classes"), join(folder, "src/main/resources"), jars].join(delimiter);
}

/** One item, as the oldest and as the newest version spell it. */
function bodies() {
  const common = { id: "7c9e6679-7425-40de-944b-e07fc1f90ae7", code: "ABC-12", quantity: 3, price: 12.5 };
  const more = { status: "active", labels: ["new", "sale"], createdAt: "2024-05-01T12:00:00Z" };
  return {
    "1.0": { ...common, ...more, name: "Kettle", note: "Boxed", mass: 1.25, size: { width: 20, height: 30 } },
    "6.0": { ...common, ...more, title: "Kettle", remark: "Boxed", weight: 1.25, size: { width: 20, length: 30 } },
  };
}

export async function bridgeThroughput(folder) {
  const classpath = await build(folder);
  const requests = Object.entries(bodies()).flatMap(([version, body]) => {
    const file = join(folder, `${version}.json`);
    writeFileSync(file, JSON.stringify(body));
    return [`/v${version}/items`, file];
  });
  const server = execa("java", ["-cp", classpath, "bench.Shop"], { stderr: "inherit", reject: false });
  try {
    const [port] = await Promise.race([
      once(createInterface({ input: server.stdout }), "line"),
      server.then(({ message }) => Promise.reject(new Error(message))),
    ]);
    const plan = [port, WARM_UP_SECONDS, PAIRS, ROUND_MILLISECONDS].map(String);
    const { stdout } = await execa("java", ["-cp", classpath, "bench.Load", ...plan, ...requests]);
    return judge(stdout.split("\n").map((line) => line.split(" ").map(Number)));
  } finally {
    server.kill();
    await server;
  }
}

/** A pair of rounds is the bridged and the direct requests a second, and the generator's microseconds for each. */
function judge(pairs) {
  const [bridged, direct, generator] = [0, 1, 2].map((column) => median(pairs.map((pair) => pair[column])));
  const ratios = pairs.map(([old, newest]) => old / newest).sort((a, b) => a - b);
  const percent = (ratio) => `${(ratio * 100).toFixed(1)}%`;
  const [low, high] = [ratios[ratios.length >> 2], ratios.at(-1 - (ratios.length >> 2))];
  return {
    lines: [
      `direct             ${direct.toFixed(0)} requests a second`,
      `five steps         ${bridged.toFixed(0)} requests a second`,
      `load generator     ${generator.toFixed(1)} µs of CPU for each`,
    ],
    verdict: `${percent(median(ratios))}, with half of the pairs from ${percent(low)} to ${percent(high)} (target ${percent(TARGET)})`,
    holds: median(ratios) >= TARGET,
  };
}
