import { error, warning } from "../rule.ts";

export interface BreakWords {
  /** "version 1.0", "versions 1.0 and 2.0" */
  readonly versions: string;
  readonly change: string;
  /** Empty for a change to a whole version. */
  readonly operations: string;
  readonly reason: string;
  readonly remedy: string;
  /** The entry that would accept it. */
  readonly entry: string;
}

const orAccept = (entry: string): string => `if it is meant, add \`${entry}\` to the accepted breaks`;

export const releasedVersionBreaks = error(
  "AV600",
  "A change breaks the clients of a released version",
  ({ versions, change, operations, reason, remedy, entry }: BreakWords) => ({
    message: `${change}, which breaks ${versions}${operations && ` in ${operations}`}: ${reason}`,
    help: `${remedy}; ${orAccept(entry)}`,
  }),
);

export const removedBeforeSunset = error(
  "AV601",
  "A released version is removed before its sunset",
  (version: string, sunset: string | undefined, entry: string) => ({
    message: `version ${version} was removed, but ${sunset ? `its sunset is not until ${sunset}` : "it had no sunset"}: its clients now fail`,
    help: `keep the version until ${sunset ? "then" : "a `sunset` that you declare for it has passed"}; ${orAccept(entry)}`,
  }),
);

export const firstMarkerMovesRoutes = error(
  "AV606",
  "The first marker breaks the clients of an API that was released without versions",
  (version: string, prefix: string, entry: string) => ({
    message: `the contract was released without versions and now has some, so ${prefix ? `each released URL moves below ${prefix}` : "the released clients, which name no version, get 400"}`,
    help: `set the option \`defaultVersion=${version}\`, and version ${version} answers as before; ${orAccept(entry)}`,
  }),
);

export const lastMarkerMovesRoutes = error(
  "AV607",
  "Without a marker, the released URLs lose their prefix",
  (version: string, entry: string) => ({
    message: `the contract no longer has a marker, so the URLs of version ${version} lose their prefix /v${version}`,
    help: `keep \`x-av-versions: { versions: ["${version}"] }\` at the top of the contract; ${orAccept(entry)}`,
  }),
);

export const brokenBaseline = error(
  "AV602",
  "The baseline has errors of its own",
  (baseline: string, first: string, others: number) => ({
    message: `nothing was compared, since the baseline ${baseline} has ${others > 0 ? `${others + 1} errors, the first` : "an error"} at ${first}`,
    help: "compare against a release whose contract passes `spring-av check`",
  }),
);

export const malformedAcceptance = error(
  "AV603",
  "The file of accepted breaks is malformed",
  (problem: string, remedy: string) => ({ message: problem, help: remedy }),
);

export const staleAcceptance = warning(
  "AV604",
  "An entry in the file of accepted breaks matches nothing",
  (kind: string, element: string, unused: string | undefined) => ({
    message: `the accepted break \`${kind}\`${element && ` of \`${element}\``} matches nothing${unused ? ` in ${unused}` : ""}`,
    help: `remove ${unused ?? "the entry"}: the change was undone, or the baseline now has it`,
  }),
);

export const unwritableReport = error("AV605", "The report cannot be written", (reason: string) => ({
  message: `cannot write the report: ${reason}`,
  help: "name a new file or an earlier report with `-o`, in a folder that you may write to",
}));
