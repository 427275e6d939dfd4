import { inflateSync } from "node:zlib";
import PACKED from "spring-av:runtime-sources";

/** A folder of java-shim/runtime/src/main, such as `routing` or `jackson3`. */
export interface SourceSet {
  readonly name: string;
  readonly classes: readonly string[];
  sourceOf(className: string): string;
}

/** A set is unpacked when one of its classes is first needed. */
export const SOURCE_SETS: readonly SourceSet[] = Object.entries(PACKED).map(([name, { names, texts }]) => {
  let sources: string[] | undefined;
  return {
    name,
    classes: names,
    sourceOf(className) {
      sources ??= inflateSync(Buffer.from(texts, "base64")).toString().split("\0");
      return sources[names.indexOf(className)] ?? "";
    },
  };
});
