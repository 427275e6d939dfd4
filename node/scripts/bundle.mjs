// Builds the one file that every user runs, and the optional cache of its compiled code.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { bundleCommand } from "./esbuild.mjs";

const command = fileURLToPath(new URL("../dist/spring-av.cjs", import.meta.url));
const example = fileURLToPath(new URL("../../examples/depot/openapi.yaml", import.meta.url));

await bundleCommand(command);

// The cache holds whatever this run compiles. If the run fails it holds less, which costs only time.
const output = mkdtempSync(join(tmpdir(), "spring-av-warm-up-"));
const warmUp = 'process.on("exit", require(process.argv[1]).writeCodeCache)';
const words = ["generate", "-i", example, "-o", output, "-p", "useSpringBoot3=true"];
spawnSync(process.execPath, ["-e", warmUp, command, ...words], { stdio: "ignore" });
rmSync(output, { recursive: true, force: true });
