/** Well above what real contracts need, and low enough that refusing an input is quick. See docs/contracts.md. */
export const LIMITS = {
  /** All the files of a contract together. */
  megabytes: 64,
  files: 10_000,
  /**
   * The items in one file, counted as commas and opening brackets, and in YAML also line ends and dashes. Memory grows
   * with them.
   */
  jsonItems: 2_000_000,
  yamlItems: 1_000_000,
  /** The values that the YAML aliases of one file expand to. Every 64 characters of text count as one more. */
  aliasedValues: 1_000_000,
  duplicateKeys: 100,
  nesting: 200,
  /** The length of a chain of `$ref`s, and the depth of nested `allOf`, `oneOf` or `anyOf`. */
  chain: 200,
  /**
   * The members of a `oneOf` or `anyOf` when nested ones are expanded. A member that is reached in two ways counts
   * twice.
   */
  alternatives: 100_000,
  /**
   * The sum of the depths of all inline models in one schema. Nested `oneOf`s can yield far more models than are
   * written.
   */
  nestedModels: 50_000,
  versions: 500,
  /** The number of versions times the operations and models of the largest. */
  elements: 300_000,
  downloadSeconds: 8,
} as const;

export const MAX_BYTES = LIMITS.megabytes * 1024 * 1024;
