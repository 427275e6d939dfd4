import { readFileSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { unwritableReport } from "../diagnostics/rules/history.ts";
import { reasonOf, systemCode } from "../diagnostics/system-error.ts";
import { reportHtml, SIGNATURE } from "../history/report/report-html.ts";
import { isAmong, replaceFile } from "../output/single-file.ts";
import type { ReportResult } from "./results.ts";
import { type Call, Run } from "./run.ts";
import { readApis } from "./versions.ts";

export async function writeReport(call: Call, target = "report.html"): Promise<ReportResult> {
  const run = new Run(call);
  const options = await run.readOptions();
  const apis = options ? await readApis(run, options) : [];
  if (!options || run.hasFailed) return run.outcome;
  call.onProgress?.("Comparing the versions");
  const html = run.withinLimits(() => reportHtml(apis));
  if (html === undefined) return run.outcome;
  const file = resolve(run.baseDir, target);
  try {
    const obstacle = isAmong(file, run.inputs) ? "it is an input" : obstacleAt(file, options.force);
    if (obstacle === undefined) replaceFile(file, html);
    else run.diagnostics.report(unwritableReport, file, obstacle);
  } catch (error) {
    if (systemCode(error) === undefined) throw error;
    run.diagnostics.report(unwritableReport, file, reasonOf(error));
  }
  const { outcome } = run;
  return outcome.ok ? { ...outcome, file } : outcome;
}

function obstacleAt(file: string, force: boolean): string | undefined {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats) return undefined;
  if (!stats.isFile()) return stats.isDirectory() ? "it is a folder" : "it is not a regular file";
  if (force || stats.size === 0 || readFileSync(file).subarray(0, 300).includes(SIGNATURE)) return undefined;
  return "the file exists and is not an earlier report; `--force` replaces it";
}
