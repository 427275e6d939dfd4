import { CHANGELOG_FORMATS } from "../../history/changelog/formats.ts";
import { diff } from "../../run/diff.ts";
import { chosenWord } from "../arguments.ts";
import type { Command } from "../command.ts";
import { CONTRACT_FLAGS } from "../flags.ts";
import { exitCodeOf, printDiagnostics } from "../diagnostics.ts";

export const command: Command = {
  usage: "-i CONTRACT [--from VERSION] [--to VERSION] [--format text|markdown|json]",
  flags: [
    ...CONTRACT_FLAGS,
    { name: "from", value: "VERSION", about: "the version that clients have; default: the one before --to" },
    { name: "to", value: "VERSION", about: "the version that they move to; default: the newest" },
    { name: "format", value: "FORMAT", about: "text (default), markdown or json" },
  ],
  notes: "Breaking changes come first. They do not fail the command: `check --against` is the one that guards.",

  async run(args, terminal) {
    const format = chosenWord(args, "format", ["text", "markdown", "json"]);
    const { cwd, out, progress } = terminal;
    const call = { settings: args.settings, baseDir: cwd, onProgress: progress };
    const { diagnostics, changelog } = await diff(call, { from: args.own.get("from"), to: args.own.get("to") });
    printDiagnostics(diagnostics, terminal);
    if (changelog) out.print(CHANGELOG_FORMATS[format](changelog, out.paint));
    return exitCodeOf(diagnostics);
  },
};
