/** Well above what real contracts need, and low enough that refusing an input is quick. See docs/contracts.md. */
export const LIMITS = {
  /** All the files of a contract together. */
  megabytes: 64,
  files: 10_000,
  /** Commas and opening brackets in one file, and in YAML line ends and dashes too: what its memory grows with. */
  jsonItems: 2_000_000,
  yamlItems: 1_000_000,
  /** The values that the aliases of one file stand for. Long text counts once more for every 64 characters. */
  aliasedValues: 1_000_000,
  duplicateKeys: 100,
  nesting: 200,
  /** `$ref` to `$ref`, allOf within allOf, or a choice within a choice. */
  chain: 200,
  /** The members of one oneOf or anyOf with those of the choices in it, each counted once for every way to it. */
  alternatives: 100_000,
  /** The models within one schema, each times its depth. Nested choices can multiply them far beyond those written. */
  nestedModels: 50_000,
  versions: 500,
  /** The number of versions times the operations and models of the largest. */
  elements: 300_000,
  downloadSeconds: 8,
} as const;

export const MAX_BYTES = LIMITS.megabytes * 1024 * 1024;
