import { Imports } from "../../java/imports.ts";
import { JDK } from "../../java/jdk.ts";
import { stringLiteral } from "../../java/text.ts";
import { isClass, type JavaType, qualifiedName } from "../../java/types.ts";
import type { GeneratedFile } from "../../output/generated-file.ts";
import { resourcePathOf, sourcePathOf } from "../java-file.ts";
import { eePackageOf, jacksonPackageOf } from "../libraries.ts";
import { routingClasses } from "../routing/routing-files.ts";
import { versionPicker } from "../routing/source-documents.ts";
import { type Edition, isServer, type Run } from "../run.ts";
import type { TemplateName } from "../templates.ts";
import type { SupportClass } from "./needs.ts";
import { springdocConfiguration, springdocProperties } from "./springdoc.ts";

const TEMPLATES: Readonly<Record<SupportClass, TemplateName>> = {
  Base64Encoded: "base64-encoded",
  BinaryJson: "binary-json",
  Delimited: "delimited",
  Exploded: "exploded",
  MultipleOf: "multiple-of",
  OneOf: "one-of",
  Present: "present",
  ShapedJson: "shaped-json",
  Styled: "styled",
};

const AUTO_CONFIGURATIONS = "META-INF/spring/org.springframework.boot.autoconfigure.AutoConfiguration.imports";

/** What the APIs and models need is always written. Only the documentation's support can be switched off. */
export function supportFiles(editions: readonly Edition[], run: Run): GeneratedFile[] {
  const { needs, options, contractName } = run;
  const files = [...needs.classes].sort().map((name) => supportClass(needs.typeOf(name), TEMPLATES[name], run));
  const configurations = [...needs.autoConfigurations];
  const configure = (suffix: string, write: (type: JavaType) => GeneratedFile): void => {
    const type = needs.typeOf(`${contractName}${suffix}Configuration`);
    configurations.push(type);
    files.push(write(type));
  };

  if (needs.nullableModule) configure("Jackson", (type) => supportClass(type, "jackson-configuration", run));
  const binding = bindingView(run);
  if (isServer(run) && (binding.formats || binding.styled || binding.validates)) {
    if (binding.converts)
      files.push(supportClass(needs.typeOf("ParameterConverter"), "parameter-converter", run, binding));
    if (binding.styled) files.push(supportClass(needs.typeOf("StyledReader"), "styled-reader", run));
    if (!options.reactive)
      configure("Web", (type) =>
        supportClass(type, "web-mvc-configuration", run, { ...binding, ...enumsView(type, run) }),
      );
  }
  if (isServer(run) && options.documentationProvider === "springdoc" && options.generateApis) {
    if (isWanted("springdoc.properties", run)) files.push(springdocProperties(editions, run));
    if (isWanted(`${contractName}SpringDocConfiguration.java`, run))
      configure("SpringDoc", (type) => springdocConfiguration(type, editions, run));
  }
  for (const { name, template, view, autoConfiguration } of [
    ...routingClasses(editions, run),
    ...versionPicker(editions, run),
    ...needs.further,
  ]) {
    files.push(supportClass(needs.typeOf(name), template, run, view));
    if (autoConfiguration) configurations.push(needs.typeOf(name));
  }
  if (configurations.length === 0) return files;
  const text = configurations.map((type) => `${qualifiedName(type)}\n`).join("");
  return [...files, { path: resourcePathOf(AUTO_CONFIGURATIONS, run), text, role: "shared-lines" }];
}

export function isWanted(fileName: string, { options }: Run): boolean {
  const chosen = options.supportingFilesToGenerate;
  return options.generateSupportingFiles && (!chosen?.length || chosen.includes(fileName));
}

/** These templates are ordinary Java with their own imports, and vary only by platform. */
function supportClass(type: JavaType, template: TemplateName, run: Run, view: object = {}): GeneratedFile {
  const { options, service } = run;
  const platform = {
    ee: eePackageOf(options),
    jackson: jacksonPackageOf(options),
    jackson3: options.useJackson3,
    boot2: options.bootVersion === 2,
  };
  const text = run.templates.render(template, {
    package: type.package,
    name: type.name,
    beanPrefix: run.contractName.toLowerCase(),
    service,
    ...platform,
    ...view,
  });
  return { path: sourcePathOf(type, run), text, role: "support" };
}

function bindingView({
  needs,
  options,
}: Run): Record<
  "exploded" | "delimited" | "base64" | "converts" | "formats" | "styled" | "bindsEnums" | "validates",
  boolean
> & { apiPackage: string } {
  const [exploded, delimited, base64] = [
    needs.classes.has("Exploded"),
    needs.classes.has("Delimited"),
    needs.classes.has("Base64Encoded"),
  ];
  return {
    exploded,
    delimited,
    base64,
    converts: exploded || delimited || base64,
    formats: exploded || delimited || base64 || needs.enums.size > 0,
    styled: needs.classes.has("Styled"),
    bindsEnums: needs.enums.size > 0,
    validates: needs.validatesParameters,
    apiPackage: stringLiteral(`${options.apiPackage}.`),
  };
}

/** The enums go by their qualified names, since the template has imports of its own that they could clash with. */
function enumsView(self: JavaType, { needs }: Run): object {
  const imports = new Imports(self);
  const enums = [...needs.enums].map(([name, { valueType }]) => {
    const parsed =
      valueType.package === "java.lang"
        ? `${imports.name(valueType)}.valueOf(text)`
        : `new ${qualifiedName(valueType)}(text)`;
    return {
      type: name,
      parser: isClass(valueType, JDK.String) ? `${name}::fromValue` : `text -> ${name}.fromValue(${parsed})`,
    };
  });
  return { enums, usesDeprecated: [...needs.enums.values()].some(({ type }) => type.deprecated) };
}
