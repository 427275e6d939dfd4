import { annotationLines } from "../../java/annotations.ts";
import type { Imports } from "../../java/imports.ts";
import { JDK } from "../../java/jdk.ts";
import { enclosed } from "../../java/layout.ts";
import { stringLiteral } from "../../java/text.ts";
import { isClass, simpleName } from "../../java/types.ts";
import type { GeneratedFile } from "../../output/generated-file.ts";
import { javaFile } from "../files/java-file.ts";
import { type SupportContext, supportType } from "../context/context.ts";
import { bodyFormatClasses } from "./body-classes.ts";
import type { ParameterEnum } from "../context/needs.ts";
import { type SupportClassPlan, when } from "../files/support-class.ts";

/** What makes a server bind and check requests as the contract says. Most of it serves both web stacks. */
export function webClasses(context: SupportContext): SupportClassPlan[] {
  const { needs, options, contractName } = context;
  const { reactive } = options;
  const has = needs.classes.has.bind(needs.classes);
  const conversions = { exploded: has("Exploded"), delimited: has("Delimited"), base64: has("Base64Encoded") };
  const converts = Object.values(conversions).includes(true);
  const valueBinding = needs.enums.size + needs.base64Names.size > 0 && `${contractName}ValueBinding`;
  const view = {
    converts,
    valueBinding,
    formats: converts || valueBinding !== false,
    styled: has("Styled"),
    encodes: has("ContractEncoding"),
    usesJson: has("Styled") || has("ContractEncoding"),
    orderedParts: !reactive && needs.bodyFormats.has("PartsFormat"),
    forms: has("FormBody"),
    optionalBodies: has("OptionalBody"),
    checksBodies: has("CheckedBody"),
    validates: needs.validatesParameters,
  };
  const stack = reactive ? "webflux" : "mvc";
  return [
    ...when(Object.values(view).some(Boolean), {
      name: `${contractName}WebConfiguration`,
      template: reactive ? "webflux-configuration" : "web-mvc-configuration",
      view,
      autoConfiguration: true,
    }),
    ...when(valueBinding !== false, {
      name: String(valueBinding),
      template: "value-binding",
      viewWith: (imports) => ({
        parsers: [
          ...[...needs.enums.values()].flatMap((each) => parserOf(each, imports)),
          ...Array.from(needs.base64Names, (name) => `BASE64_NAMES.add(${stringLiteral(name)});`),
        ],
      }),
      autoConfiguration: true,
    }),
    ...when(needs.paging, {
      name: `${contractName}PagingConfiguration`,
      template: "paging-configuration",
      view: { resolver: `${reactive ? "Reactive" : ""}PageableHandlerMethodArgumentResolver` },
      autoConfiguration: true,
    }),
    ...when(converts, { name: "ParameterConverter", template: "parameter-converter", view: conversions }),
    ...when(view.usesJson, { name: "Json", template: "json" }),
    ...when(
      view.styled,
      { name: "StyledReader", template: "styled-reader" },
      { name: "StyledResolver", template: `styled-resolver-${stack}` },
    ),
    ...when(view.forms, { name: "FormAdapter", template: "form-adapter", view: { styled: view.styled } }),
    ...when(view.checksBodies, { name: "BodyChecker", template: "body-checker" }),
    ...when(view.validates, {
      name: "InvalidParameters",
      template: "invalid-parameters",
      view: { apiPackage: stringLiteral(`${options.apiPackage}.`) },
    }),
    ...when(
      view.encodes,
      ...bodyFormatClasses(context),
      reactive
        ? { name: "ServerBodyCodecs", template: "server-body-codecs" }
        : { name: "ServerBodyConverter", template: "server-body-converter" },
    ),
    ...when(view.orderedParts, { name: "OrderedPartsResolver", template: "ordered-parts-resolver" }),
  ];
}

function parserOf({ type, valueType }: ParameterEnum, imports: Imports): string[] {
  const name = imports.name(type);
  const value = (): string =>
    valueType.package === "java.lang" ? `${valueType.name}.valueOf(text)` : `new ${imports.name(valueType)}(text)`;
  const parser = isClass(valueType, JDK.String) ? `${name}::fromValue` : `text -> ${name}.fromValue(${value()})`;
  return enclosed("parse(", [`${name}.class`, parser], ");", 4);
}

export function bodyConstraintsFile(context: SupportContext): GeneratedFile[] {
  const { bodyChecks } = context.needs;
  if (bodyChecks.length === 0) return [];
  const file = javaFile(supportType("BodyConstraints", context), "support", context, (imports) => {
    imports.reserve(bodyChecks.map(({ holder }) => simpleName(holder)));
    const holders = bodyChecks.map(({ holder, type, annotations }) => ({
      name: simpleName(holder),
      field: [...annotationLines(annotations, imports, 4), `${imports.type(type)} body;`],
    }));
    return {
      template: "body-constraints",
      javadoc: ["/** The constraints of each {@link CheckedBody} operation's body. */"],
      annotations: [],
      body: { holders },
    };
  });
  return [file];
}
