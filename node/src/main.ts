import { runCli } from "./cli/cli.ts";
import { openTerminal } from "./cli/terminal.ts";

void runCli(process.argv.slice(2), openTerminal()).then((exitCode) => {
  process.exitCode = exitCode;
});
