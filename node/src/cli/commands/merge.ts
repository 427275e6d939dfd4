import { displayPath } from "../../diagnostics/format.ts";
import { merge } from "../../run/merge.ts";
import type { MergeSettings } from "../../run/results.ts";
import { describeVersions } from "../../run/summary.ts";
import type { Command } from "../command.ts";
import { exitCodeOf, printDiagnostics } from "../diagnostics.ts";

export const command: Command = {
  usage: "VERSION=FILE... -o CONTRACT",
  takesOperands: true,
  flags: [
    { name: "output", short: "o", value: "CONTRACT", about: "the file to write, ending in .yaml or .json" },
    { name: "force", about: "replace that file if it exists" },
    { name: "allow-remote-refs", about: "follow a $ref to an http or https address" },
  ],
  notes: [
    "Example:",
    "  spring-av merge 1.0=v1.yaml 2.0=v2.yaml -o openapi.yaml",
    "\nA FILE without `VERSION=` is the version that its `info.version` names.",
  ].join("\n"),

  async run({ operands, own }, terminal) {
    const { cwd, out, progress } = terminal;
    const settings = {
      documents: operands.map(documentOf),
      output: own.get("output") ?? "",
      force: own.get("force") === "true",
      allowRemoteRefs: own.get("allow-remote-refs") === "true",
    };
    const { diagnostics, versions, path } = await merge(settings, { baseDir: cwd, onProgress: progress });
    printDiagnostics(diagnostics, terminal);
    if (path !== undefined) {
      const merged = describeVersions(versions.map((name) => ({ name })));
      out.print(`${out.paint("green", "Merged")} ${merged} into ${displayPath(path, cwd)}`);
    }
    return exitCodeOf(diagnostics);
  },
};

/** An `=` after a slash belongs to the path or the URL. */
function documentOf(operand: string): MergeSettings["documents"][number] {
  const [, version, path = operand] = /^([^=/\\]*)=(.*)$/s.exec(operand) ?? [];
  return { version, path };
}
