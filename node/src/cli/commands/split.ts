import { split } from "../../run/split.ts";
import { chosenWord } from "../arguments.ts";
import type { Command } from "../command.ts";
import { CONTRACT_FLAGS, WRITING_FLAGS } from "../flags.ts";
import { exitCodeOf, printDiagnostics } from "../diagnostics.ts";

export const command: Command = {
  usage: "-i CONTRACT -o DIR [--format yaml|json]",
  // prettier-ignore
  flags: [
    ...CONTRACT_FLAGS,
    { name: "format", value: "FORMAT", about: "yaml (default) or json" },
    { name: "version-strategy", value: "NAME", setting: "versionStrategy", about: "path (default) ends each server's URL in the version; header, query and media-type do not" },
    { name: "default-version", value: "VERSION", setting: "defaultVersion", about: "the version whose servers' URLs stay as they are" },
    ...WRITING_FLAGS,
    { name: "owner", value: "NAME", about: "one for each contract, where several share DIR" },
  ],
  notes: "Each version becomes DIR/v<name>.yaml or .json: valid OpenAPI in one file, without markers.",

  async run(args, terminal) {
    const format = chosenWord(args, "format", ["yaml", "json"]);
    const call = {
      settings: args.settings,
      baseDir: terminal.cwd,
      owner: args.own.get("owner"),
      onProgress: terminal.progress,
    };
    const { diagnostics, log } = await split(call, format);
    printDiagnostics(diagnostics, terminal);
    if (log.length > 0) terminal.out.print(log.join("\n"));
    return exitCodeOf(diagnostics);
  },
};
