export type Severity = "error" | "warning";

export interface Wording {
  readonly message: string;
  /** What to do about it. For a warning, also which reading was taken. */
  readonly help: string;
}

/** One kind of mistake. Its code is stable: users search for it and tools filter by it. */
export interface Rule<Details extends unknown[] = never> {
  readonly code: `AV${number}`;
  readonly severity: Severity;
  /** One line for the catalogue in the docs. */
  readonly summary: string;
  readonly describe: (...details: Details) => Wording;
  /** Whether it is a warning even under `strict`. */
  readonly exemptFromStrict?: boolean;
}

export function error<Details extends unknown[]>(
  code: Rule["code"],
  summary: string,
  describe: (...details: Details) => Wording,
): Rule<Details> {
  return { code, severity: "error", summary, describe };
}

export function warning<Details extends unknown[]>(
  code: Rule["code"],
  summary: string,
  describe: (...details: Details) => Wording,
): Rule<Details> {
  return { code, severity: "warning", summary, describe };
}

/**
 * A warning that `strict` lets pass, as it did when no marker could end it. The plain layout makes no such exception.
 */
export function strictExemptWarning<Details extends unknown[]>(
  code: Rule["code"],
  summary: string,
  describe: (...details: Details) => Wording,
): Rule<Details> {
  return { ...warning(code, summary, describe), exemptFromStrict: true };
}
