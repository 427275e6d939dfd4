import { qualifiedName } from "../../java/types.ts";
import type { GenerationContext } from "../context/context.ts";
import type { ApiNeeds, Needs } from "../context/needs.ts";
import { classesIn, type JavaFile } from "../files/java-file.ts";
import { JACKSON, SPRING } from "../platform/libraries.ts";

/** Joins what the APIs say that they need with what follows from the classes that the files refer to. */
export function collectNeeds(files: readonly JavaFile[], ofApis: ApiNeeds, context: GenerationContext): Needs {
  const references = new Set<string>();
  for (const file of files) for (const name of file.references) references.add(name);
  const nullable = qualifiedName(JACKSON.JsonNullable);
  return {
    ...ofApis,
    classes: new Set([...ofApis.classes, ...classesIn(context.supportPackage, references)]),
    springDataTypes: classesIn(SPRING.Pageable.package, references).length > 0,
    nullableModule: files.some((file) => file.role === "model" && file.references.includes(nullable)),
  };
}
