import type { Extensions } from "../api/types.ts";
import { itemsOf, type Node, textOf } from "../contract/node.ts";
import { unusableMapping } from "../diagnostics/rules/spring.ts";
import { type Annotation, source } from "../java/annotations.ts";
import type { JavaType } from "../java/types.ts";
import { parseClass } from "./mapped-types.ts";
import type { Run } from "./run.ts";

// The only ways for a contract to put Java of its own into the output. `annotationExtensions=false` closes them.

export function extraAnnotations(
  extensions: Extensions,
  place: "class" | "field" | "setter" | "operation",
  run: Run,
): Annotation[] {
  if (extensions.size === 0) return [];
  return valuesOf(extensions, `x-${place}-extra-annotation`, run).flatMap((node) => {
    const text = textOf(node)?.trim();
    return text ? source(text) : [];
  });
}

export function extraInterfaces(extensions: Extensions, run: Run): JavaType[] {
  return valuesOf(extensions, "x-implements", run).flatMap((node) => {
    const written = textOf(node) ?? "";
    const type = parseClass(written, run);
    if (!type) run.diagnostics.report(unusableMapping, node, "x-implements", written, "a Java interface");
    return type ?? [];
  });
}

function valuesOf(extensions: Extensions, key: string, { options }: Run): readonly Node[] {
  const node = options.annotationExtensions ? extensions.get(key) : undefined;
  return node === undefined || node.kind === "list" ? itemsOf(node) : [node];
}
