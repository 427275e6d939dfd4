/** Paths are below the output folder, with forward slashes. */
export interface Changes {
  readonly written: readonly string[];
  readonly unchanged: readonly string[];
  readonly removed: readonly string[];
  /** Ignored, kept by `skipOverwrite`, or scaffolding that exists. */
  readonly skipped: readonly string[];
  /** Every file that the owner now has there, its manifest included. */
  readonly owned: readonly string[];
}
