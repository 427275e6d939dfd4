import type { Diagnostics } from "../diagnostics/diagnostics.ts";
import type { Snapshot } from "../versions/snapshot.ts";
import type { DialectTraits } from "./dialect-traits.ts";
import type { SchemaReader, SharedWork } from "./schemas/schema-reader.ts";

/** What every step of reading one snapshot has at hand. */
export interface Reading {
  readonly snapshot: Snapshot;
  readonly dialect: DialectTraits;
  readonly schemas: SchemaReader;
  readonly parameters: SharedWork["parameters"];
  readonly diagnostics: Diagnostics;
}
