// Builds the one file that every user runs.
import { bundleCommand } from "./esbuild.mjs";

await bundleCommand("dist/spring-av.cjs");
