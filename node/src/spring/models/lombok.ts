import { lineageOf, type ObjectModel } from "../../api/types.ts";
import { type Annotation, source } from "../../java/annotations.ts";
import type { ModelContext } from "../context/context.ts";
import { extraAnnotationTexts } from "../schemas/extensions.ts";

/** What Lombok writes into a class, by the annotations that the user has put on it. */
export interface Lombok {
  /** `@RequiredArgsConstructor` writes this one too, since no field of a model is required in Lombok's sense. */
  readonly noArgsConstructor: boolean;
  /** Of the class's own fields. */
  readonly allArgsConstructor: boolean;
  /** A builder ignores a field's start value, unless the field is `@Builder.Default`. */
  readonly builder: boolean;
  /** Whether the builder sets inherited fields too. */
  readonly superBuilder: boolean;
  /** The annotations that those of the user need beside them. */
  readonly completion: readonly Annotation[];
}

export const BUILDER_DEFAULT = "@lombok.Builder.Default";

const NONE: Lombok = {
  noArgsConstructor: false,
  allArgsConstructor: false,
  builder: false,
  superBuilder: false,
  completion: [],
};

export function lombokOf(model: ObjectModel, context: ModelContext): Lombok {
  const added = [
    ...context.options.additionalModelTypeAnnotations,
    ...extraAnnotationTexts(model.extensions, "class", context),
  ];
  if (added.length === 0) return NONE;
  const names = new Set(Array.from(added.join(" ").matchAll(/@lombok\.(?:experimental\.)?(\w+)/g), ([, name]) => name));
  if (names.size === 0) return NONE;
  const hasFields = model.properties.length > 0;
  const allArgs = names.has("AllArgsConstructor");
  const noArgs = names.has("NoArgsConstructor") || names.has("RequiredArgsConstructor") || (allArgs && !hasFields);
  const builder = names.has("Builder") || names.has("SuperBuilder");
  // `@Builder` calls a constructor of all fields, and writes none if the class has any constructor.
  const needsAllArgs = names.has("Builder") && !allArgs && hasFields;
  return {
    noArgsConstructor: noArgs || builder,
    allArgsConstructor: hasFields && (allArgs || needsAllArgs),
    builder,
    superBuilder: names.has("SuperBuilder"),
    completion: [
      // Only Lombok's own constructors give a `@Builder.Default` field its start value.
      ...(builder && !noArgs ? [source("@lombok.NoArgsConstructor")] : []),
      ...(needsAllArgs ? [source("@lombok.AllArgsConstructor")] : []),
    ],
  };
}

/** Whether Lombok writes a constructor of the class or of one of its parents. */
export function hasLombokConstructors(model: ObjectModel, context: ModelContext): boolean {
  return lineageOf(model).some((each) => {
    const { noArgsConstructor, allArgsConstructor } = lombokOf(each, context);
    return noArgsConstructor || allArgsConstructor;
  });
}

/** In a class without fields, `@AllArgsConstructor` would write the constructor of `@NoArgsConstructor` again. */
export function withoutRepeatedConstructor(added: readonly string[], model: ObjectModel): readonly string[] {
  if (model.properties.length > 0 || !added.some((each) => /@lombok\.(No|Required)ArgsConstructor/.test(each)))
    return added;
  return added.map((each) => each.replace(/@lombok\.AllArgsConstructor(\([^)]*\))?/, "").trim()).filter(Boolean);
}
