import type { Schema } from "../../api/types.ts";
import { JDK } from "../../java/jdk.ts";
import { isClass, type JavaType } from "../../java/types.ts";
import type { VersionContext } from "../context/context.ts";
import { javaTypeOf } from "./java-types.ts";

/**
 * For `generateAliasAsModel`: the class of a list or map that has a name under `components`, such as
 * `Pets extends ArrayList<Pet>`.
 */
export function aliasClassOf(schema: Schema, context: VersionContext): JavaType | undefined {
  if (!context.options.generateAliasAsModel || schema.alias === undefined) return undefined;
  // A use that adds limits of its own is another type than the component.
  if (context.api.components.get(schema.alias)?.type !== schema.type) return undefined;
  const type = javaTypeOf(schema, context);
  const isCollection = [JDK.List, JDK.Set, JDK.Map].some((each) => isClass(type, each));
  return isCollection ? context.names.aliasClass(schema.alias) : undefined;
}

/** The type of a request's or a response's body. In WebFlux a list is a `Flux` of its items, so it has no class. */
export function bodyTypeOf(schema: Schema, context: VersionContext): JavaType {
  return (context.options.reactive ? undefined : aliasClassOf(schema, context)) ?? javaTypeOf(schema, context);
}
