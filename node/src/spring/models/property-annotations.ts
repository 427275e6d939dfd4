import { enumValuesOf, modelOf, type Schema } from "../../api/types.ts";
import { inexpressible } from "../../diagnostics/rules/spring.ts";
import {
  type Annotation,
  annotation,
  type Attributes,
  classOf,
  hasAttributes,
  member,
  prose,
} from "../../java/annotations.ts";
import { JDK } from "../../java/jdk.ts";
import { isClass, type JavaType, nested } from "../../java/types.ts";
import { constrain, constrainWithin } from "../schemas/constraints.ts";
import { sampleOf } from "../schemas/documentation.ts";
import { extraAnnotationTexts, unlessGiven } from "../schemas/extensions.ts";
import { JACKSON, SPRING, SWAGGER } from "../platform/libraries.ts";
import { hasDocAnnotations, isServer, supportType, type ModelContext } from "../context/context.ts";
import { accessorTypeOf, canBeRequired, heldTypeOf, isDiscriminator, type JavaProperty } from "./properties.ts";
import { formatAnnotations, innermostTypeOf, textWriting } from "./scalar-text.ts";
import type { ModelScope } from "./scope.ts";
import { xmlPropertyAnnotations } from "./xml.ts";

/** The property's constraint annotations, and its type with those on its elements. */
export function constraintsOf(
  property: JavaProperty,
  context: ModelContext,
): { type: JavaType; annotations: Annotation[] } {
  const { schema, wrapped } = property;
  const constrained = constrain(
    schema,
    property.hasOptionalAccessors ? property.valueType : heldTypeOf(property),
    context,
    property.declaredSchema,
  );
  const required = context.options.useBeanValidation && property.required && canBeRequired(schema, context);
  if (wrapped) {
    const payload = classOf(nested(context.platform.Unwrapping, "Skip"));
    const present = required ? [annotation(supportType("Present", context), { payload })] : [];
    // A subtype may forbid the null that its parent allows.
    const notNull = context.options.useBeanValidation && !schema.nullable ? [annotation(context.platform.NotNull)] : [];
    const within = { type: constrained.type, annotations: [...notNull, ...constrained.annotations] };
    return { type: constrainWithin(JACKSON.JsonNullable, within), annotations: present };
  }
  const notNull = required && !schema.nullable ? [annotation(context.platform.NotNull)] : [];
  const all = { type: constrained.type, annotations: [...notNull, ...constrained.annotations] };
  return property.hasOptionalAccessors ? { type: constrainWithin(JDK.Optional, all), annotations: [] } : all;
}

export function jacksonAnnotationsOf(property: JavaProperty, scope: ModelScope): Annotation[] {
  const { context } = scope;
  const { name, required, schema, wrapped } = property;
  // Jackson's WRITE_ONLY is for a property that it sets in an object, and never puts into JSON.
  const isNeverSent = isServer(context)
    ? schema.writeOnly
    : schema.readOnly && context.options.omitReadOnly && !isDiscriminator(scope.model, name);
  const access = isNeverSent ? member(nested(JACKSON.JsonProperty, "Access"), "WRITE_ONLY") : undefined;
  const always = required && !schema.readOnly && !schema.writeOnly;
  const annotations = [annotation(JACKSON.JsonProperty, { value: name, required: always || undefined, access })];
  if (always && schema.nullable && !wrapped) annotations.push(jsonInclude("ALWAYS"));
  if (property.hasOptionalAccessors) annotations.push(jsonInclude("NON_ABSENT"));
  const type = accessorTypeOf(property);
  annotations.push(...writerAnnotations(schema, type, context), ...formatAnnotations(schema, type, context));
  return context.options.withXml ? [...annotations, ...xmlAnnotationsOf(property, scope)] : annotations;
}

function xmlAnnotationsOf(property: JavaProperty, { model, context }: ModelScope): Annotation[] {
  const hasWriter = property.wrapped || writerAnnotations(property.schema, property.valueType, context).length > 0;
  return xmlPropertyAnnotations(property, model, context, hasWriter);
}

/** An XML name on the getter alone would make two properties of one. */
export function setterNameOf(property: JavaProperty, scope: ModelScope): Annotation[] {
  const name = annotation(JACKSON.JsonProperty, { value: property.name });
  return scope.context.options.withXml ? [name, ...xmlAnnotationsOf(property, scope)] : [name];
}

/**
 * Lets the user's own annotations win over ours at `place`. Jackson prefers an accessor's annotation to the field's, so
 * a reader or writer on the field counts too. A record's component has those of both field and getter.
 */
