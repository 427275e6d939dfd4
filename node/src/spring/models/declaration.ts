import { type Model, modelOf, type ObjectModel, type UnionModel } from "../../api/types.ts";
import {
  type Annotation,
  annotation,
  type Attributes,
  hasAttributes,
  member,
  prose,
  source,
} from "../../java/annotations.ts";
import type { Imports } from "../../java/imports.ts";
import { JDK } from "../../java/jdk.ts";
import { clauses, filled, indented, LINE_WIDTH, withEnding } from "../../java/layout.ts";
import { javadoc } from "../../java/text.ts";
import { type JavaType, qualifiedName } from "../../java/types.ts";
import { summaryOf } from "../schemas/documentation.ts";
import { extraAnnotationTexts, extraInterfaces, unlessGiven } from "../schemas/extensions.ts";
import type { TypeView } from "../files/java-file.ts";
import { CREATOR_MODE, JACKSON, SWAGGER } from "../platform/libraries.ts";
import { hasDocAnnotations, type ModelContext } from "../context/context.ts";
import { withoutRepeatedConstructor } from "./lombok.ts";
import { objectTypeInfoOf } from "./polymorphism.ts";
import { jsonInclude } from "./property-annotations.ts";
import { rootNameAnnotations } from "./xml.ts";

/** Tells Jackson to read the whole JSON value into the creator's one argument. */
export const DELEGATING = annotation(JACKSON.JsonCreator, { mode: member(CREATOR_MODE, "DELEGATING") });

/** The Javadoc and the annotations of a model's type: `@Schema`, the caller's `own`, and those that the user adds. */
export function headOf(
  model: Model,
  own: readonly Annotation[],
  context: ModelContext,
  docs: Attributes = {},
): Omit<TypeView, "template" | "body"> {
  const { options } = context;
  const byOption = {
    object: options.additionalModelTypeAnnotations,
    enum: options.additionalEnumTypeAnnotations,
    union: options.additionalOneOfTypeAnnotations,
  };
  const added = [...byOption[model.kind], ...extraAnnotationTexts(model.extensions, "class", context)];
  // springdoc would call the schema `Petv20`. Each version has its own document, so there it can be `Pet`.
  const name = model.inline || !/^[\w.-]+$/.test(model.name) ? undefined : model.name;
  const schema = { name, description: prose(model.description), ...docs };
  return {
    javadoc: javadoc(summaryOf(model.description, context), 0),
    annotations: [
      ...(hasDocAnnotations(context) && hasAttributes(schema) ? [annotation(SWAGGER.Schema, schema)] : []),
      ...unlessGiven(own, added),
      ...(model.kind === "object" ? withoutRepeatedConstructor(added, model) : added).map(source),
    ],
  };
}

export function objectHeadOf(
  model: ObjectModel,
  context: ModelContext,
  own: readonly Annotation[] = [],
): Omit<TypeView, "template" | "body"> {
  const xml = rootNameAnnotations(model, context);
  return headOf(model, [jsonInclude("NON_NULL"), ...own, ...objectTypeInfoOf(model, context), ...xml], context);
}

export function interfacesOf(model: ObjectModel | UnionModel, context: ModelContext): JavaType[] {
  const unions = context
    .unionsOf(model)
    .filter((union) => !context.names.isMapped(union))
    .map((union) => context.names.typeOf(union));
  const serializable =
    context.options.serializableModel && !(model.kind === "object" && model.parent) ? [JDK.Serializable] : [];
  const all = [...unions, ...extraInterfaces(model.extensions, context), ...serializable];
  return [...new Map(all.map((type) => [qualifiedName(type), type])).values()];
}

export interface Sealing {
  /** `sealed `, `final ` or `non-sealed ` with the space after it, or empty. */
  readonly modifier: string;
  readonly permits: readonly JavaType[];
}

/** For `useSealed`: the model's modifier and its permitted subtypes. `within` are those nested in its own file. */
export function sealingOf(
  model: ObjectModel | UnionModel,
  context: ModelContext,
  within: readonly JavaType[] = [],
): Sealing {
  if (!context.options.useSealed) return { modifier: "", permits: [] };
  const below = model.kind === "object" ? model.children : model.members.flatMap((member) => modelOf(member) ?? []);
  const generated = below.filter((each) => each.kind !== "enum" && !context.names.isMapped(each));
  const permits = [...generated.map((each) => context.names.typeOf(each)), ...within];
  if (permits.length > 0) return { modifier: "sealed ", permits };
  const belowSealed = context.unionsOf(model).length > 0 || (model.kind === "object" && model.parent !== undefined);
  return { modifier: belowSealed ? (model.kind === "object" ? "final " : "non-sealed ") : "", permits };
}

/** The lines from `opening` to the brace: `public class A`, `extends B`, `implements C, D {`. */
export function declarationOf(
  opening: string,
  lists: Readonly<Record<string, readonly JavaType[]>>,
  imports: Imports,
): string[] {
  const print = (type: JavaType): string => imports.beforeBody(() => imports.type(type));
  const parts = Object.entries(lists).flatMap(([keyword, types]) => {
    if (types.length === 0) return [];
    const [first = "", ...rest] = filled(types.map(print), LINE_WIDTH / 6);
    return [`${keyword} ${first}`, ...indented(rest)];
  });
  return withEnding(clauses([opening, ...parts], 2), " {");
}
