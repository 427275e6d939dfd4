import type { Diagnostics } from "../../diagnostics/diagnostics.ts";
import type { Options } from "../../options/options.ts";

/** All that choosing a name takes: the user's mappings, and where to report one that is unusable. */
export interface NamingContext {
  readonly options: Options;
  readonly diagnostics: Diagnostics;
}
