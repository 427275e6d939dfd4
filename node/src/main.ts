import { runCli } from "./cli/cli.ts";
import { leave, openTerminal } from "./cli/terminal.ts";

void runCli(process.argv.slice(2), openTerminal()).then(leave);
