import { textNode } from "../../api/nodes.ts";
import { allPropertiesOf, type ObjectModel, type Property, type Schema } from "../../api/types.ts";
import { type Annotation, annotation, classOf, hasAttributes, member, prose } from "../../java/annotations.ts";
import { JDK } from "../../java/jdk.ts";
import { generic, isClass, type JavaType, nested } from "../../java/types.ts";
import { constrain, constrainWithin } from "../constraints.ts";
import { sampleOf } from "../documentation.ts";
import { javaTypeOf } from "../java-types.ts";
import { JACKSON, SWAGGER } from "../libraries.ts";
import type { PropertyNames } from "../naming/model-names.ts";
import { type Edition, hasDocAnnotations, isServer } from "../run.ts";
import { isWrapped } from "./shapes.ts";
import type { Values } from "./values.ts";
import { xmlPropertyAnnotations } from "./xml.ts";

/** A property as Java has it, in a class or a record. */
export interface JavaProperty extends Property, PropertyNames {
  readonly inherited: boolean;
  /** What the fluent method and the constructor take. */
  readonly valueType: JavaType;
  /** What the field holds: the value, or a `JsonNullable` of it. */
  readonly fieldType: JavaType;
  readonly wrapped: boolean;
}

/** The model's own properties, and then those that it inherits. */
export function javaPropertiesOf(model: ObjectModel, edition: Edition): JavaProperty[] {
  return allPropertiesOf(model).map((property, index) => {
    const names = edition.names.of(model, property.name);
    const inherited = index >= model.properties.length;
    // A refinement may narrow the limits, but the type is the parent's.
    const valueType = javaTypeOf(inherited ? declaredSchemaOf(model, property) : property.schema, edition, {
      inlineEnum: names.enumType,
    });
    const wrapped = isWrapped(property.schema, edition);
    return {
      ...property,
      ...names,
      inherited,
      valueType,
      fieldType: wrapped ? generic(JACKSON.JsonNullable, valueType) : valueType,
      wrapped,
    };
  });
}

export function declaredSchemaOf(model: ObjectModel, property: Property): Schema {
  const declared = model.properties.find(({ name }) => name === property.name);
  return declared?.schema ?? (model.parent ? declaredSchemaOf(model.parent, property) : property.schema);
}

/** The field's type with the constraints within it, and those that go before it. */
export function constraintsOf(property: JavaProperty, edition: Edition): { type: JavaType; annotations: Annotation[] } {
  const { schema, wrapped } = property;
  const constrained = constrain(schema, property.valueType, edition);
  const demanded = edition.options.useBeanValidation && isDemanded(property, edition);
  if (wrapped) {
    const payload = classOf(nested(edition.platform.Unwrapping, "Skip"));
    const present = demanded ? [annotation(edition.needs.constraint("Present"), { payload })] : [];
    return { type: constrainWithin(JACKSON.JsonNullable, constrained), annotations: present };
  }
  const notNull = demanded && !schema.nullable ? [annotation(edition.platform.NotNull)] : [];
  return { type: constrained.type, annotations: [...notNull, ...constrained.annotations] };
}

/** One class serves requests and responses, so it demands only what both must have. A server knows its side. */
function isDemanded({ required, schema }: Property, edition: Edition): boolean {
  return required && !schema.readOnly && (!schema.writeOnly || isServer(edition));
}

export function jacksonAnnotationsOf(property: JavaProperty, edition: Edition): Annotation[] {
  const { name, required, schema, wrapped, valueType } = property;
  const access =
    schema.writeOnly && isServer(edition) ? member(nested(JACKSON.JsonProperty, "Access"), "WRITE_ONLY") : undefined;
  const always = required && !schema.readOnly && !schema.writeOnly;
  const annotations = [annotation(JACKSON.JsonProperty, { value: name, required: always || undefined, access })];
  if (wrapped) edition.needs.nullableModule = true;
  if (always && schema.nullable && !wrapped) annotations.push(jsonInclude("ALWAYS"));
  if (
    edition.options.bigDecimalAsString &&
    [valueType, ...valueType.arguments].some((type) => isClass(type, JDK.BigDecimal))
  ) {
    annotations.push(annotation(JACKSON.JsonFormat, { shape: member(nested(JACKSON.JsonFormat, "Shape"), "STRING") }));
  }
  return edition.options.withXml ? [...annotations, ...xmlPropertyAnnotations(property, edition)] : annotations;
}

export function jsonInclude(when: string): Annotation {
  return annotation(JACKSON.JsonInclude, { value: member(nested(JACKSON.JsonInclude, "Include"), when) });
}

/** Jackson would read a set in any order. */
export function orderedSetAnnotations({ valueType, wrapped }: JavaProperty, edition: Edition): Annotation[] {
  if (wrapped || !isClass(valueType, JDK.Set)) return [];
  return [annotation(edition.platform.JsonDeserialize, { as: member(JDK.LinkedHashSet, "class") })];
}

/** Says only what springdoc cannot see from the type and the other annotations. */
export function docAnnotationsOf({ schema, required }: JavaProperty, edition: Edition): Annotation[] {
  if (!hasDocAnnotations(edition)) return [];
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

/** Expressions for the discriminator's values that stand for this model, the usual one first. */
export function tagsOf(model: ObjectModel, property: JavaProperty, values: Values): string[] {
  const tags = model.tags.get(property.name);
  if (!tags) return [];
  const schema = declaredSchemaOf(model, property);
  return tags.flatMap((tag) => values.of(textNode(model.place, tag), schema, property.valueType) ?? []);
}
