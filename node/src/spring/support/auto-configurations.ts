import { type JavaType, qualifiedName } from "../../java/types.ts";
import type { GeneratedFile } from "../../output/generated-file.ts";
import { resourcePathOf } from "../java-file.ts";
import { isServer, type Run } from "../run.ts";

const BOOT = "org.springframework.boot";

/** The lists through which Boot finds our configuration: in the application, and in its test slices. */
export function autoConfigurationLists(configurations: readonly JavaType[], run: Run): GeneratedFile[] {
  const named = (pattern: RegExp): JavaType[] => configurations.filter(({ name }) => pattern.test(name));
  const lists: [string, readonly JavaType[]][] = [
    [`${BOOT}.autoconfigure.AutoConfiguration`, configurations],
    [`${BOOT}.test.autoconfigure.json.AutoConfigureJson`, named(/JacksonConfiguration$/)],
    [webSliceOf(run), isServer(run) ? named(/((Jackson|Web|Paging|Routing)Configuration|ValueBinding)$/) : []],
  ];
  return lists
    .filter(([, types]) => types.length > 0)
    .map(([annotation, types]) => ({
      path: resourcePathOf(`META-INF/spring/${annotation}.imports`, run),
      text: types.map((type) => `${qualifiedName(type)}\n`).join(""),
      role: "shared-lines",
    }));
}

function webSliceOf({ options: { bootVersion, reactive } }: Run): string {
  const home =
    bootVersion === 4
      ? `${reactive ? "webflux" : "webmvc"}.test.autoconfigure`
      : `test.autoconfigure.web.${reactive ? "reactive" : "servlet"}`;
  return `${BOOT}.${home}.AutoConfigureWeb${reactive ? "Flux" : "Mvc"}`;
}
