import { isAbsolute, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { version } from "../../../package.json";
import { CATALOGUE } from "../diagnostics/catalogue.ts";
import type { Diagnostic } from "../diagnostics/diagnostics.ts";
import { displayPath } from "../diagnostics/format.ts";

type Format = (diagnostics: readonly Diagnostic[], baseDir: string) => string;

const portablePath = (file: string, baseDir: string): string => displayPath(file, baseDir).replaceAll(sep, "/");

const json: Format = (diagnostics, baseDir) =>
  JSON.stringify(
    {
      format: 1,
      ok: diagnostics.every(({ severity }) => severity !== "error"),
      diagnostics: diagnostics.map((each) => ({ ...each, file: each.file && portablePath(each.file, baseDir) })),
    },
    undefined,
    2,
  );

/** Workflow commands of GitHub Actions. Their paths start from the checkout, wherever the step runs. */
const github: Format = (diagnostics, baseDir) =>
  diagnostics
    .map(({ severity, code, message, help, file, line, column }) => {
      const path = file && portablePath(file, process.env.GITHUB_WORKSPACE ?? baseDir);
      const properties = Object.entries({ file: path, line, col: column, title: code })
        .filter(([, value]) => value !== undefined)
        .map(([key, value]) => `${key}=${String(value).replace(/[%\r\n:,]/g, encodeURIComponent)}`);
      return `::${severity} ${properties.join(",")}::${`${message}\nhelp: ${help}`.replace(/[%\r\n]/g, encodeURIComponent)}`;
    })
    .join("\n");

const sarif: Format = (diagnostics, baseDir) => {
  const rules = CATALOGUE.filter((rule) => diagnostics.some(({ code }) => code === rule.code)).map((rule) => ({
    id: rule.code,
    shortDescription: { text: rule.summary },
    defaultConfiguration: { level: rule.severity },
  }));
  const results = diagnostics.map(({ severity, code, message, help, file, line, column }) => {
    const region = line === undefined ? undefined : { startLine: line, startColumn: column };
    const locations = file && [{ physicalLocation: { artifactLocation: { uri: uriOf(file, baseDir) }, region } }];
    return { ruleId: code, level: severity, message: { text: `${message}\nhelp: ${help}` }, locations };
  });
  const run = { tool: { driver: { name: "Spring AV", version, rules } }, columnKind: "utf16CodeUnits", results };
  const log = { $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] };
  return JSON.stringify(log, undefined, 2);
};

function uriOf(file: string, baseDir: string): string {
  if (!isAbsolute(file)) return file;
  const path = portablePath(file, baseDir);
  return isAbsolute(path) ? pathToFileURL(file).href : path.split("/").map(encodeURIComponent).join("/");
}

export const MACHINE_FORMATS = { json, github, sarif };
