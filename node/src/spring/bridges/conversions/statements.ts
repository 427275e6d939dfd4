import type { Imports } from "../../../java/imports.ts";
import type { JavaType } from "../../../java/types.ts";
import type { GenerationContext } from "../../context/context.ts";

/** `if (source instanceof Type value) { return <result>; }` */
export function whenInstance(
  type: JavaType,
  result: (value: string) => string,
  imports: Imports,
  context: GenerationContext,
): string[] {
  const name = imports.name(type);
  // Code for Boot 2 is Java 8, which has no patterns.
  const [binding, value] = context.options.bootVersion === 2 ? ["", `((${name}) source)`] : [" value", "value"];
  return [
    `if (source instanceof ${name}${binding}) {`,
    `  return ${result(value).replace(/\(\((\([\w.$]+\) source)\)\)/, "($1)")};`,
    "}",
  ];
}

export const RETURN_NULL_FOR_NULL = ["if (source == null) {", "  return null;", "}"];
