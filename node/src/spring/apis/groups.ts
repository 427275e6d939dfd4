import type { Operation } from "../../api/api.ts";
import { IMPLICITLY_IMPORTED } from "../../java/jdk.ts";
import { asciiOnly, lowerFirst, NameScope, withinFileName } from "../../java/names.ts";
import { type JavaType, javaType } from "../../java/types.ts";
import { withVersion } from "../naming/version-suffix.ts";
import { pascalCase, tagCase } from "../naming/words.ts";
import type { Edition, Run } from "../run.ts";
import { type Handler, handlersOf } from "./handlers.ts";
import { isRoutable, reportClashingRoutes } from "./routes.ts";

/** The operations of one API type. */
export interface ApiGroup {
  readonly type: JavaType;
  /** The type's name without its suffix, with and without the version. */
  readonly aliases: readonly string[];
  /** Names a Feign client and its properties: `petv1.0`, or the tag. */
  readonly key: string;
  /** The newest version that has one of its operations. */
  readonly edition: Edition;
  readonly handlers: readonly Handler[];
}

/** One group for each first path segment and version or, with `useTags`, for each tag across all versions. */
export function groupOperations(editions: readonly Edition[], run: Run): ApiGroup[] {
  const groups = new Map<string, ApiGroup & { edition: Edition; handlers: Handler[]; methods: NameScope }>();
  for (const edition of editions) {
    const operations = edition.api.operations.filter((operation) => isRoutable(operation, edition));
    reportClashingRoutes(operations, edition);
    for (const operation of operations) {
      const { stem, plain, key } = run.options.useTags ? byTag(operation) : byPath(operation, edition);
      // Names that differ in case alone would be one file on most laptops, so they are one API everywhere.
      let group = groups.get(stem.toLowerCase());
      if (!group) {
        group = {
          type: apiType(stem, run),
          aliases: [stem, plain],
          key,
          edition,
          handlers: [],
          methods: new NameScope(),
        };
        groups.set(stem.toLowerCase(), group);
      }
      group.edition = edition;
      group.handlers.push(...handlersOf(operation, edition, group.methods));
    }
  }
  return [...groups.values()];
}

interface Naming {
  readonly stem: string;
  readonly plain: string;
  readonly key: string;
}

function byTag({ tags: [tag = ""] }: Operation): Naming {
  const stem = tagCase(asciiOnly(tag)) || "Default";
  return { stem, plain: tag, key: lowerFirst(stem) };
}

function byPath({ path }: Operation, { suffix, api }: Edition): Naming {
  const segment = asciiOnly(path.split("/")[1] ?? "");
  const key = `${lowerFirst(pascalCase(segment))}v${api.version.name}`;
  return { stem: withVersion(segment, suffix), plain: pascalCase(segment), key };
}

function apiType(stem: string, { options }: Run): JavaType {
  const name = withinFileName(stem + options.apiNameSuffix);
  return javaType(`${options.apiPackage}.${/^\d/.test(name) || IMPLICITLY_IMPORTED.has(name) ? "Class" : ""}${name}`);
}
