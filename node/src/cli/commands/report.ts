import { displayPath } from "../../diagnostics/format.ts";
import { writeReport } from "../../run/report.ts";
import type { Command } from "../command.ts";
import { CONTRACT_FLAGS } from "../flags.ts";
import { exitCodeOf, printDiagnostics } from "../diagnostics.ts";

export const command: Command = {
  usage: "-i CONTRACT [-o FILE]",
  flags: [
    ...CONTRACT_FLAGS,
    { name: "output", short: "o", value: "FILE", about: "where to write; default: report.html" },
    { name: "force", setting: "force", about: "replace a file that is not an earlier report" },
  ],
  notes: "The page needs no other file and no network.",

  async run(args, terminal) {
    const { cwd, out, progress } = terminal;
    const call = { settings: args.settings, baseDir: cwd, onProgress: progress };
    const { diagnostics, file } = await writeReport(call, args.own.get("output"));
    printDiagnostics(diagnostics, terminal);
    if (file !== undefined) out.print(`${out.paint("green", "Wrote")} ${displayPath(file, cwd)}`);
    return exitCodeOf(diagnostics);
  },
};
