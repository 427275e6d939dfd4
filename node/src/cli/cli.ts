import { version } from "../../../package.json";
import { nearest } from "../diagnostics/nearest.ts";
import { parseArguments } from "./arguments.ts";
import { type Command, type ExitCode, UsageError } from "./command.ts";
import { diagnosticsOfThrown, exitCodeOf, printDiagnostics } from "./diagnostics.ts";
import { alignColumns } from "./table.ts";
import type { Terminal } from "./terminal.ts";

interface Entry {
  readonly name: string;
  readonly about: string;
  readonly load: () => Promise<{ command: Command }>;
}

/** A new command is one more row. Each loads only when it is called. */
// prettier-ignore
const COMMANDS: readonly Entry[] = [
  { name: "generate", about: "Write the Spring APIs and models of every version", load: () => import("./commands/generate.ts") },
  { name: "check", about: "Report a contract's mistakes and write nothing", load: () => import("./commands/check.ts") },
  { name: "versions", about: "Show which operation exists in which version", load: () => import("./commands/versions.ts") },
  { name: "diff", about: "Tell a client's team what changed between two versions", load: () => import("./commands/diff.ts") },
  { name: "report", about: "Write one web page that shows all versions and their changes", load: () => import("./commands/report.ts") },
  { name: "split", about: "Write a plain OpenAPI document for each version", load: () => import("./commands/split.ts") },
  { name: "merge", about: "Fold one document for each version into one marked contract", load: () => import("./commands/merge.ts") },
  { name: "protocol", about: "Answer one JSON request of a build plugin", load: () => import("./commands/protocol.ts") },
];

export async function runCli(words: readonly string[], terminal: Terminal): Promise<ExitCode> {
  try {
    return await dispatch(words, terminal);
  } catch (error) {
    const diagnostics = diagnosticsOfThrown(error, terminal);
    printDiagnostics(diagnostics, terminal);
    return exitCodeOf(diagnostics);
  }
}

async function dispatch([name, ...rest]: readonly string[], terminal: Terminal): Promise<ExitCode> {
  if (name === undefined) {
    terminal.err.print(overview());
    return 2;
  }
  if (["--version", "-V", "version"].includes(name)) {
    terminal.out.print(version);
    return 0;
  }
  if (["--help", "-h", "help"].includes(name)) {
    const topic = rest.find((word) => !word.startsWith("-"));
    terminal.out.print(topic === undefined ? overview() : await helpFor(entryNamed(topic)));
    return 0;
  }
  const entry = entryNamed(name);
  if (rest.includes("--help") || rest.includes("-h")) {
    terminal.out.print(await helpFor(entry));
    return 0;
  }
  const { command } = await entry.load();
  return command.run(parseArguments(rest, command.flags, command.takesOperands), terminal);
}

function entryNamed(given: string): Entry {
  const entry = COMMANDS.find(({ name }) => name === given);
  if (entry) return entry;
  const near =
    given === "validate"
      ? "check"
      : nearest(
          given,
          COMMANDS.map(({ name }) => name),
        );
  const remedy = near
    ? `did you mean \`${near}\`?`
    : "start with a command, as in `spring-av generate -i CONTRACT -o DIR`";
  throw new UsageError(`unknown command \`${given}\``, remedy);
}

function overview(): string {
  return [
    `Spring AV ${version}: one OpenAPI file, every version of your Spring API`,
    "\nUsage: spring-av COMMAND [flags]\n\nCommands:",
    ...alignColumns(
      COMMANDS.map(({ name, about }) => [name, about]),
      "  ",
    ),
    "\nExample:\n  spring-av generate -i openapi.yaml -o generated -p useSpringBoot3=true",
    "\n`spring-av COMMAND --help` lists a command's flags, and `spring-av --version` prints the release.",
    "Exit codes: 0 done, 1 the contract is wrong or the output cannot be written, 2 the call is wrong.",
  ].join("\n");
}

async function helpFor({ name, about, load }: Entry): Promise<string> {
  const { usage, flags, notes } = (await load()).command;
  const rows = flags.flatMap((flag) =>
    flag.about ? [[`${flag.short ? `-${flag.short},` : "   "} --${flag.name} ${flag.value ?? ""}`, flag.about]] : [],
  );
  const flagLines = rows.length > 0 ? ["\nFlags:", ...alignColumns(rows, "  ")] : [];
  return [`${about}.\n\nUsage: spring-av ${name} ${usage}`, ...flagLines, `\n${notes}`].join("\n");
}
