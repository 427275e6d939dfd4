import type { Api } from "../api/api.ts";
import type { Model } from "../api/types.ts";
import type { Diagnostics } from "../diagnostics/diagnostics.ts";
import type { Options } from "../options/options.ts";
import type { KnownArguments } from "./apis/known-arguments.ts";
import type { Platform } from "./libraries.ts";
import type { KnownMembers } from "./models/members.ts";
import type { ModelNames } from "./naming/model-names.ts";
import type { VersionSuffix } from "./naming/version-suffix.ts";
import type { Needs } from "./support/needs.ts";
import type { Templates } from "./templates.ts";

/** What every file of one generation has at hand. */
export interface Run {
  readonly options: Options;
  readonly platform: Platform;
  readonly templates: Templates;
  readonly needs: Needs;
  readonly members: KnownMembers;
  readonly arguments: KnownArguments;
  readonly diagnostics: Diagnostics;
  /** The service's name as it stands in property keys: `parcelDepot`. */
  readonly service: string;
  /** The same as a part of class names: `ParcelDepot`. */
  readonly contractName: string;
  /** Whether a generated filter settles each request's version. */
  readonly routed: boolean;
  readonly timestamp: string | undefined;
}

/** A run, as one version sees it. */
export interface Edition extends Run {
  readonly api: Api;
  /** Tells this version from the others within a name: `v20`. */
  readonly label: VersionSuffix;
  /** The same as a part of a package's name: `v2_0`. */
  readonly segment: string;
  /** What its types and methods carry: the label, or nothing where it has its own packages. */
  readonly suffix: VersionSuffix;
  readonly apiPackage: string;
  /** The models whose classes this version writes: all but those that it shares with an earlier one. */
  readonly models: readonly Model[];
  readonly names: ModelNames;
}

export function isServer({ options }: Run): boolean {
  return options.library === "spring-boot";
}

export function hasDocAnnotations({ options }: Run): boolean {
  return options.annotationLibrary === "swagger2";
}
