import type { Api, SecurityScheme } from "../../api/api.ts";
import type { Model, ObjectModel, UnionModel } from "../../api/types.ts";
import type { Diagnostics } from "../../diagnostics/diagnostics.ts";
import type { JavaType } from "../../java/types.ts";
import type { Options } from "../../options/options.ts";
import type { Platform } from "../platform/libraries.ts";
import type { ModelNames } from "../naming/model-names.ts";
import type { VersionSuffix } from "../naming/version-suffix.ts";
import type { Needs } from "./needs.ts";
import type { Templates } from "../templates/templates.ts";

/** What every builder of a file is given. It is the same for all versions. */
export interface GenerationContext {
  readonly options: Options;
  readonly platform: Platform;
  readonly templates: Templates;
  readonly diagnostics: Diagnostics;
  /** The service's name as it stands in property keys: `parcelDepot`. */
  readonly service: string;
  /** The same as a part of class names: `ParcelDepot`. */
  readonly contractName: string;
  /** Where the support classes go. Each contract in an application needs its own. */
  readonly supportPackage: string;
  /**
   * Whether this is the plain layout and the contract has no markers. Nothing that is generated then says a version.
   */
  readonly unversioned: boolean;
  /** Of all the contract's versions, oldest first, also those that the option `versions` leaves out. */
  readonly versionNames: readonly string[];
  /** Each security scheme as the newest version that has it defines it. */
  readonly securitySchemes: ReadonlyMap<string, SecurityScheme>;
  /** Whether a generated filter determines the version of each request. */
  readonly routed: boolean;
  readonly timestamp: string | undefined;
}

/** What the code that chooses support classes is given, after the models, APIs and bridges are built. */
export interface SupportContext extends GenerationContext {
  readonly needs: Needs;
}

/**
 * What the builders of a model's file are given. It tells them nothing else of the version, so that `Reprints` can use
 * the file for the next one.
 */
export interface ModelContext extends GenerationContext {
  readonly names: ModelNames;
  /** The unions whose interfaces a model's class implements. A shared class has those of all its versions. */
  readonly unionsOf: (model: ObjectModel | UnionModel) => readonly UnionModel[];
  readonly patchRoleOf: (model: Model) => PatchRole;
  /** With `withXml`: whether any operation has a body in XML. */
  readonly hasXmlBody: boolean;
}

/** What the builders of one version's files are given. */
export interface VersionContext extends ModelContext {
  readonly api: Api;
  /** The version as a part of a Java name: `v20` for 2.0, or `V2` in the plain layout. */
  readonly label: VersionSuffix;
  /** The version as a part of a package's name: `v2_0`. */
  readonly segment: string;
  /**
   * What is appended to the names of its classes and methods: `label`, or nothing if each version has its own packages
   * or this is the newest in the plain layout.
   */
  readonly suffix: VersionSuffix;
  readonly apiPackage: string;
  /** The models whose classes this version writes: all but those that it shares with another that writes them. */
  readonly models: readonly Model[];
}

/** Whether a model's class is `only` a part of merge patches, or `also` one beside its other uses. */
export type PatchRole = "none" | "only" | "also";

export function isPlainLayout({ options }: Pick<GenerationContext, "options">): boolean {
  return options.versionLayout === "plain";
}

export function isServer({ options }: GenerationContext): boolean {
  return options.library === "spring-boot";
}

export function hasDocAnnotations({ options }: GenerationContext): boolean {
  return options.annotationLibrary === "swagger2";
}

/** A class in the support package, such as `ApiVersion`. */
export function supportType(name: string, { supportPackage }: GenerationContext): JavaType {
  return { package: supportPackage, name, arguments: [] };
}

export function feignConfigurationOf(context: GenerationContext): JavaType {
  return supportType(`${context.contractName}FeignConfiguration`, context);
}
