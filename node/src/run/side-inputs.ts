import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { readTextFile } from "../contract/text-file.ts";
import type { SourceFile } from "../diagnostics/place.ts";
import { unreadableSetting } from "../diagnostics/rules/options.ts";
import { reasonOf } from "../diagnostics/system-error.ts";
import type { Options } from "../options/options.ts";
import type { Run } from "./run.ts";

/** The user's templates, by file name. */
export function readTemplates(run: Run, { templateDirectory }: Options): Map<string, SourceFile> {
  const templates = new Map<string, SourceFile>();
  const folder = templateDirectory && run.locate("templateDirectory", templateDirectory);
  if (!folder) return templates;
  let names: string[] = [];
  try {
    names = readdirSync(folder).filter((name) => name.endsWith(".mustache") && !name.startsWith("."));
  } catch (error) {
    run.diagnostics.report(unreadableSetting, folder, "templateDirectory", reasonOf(error));
  }
  for (const name of names.sort()) {
    run.inputs.add(join(folder, name));
    const template = readTextFile(join(folder, name), run.diagnostics);
    if (template) templates.set(name, template);
  }
  return templates;
}

/** With the patterns of `openapiGeneratorIgnoreList` after its own. */
export function readIgnoreFile(run: Run, options: Options): SourceFile | undefined {
  const usual = join(run.outputOf(options), ".openapi-generator-ignore");
  const path = options.ignoreFileOverride ? run.locate("ignoreFileOverride", options.ignoreFileOverride) : usual;
  if (path === undefined) return undefined;
  run.inputs.add(path);
  const file = existsSync(path) ? readTextFile(path, run.diagnostics) : undefined;
  const listed = options.openapiGeneratorIgnoreList;
  return listed.length === 0 ? file : { path, ...file, text: [file?.text ?? "", ...listed].join("\n") };
}
