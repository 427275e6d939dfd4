import type { ApiChangeKind } from "../compare/change-kinds.ts";
import type { ChangelogEntry } from "./changelog.ts";

/** The word by which the report labels a compatible change. */
export type Action = "added" | "removed" | "renamed" | "deprecated" | "changed";

// prettier-ignore
const ACTIONS: Readonly<Record<ApiChangeKind, Action>> = {
  "operation-added": "added", "parameter-added": "added", "body-added": "added", "media-type-added": "added",
  "status-added": "added", "status-carved-out": "added", "header-added": "added", "property-added": "added",
  "member-added": "added", "discriminator-value-added": "added", "enum-value-added": "added",

  "operation-removed": "removed", "parameter-removed": "removed", "body-removed": "removed",
  "media-type-removed": "removed", "status-removed": "removed", "header-removed": "removed",
  "property-removed": "removed", "member-removed": "removed", "discriminator-value-removed": "removed",
  "enum-value-removed": "removed",

  "parameter-renamed": "renamed", "header-renamed": "renamed", "property-renamed": "renamed",
  "schema-replaced": "renamed", "enum-value-replaced": "renamed",

  "became-deprecated": "deprecated",

  "base-path-changed": "changed", "operation-moved": "changed", "operation-id-changed": "changed",
  "parameter-moved": "changed", "style-changed": "changed", "media-type-changed": "changed",
  "status-changed": "changed", "status-replaced": "changed", "property-moved": "changed",
  "free-key-declared": "changed", "required-choice-changed": "changed", "discriminator-changed": "changed",
  "security-changed": "changed", "security-scheme-changed": "changed", "became-required": "changed",
  "became-optional": "changed", "deprecation-withdrawn": "changed", "access-changed": "changed",
  "type-changed": "changed", "format-changed": "changed", "nullable-changed": "changed", "default-added": "changed",
  "default-changed": "changed", "enum-changed": "changed", "minimum-changed": "changed", "maximum-changed": "changed",
  "multiple-of-changed": "changed", "min-length-changed": "changed", "max-length-changed": "changed",
  "pattern-changed": "changed", "min-items-changed": "changed", "max-items-changed": "changed",
  "unique-items-changed": "changed", "min-properties-changed": "changed", "max-properties-changed": "changed",
  "constraint-changed": "changed",
};

export const actionOf = ({ kind }: ChangelogEntry): Action => ACTIONS[kind as ApiChangeKind];