export function besideExtras(
  own: readonly Annotation[],
  { schema: { extensions } }: JavaProperty,
  place: "getter" | "setter" | "component",
  context: ModelContext,
): readonly Annotation[] {
  if (extensions.size === 0) return own;
  const onField = extraAnnotationTexts(extensions, "field", context);
  const onAccessor = extraAnnotationTexts(extensions, place === "setter" ? place : "getter", context);
  const winning = place === "component" ? onField : onField.flatMap((text) => text.match(CODING) ?? []);
  return unlessGiven(own, [...winning, ...onAccessor]);
}

const CODING = /@[\w.]*\bJson(Deserialize|Serialize|Format)\b/g;

export function jsonInclude(when: string): Annotation {
  return annotation(JACKSON.JsonInclude, { value: member(nested(JACKSON.JsonInclude, "Include"), when) });
}

/** The `@JsonSerialize` of a value that Jackson would write wrongly or not at all. */
export function writerAnnotations(schema: Schema, type: JavaType, context: ModelContext): Annotation[] {
  const writer = binaryCoding(schema, type, "Writer", context) ?? textWriting(schema, type, context);
  return writer ? [annotation(context.platform.JsonSerialize, writer)] : [];
}

/**
 * The `@JsonDeserialize` of a setter or a record component, where Jackson would read the value wrongly: it loses a
 * set's order, takes a blank string in a `JsonNullable` for an absent one, and cannot read a `Resource`.
 */
export function readingAnnotationsOf(property: JavaProperty, context: ModelContext): Annotation[] {
  const ordered = !property.wrapped && isClass(property.valueType, JDK.Set);
  const keepsBlank = property.wrapped && !isClass(property.valueType, JDK.String) && mayBeBlank(property.schema);
  const attributes = {
    using: keepsBlank ? classOf(supportType("NullableReader", context)) : undefined,
    as: ordered ? classOf(JDK.LinkedHashSet) : undefined,
    ...binaryCoding(property.schema, accessorTypeOf(property), "Reader", context),
  };
  return hasAttributes(attributes) ? [annotation(context.platform.JsonDeserialize, attributes)] : [];
}

function mayBeBlank(schema: Schema): boolean {
  const model = modelOf(schema);
  if (model?.kind === "union") return model.members.some((each) => each.type.kind === "string" || mayBeBlank(each));
  if (schema.type.kind === "string" && /^(byte|uri)$/.test(schema.type.format ?? "")) return true;
  return schema.type.kind === "any" || enumValuesOf(schema)?.some(({ text }) => text.trim() === "") === true;
}

/**
 * The attributes with which `@JsonDeserialize` or `@JsonSerialize` turns a `Resource` from or into Base64. They can
 * reach a value or the elements of a list or map, but nothing deeper.
 */
export function binaryCoding(
  { place }: Schema,
  declared: JavaType,
  coder: "Reader" | "Writer",
  context: ModelContext,
): Attributes | undefined {
  const { type, depth } = innermostTypeOf(declared);
  if (!isClass(type, SPRING.Resource)) return undefined;
  if (depth <= 1)
    return { [depth === 0 ? "using" : "contentUsing"]: classOf(nested(supportType("BinaryJson", context), coder)) };
  const what = "these raw bytes lie within nested containers";
  context.diagnostics.report(inexpressible, place, what, "JSON cannot carry them", "use `format: byte`");
  return undefined;
}

/** The `@Schema` of a property, with only what springdoc cannot tell from its type and its other annotations. */
export function docAnnotationsOf({ schema, required }: JavaProperty, context: ModelContext): Annotation[] {
  if (!hasDocAnnotations(context)) return [];
  const { type, readOnly, writeOnly } = schema;
  const access = readOnly ? "READ_ONLY" : writeOnly ? "WRITE_ONLY" : undefined;
  const format =
    type.kind === "string" && !/^(date|date-time|uuid|uri|byte)$/.test(type.format ?? "") ? type.format : undefined;
  const attributes = {
    description: prose(schema.description),
    format,
    example: sampleOf(schema.example),
    defaultValue: sampleOf(schema.default),
    nullable: (schema.nullable && type.kind !== "any") || undefined,
    accessMode: access && member(nested(SWAGGER.Schema, "AccessMode"), access),
    requiredMode: required && access ? member(nested(SWAGGER.Schema, "RequiredMode"), "REQUIRED") : undefined,
  };
  return hasAttributes(attributes) ? [annotation(SWAGGER.Schema, attributes)] : [];
}
