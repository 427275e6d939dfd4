import type { GeneratedFile } from "../../output/generated-file.ts";
import { routingClasses } from "../routing/routing-files.ts";
import { versionPicker } from "../routing/source-documents.ts";
import { type Edition, isServer, type Run } from "../run.ts";
import { descriptionFiles, springdocClasses, springdocProperties } from "../springdoc/springdoc.ts";
import type { TemplateName } from "../templates.ts";
import { autoConfigurationLists } from "./auto-configurations.ts";
import { clientClasses } from "./client-classes.ts";
import type { SupportClass } from "./needs.ts";
import { supportClass, type SupportClassPlan, when } from "./support-class.ts";
import { bodyConstraintsFile, webClasses } from "./web-classes.ts";

const TEMPLATES: Readonly<Record<SupportClass, TemplateName>> = {
  Base64Encoded: "base64-encoded",
  BinaryJson: "binary-json",
  CheckedBody: "checked-body",
  ContractClient: "contract-client",
  ContractEncoding: "contract-encoding",
  Delimited: "delimited",
  Exploded: "exploded",
  FormBody: "form-body",
  FormField: "form-field",
  MultipleOf: "multiple-of",
  NullableReader: "nullable-reader",
  OneOf: "one-of",
  OptionalBody: "optional-body",
  OrderedMap: "ordered-map",
  Present: "present",
  ShapedJson: "shaped-json",
  Styled: "styled",
};

/** What the APIs and models need is always written. Only the documentation's support can be switched off. */
export function supportFiles(editions: readonly Edition[], run: Run): GeneratedFile[] {
  const { needs, options, contractName } = run;
  const springdoc = isServer(run) && options.documentationProvider === "springdoc" && options.generateApis;
  const documents = springdoc && isWanted(`${contractName}SpringDocConfiguration.java`, run);
  const plans: SupportClassPlan[] = [
    ...when(needs.nullableModule, {
      name: `${contractName}JacksonConfiguration`,
      template: "jackson-configuration",
      autoConfiguration: true,
    }),
    ...(isServer(run) ? webClasses(run) : clientClasses(editions, run)),
    ...(documents ? springdocClasses(editions, run) : []),
    ...routingClasses(editions, run),
    ...versionPicker(editions, run),
    ...needs.further,
    // Last, since the classes above may ask for more of these.
    ...[...needs.classes].sort().map((name) => ({ name, template: TEMPLATES[name] })),
  ];
  const files = [...plans.map((plan) => supportClass(plan, run)), ...bodyConstraintsFile(run)];
  const configurations = [
    ...needs.autoConfigurations,
    ...plans.filter((plan) => plan.autoConfiguration).map(({ name }) => needs.typeOf(name)),
  ];
  if (documents) files.push(...descriptionFiles(editions, run));
  if (springdoc && isWanted("springdoc.properties", run)) files.push(springdocProperties(editions, run));
  return [...files, ...autoConfigurationLists(configurations, run)];
}

export function isWanted(fileName: string, { options }: Run): boolean {
  const chosen = options.supportingFilesToGenerate;
  return options.generateSupportingFiles && (!chosen?.length || chosen.includes(fileName));
}
