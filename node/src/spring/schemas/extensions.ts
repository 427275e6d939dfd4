import type { Extensions } from "../../api/types.ts";
import { itemsOf, type Node, textOf } from "../../contract/node.ts";
import { unusableMapping } from "../../diagnostics/rules/spring.ts";
import { type Annotation, source } from "../../java/annotations.ts";
import type { JavaType } from "../../java/types.ts";
import { parseClass } from "../naming/mapped-types.ts";
import type { GenerationContext } from "../context/context.ts";

// These extensions are the only way for a contract to put its own Java into the output. `annotationExtensions=false`
// turns them off.

export function extraAnnotations(
  extensions: Extensions,
  place: "class" | "field" | "setter" | "operation",
  context: GenerationContext,
): Annotation[] {
  if (extensions.size === 0) return [];
  return valuesOf(extensions, `x-${place}-extra-annotation`, context).flatMap((node) => {
    const text = textOf(node)?.trim();
    return text ? source(text) : [];
  });
}

export function extraInterfaces(extensions: Extensions, context: GenerationContext): JavaType[] {
  return valuesOf(extensions, "x-implements", context).flatMap((node) => {
    const written = textOf(node) ?? "";
    const type = parseClass(written, context);
    if (!type) context.diagnostics.report(unusableMapping, node, "x-implements", written, "a Java interface");
    return type ?? [];
  });
}

function valuesOf(extensions: Extensions, key: string, { options }: GenerationContext): readonly Node[] {
  const node = options.annotationExtensions ? extensions.get(key) : undefined;
  return node === undefined || node.kind === "list" ? itemsOf(node) : [node];
}
