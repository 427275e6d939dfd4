import { memoized } from "../../caching/memoized.ts";
import { type Annotation, annotation, annotationLines } from "../../java/annotations.ts";
import { foldLongLines } from "../../java/fold.ts";
import { Imports } from "../../java/imports.ts";
import { JDK } from "../../java/jdk.ts";
import type { JavaType } from "../../java/types.ts";
import { JSPECIFY } from "../../java/jspecify.ts";
import type { FileRole, GeneratedFile } from "../../output/generated-file.ts";
import type { GenerationContext } from "../context/context.ts";
import type { TemplateName } from "../templates/templates.ts";

/**
 * What a builder returns for a file's top-level type. `javaFile` adds the imports and the annotations that every type
 * gets.
 */
export interface TypeView {
  readonly template: TemplateName;
  readonly javadoc: readonly string[];
  readonly annotations: readonly Annotation[];
  /** The names for its `@SuppressWarnings`. "deprecation" is added where it is needed. */
  readonly suppress?: readonly string[];
  readonly body: object;
}

export interface JavaFile extends GeneratedFile {
  /**
   * The qualified names of the other classes that the file names. The support classes that it needs are among them,
   * but a version's own classes may be left out.
   */
  readonly references: readonly string[];
}

export function javaFile(
  type: JavaType,
  role: FileRole,
  context: GenerationContext,
  build: (imports: Imports) => TypeView,
): JavaFile {
  const imports = new Imports(type, context.options.bootVersion === 2);
  const view = build(imports);
  const annotations = imports.beforeBody(() => annotationLines(view.annotations, imports, 0));
  const suppress = [...(imports.usesDeprecated && !type.deprecated ? ["deprecation"] : []), ...(view.suppress ?? [])];
  const standard = [
    ...(type.deprecated ? [annotation(JDK.Deprecated)] : []),
    ...(suppress.length > 0 ? [annotation(JDK.SuppressWarnings, { value: suppress })] : []),
    ...(context.options.useJspecify ? [annotation(JSPECIFY.NullMarked)] : []),
    annotation(context.platform.Generated, { value: "spring-av", date: context.timestamp }),
  ];
  const head = [...view.javadoc, ...annotations, ...annotationLines(standard, imports, 0)];
  const text = context.templates.render(view.template, view.body, {
    package: type.package,
    imports: imports.names,
    head,
  });
  return { path: sourcePathOf(type, context), text: foldLongLines(text), role, references: imports.references };
}

/** The simple names of the references that lie directly in the package. */
export function classesIn(packageName: string, references: Iterable<string>): string[] {
  const prefix = `${packageName}.`;
  return [...references]
    .filter((name) => name.startsWith(prefix) && !name.includes(".", prefix.length))
    .map((name) => name.slice(prefix.length));
}

export function sourcePathOf(type: JavaType, { options }: GenerationContext): string {
  return below(options.sourceFolder, `${folderOf(type.package)}/${type.name}.java`);
}

const folderOf = memoized((name) => name.replaceAll(".", "/"));

export function resourcePathOf(name: string, { options }: GenerationContext): string {
  return below(options.resourceFolder, name);
}

function below(folder: string, path: string): string {
  return folder === "" || folder === "." ? path : `${folder}/${path}`;
}
