import type { Api } from "../api/api.ts";
import { wrongCall } from "../diagnostics/rules/options.ts";
import { changelogOf } from "../history/changelog/build-changelog.ts";
import { Comparison } from "../history/compare/comparison.ts";
import { identityOf } from "../versions/label.ts";
import type { DiffResult, VersionRange } from "./results.ts";
import { type Call, Run } from "./run.ts";
import { readApis } from "./versions.ts";

export async function diff(call: Call, range: VersionRange): Promise<DiffResult> {
  const run = new Run(call);
  const options = await run.readOptions();
  const apis = options ? await readApis(run, options) : [];
  if (run.hasFailed) return run.outcome;

  const known = `the contract has ${apis.map(({ version }) => version.name).join(", ")}`;
  const named = (name: string): Api | undefined => {
    const api = apis.find(({ version }) => identityOf(version.name) === identityOf(name));
    if (!api) run.diagnostics.report(wrongCall, undefined, `there is no version \`${name}\``, known);
    return api;
  };
  const to = range.to === undefined ? apis.at(-1) : named(range.to);
  const from = range.from === undefined ? to && apis[apis.indexOf(to) - 1] : named(range.from);
  if (to && !from && range.from === undefined) {
    run.diagnostics.report(wrongCall, undefined, `no version comes before ${to.version.name}`, known);
  }
  const changelog = from && to && run.withinLimits(() => changelogOf(new Comparison(from, to)));
  return { ...run.outcome, ...(changelog && { changelog }) };
}
