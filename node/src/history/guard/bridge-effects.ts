import type { ApiChangeKind } from "../compare/change-kinds.ts";

/**
 * What a change between two versions means for the bridge between them, and so which key settles it:
 *
 * - `loses`: a value has no place in the newer version, until `becomes` gives it one;
 * - `ends`: the same for an operation, a status, a media type or an enum's value;
 * - `needs-value`: the older version has no value for something, until `before` gives one;
 * - `needs-status`, `needs-enum-value`: older clients cannot read what is new, until `before` or `fallback` replaces it;
 * - `none`: no key speaks of it.
 */
export type BridgeEffect = "loses" | "ends" | "needs-value" | "needs-status" | "needs-enum-value" | "none";

// prettier-ignore
export const BRIDGE_EFFECTS: Readonly<Record<ApiChangeKind, BridgeEffect>> = {
  "parameter-removed": "loses", "property-removed": "loses", "header-removed": "loses", "body-removed": "loses",

  "operation-removed": "ends", "status-removed": "ends", "status-replaced": "ends", "media-type-removed": "ends",
  "enum-value-removed": "ends",

  "parameter-added": "needs-value", "property-added": "needs-value", "became-required": "needs-value",
  "default-added": "needs-value", "free-key-declared": "needs-value",

  "status-added": "needs-status", "status-carved-out": "needs-status",

  "enum-value-added": "needs-enum-value",

  "base-path-changed": "none", "operation-added": "none", "operation-moved": "none", "operation-id-changed": "none",
  "parameter-renamed": "none", "parameter-moved": "none", "style-changed": "none", "body-added": "none",
  "media-type-added": "none", "media-type-changed": "none", "status-changed": "none", "header-added": "none",
  "header-renamed": "none", "property-renamed": "none", "property-moved": "none", "schema-replaced": "none",
  "member-added": "none", "member-removed": "none", "required-choice-changed": "none", "discriminator-changed": "none",
  "discriminator-value-added": "none", "discriminator-value-removed": "none", "security-changed": "none",
  "security-scheme-changed": "none", "became-optional": "none", "became-deprecated": "none",
  "deprecation-withdrawn": "none", "access-changed": "none", "type-changed": "none", "format-changed": "none",
  "nullable-changed": "none", "default-changed": "none", "enum-changed": "none", "enum-value-replaced": "none",
  "minimum-changed": "none", "maximum-changed": "none", "multiple-of-changed": "none", "min-length-changed": "none",
  "max-length-changed": "none", "pattern-changed": "none", "min-items-changed": "none", "max-items-changed": "none",
  "unique-items-changed": "none", "min-properties-changed": "none", "max-properties-changed": "none",
  "constraint-changed": "none",
};
