import { foldLongLines } from "../../java/fold.ts";
import { Imports } from "../../java/imports.ts";
import type { GeneratedFile } from "../../output/generated-file.ts";
import { sourcePathOf } from "./java-file.ts";
import { eePackageOf, jacksonPackageOf } from "../platform/libraries.ts";
import { type GenerationContext, supportType } from "../context/context.ts";
import type { TemplateName } from "../templates/templates.ts";

/** A class whose template is ordinary Java with its own imports. */
export interface SupportClassPlan {
  readonly name: string;
  readonly template: TemplateName;
  readonly view?: object;
  /** Where the class names generated types, which its template imports through `further-imports`. */
  readonly viewWith?: (imports: Imports) => object;
  readonly autoConfiguration?: boolean;
}

export function when(wanted: boolean, ...plans: SupportClassPlan[]): SupportClassPlan[] {
  return wanted ? plans : [];
}

export function supportClass(
  { name, template, view, viewWith }: SupportClassPlan,
  context: GenerationContext,
): GeneratedFile {
  const { options, templates } = context;
  const type = supportType(name, context);
  const imports = new Imports(type);
  if (viewWith) imports.reserve(templates.classNamesIn(template));
  const jackson = jacksonPackageOf(options);
  const text = templates.render(template, {
    package: type.package,
    name,
    beanPrefix: context.contractName.toLowerCase(),
    ee: eePackageOf(options),
    jackson,
    jackson3: options.useJackson3,
    // Boot 4 has a bean for each of Jackson 3's formats.
    mapper: options.useJackson3 ? "JsonMapper" : "ObjectMapper",
    mapperClass: `${jackson}.databind.${options.useJackson3 ? "json.JsonMapper" : "ObjectMapper"}`,
    boot2: options.bootVersion === 2,
    boot4: options.bootVersion === 4,
    reactive: options.reactive,
    ...view,
    ...viewWith?.(imports),
    imports: imports.names,
    usesDeprecated: imports.usesDeprecated,
  });
  return { path: sourcePathOf(type, context), text: foldLongLines(withUsedImports(text)), role: "support" };
}

/** Lets a template list all that any of its sections may need. */
function withUsedImports(text: string): string {
  return text.replace(/^(?:import [\w.]+;\n)+\n?/m, (block, offset: number) => {
    const code = text.slice(offset + block.length).replace(/\/\*\*[^]*?\*\//g, (comment) => linksIn(comment));
    const words = new Set(code.match(/\w+/g));
    const used = block.split("\n").filter((line) => words.has(/(\w+);$/.exec(line)?.[1] ?? ""));
    const sorted = [...new Set(used)].map((line) => line.slice(0, -1)).sort();
    return sorted.length > 0 ? `${sorted.join(";\n")};\n\n` : "";
  });
}

function linksIn(comment: string): string {
  return comment.match(/\{@link [^}]*\}/g)?.join(" ") ?? "";
}
