import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";

/** The JVM runs much code a few times, so the quick compiler is enough. */
const FLAGS = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xmx2g", "-Xss4m", "-Dfile.encoding=UTF-8"];

let host;
let printed = "";

/** Starts the one JVM of a test run. It ends when its input does, which is when this process ends. */
function startHost() {
  const source = fileURLToPath(new URL("Host.java", import.meta.url));
  const child = spawn("java", [...FLAGS, source], { stdio: ["pipe", "pipe", "inherit"] });
  const waiting = [];
  const fail = (cause) => {
    host = undefined;
    for (const { reject } of waiting.splice(0)) reject(new Error(`The tests' JVM ended: ${cause}`));
  };
  child.on("error", fail).on("exit", fail);
  createInterface({ input: child.stdout }).on("line", (line) => waiting.shift().resolve(line));
  return (line) =>
    new Promise<string>((resolve, reject) => {
      waiting.push({ resolve, reject });
      child.stdin.write(`${line}\n`);
    });
}

/** Sends a command of Host.java. `output` is what the JVM printed since the command before. */
export async function ask(...words: string[]): Promise<{ result: string; output: string }> {
  host ??= startHost();
  const reply = await host(words.map((word) => Buffer.from(word).toString("base64")).join(" "));
  const [outcome, ...texts] = reply.split(" ");
  const [result, output] = texts.map((text) => Buffer.from(text, "base64").toString());
  printed += output;
  if (outcome !== "ok") throw new Error(shorten(`${result}\n${output}`));
  return { result, output };
}

/** All that the JVM has printed. */
export async function everythingPrinted(): Promise<string> {
  await ask("print", "");
  return shorten(printed);
}

/** Keeps the top of each stack trace. */
function shorten(text) {
  return text.replace(/((?:\n\tat .*){4})(?:\n\tat .*)+/g, "$1");
}
