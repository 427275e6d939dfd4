import { additionalOf, type ObjectModel } from "../../api/types.ts";
import { annotation, annotationLines, printAnnotation } from "../../java/annotations.ts";
import type { Imports } from "../../java/imports.ts";
import { JDK } from "../../java/jdk.ts";
import { commaSeparated, enclosed, indented, withEnding } from "../../java/layout.ts";
import { javadoc } from "../../java/text.ts";
import { generic, type JavaType, simpleName } from "../../java/types.ts";
import { constrain } from "../constraints.ts";
import { summaryOf } from "../documentation.ts";
import { extraAnnotations } from "../extensions.ts";
import type { TypeView } from "../java-file.ts";
import { javaTypeOf } from "../java-types.ts";
import { JACKSON } from "../libraries.ts";
import type { Edition } from "../run.ts";
import { nestedNamesOf, objectAnnotationsOf } from "./class.ts";
import { fieldValueOf } from "./constructors.ts";
import { declarationOf, headOf, interfacesOf, sealingOf } from "./declaration.ts";
import { nestedEnums } from "./enum.ts";
import { isSecret, objectMethods } from "./object-methods.ts";
import {
  constraintsOf,
  declaredSchemaOf,
  docAnnotationsOf,
  jacksonAnnotationsOf,
  type JavaProperty,
  javaPropertiesOf,
  orderedSetAnnotations,
  tagsOf,
} from "./properties.ts";
import { BASE_RECORD, instanceTypeOf } from "./shapes.ts";
import { implementationOf, Values } from "./values.ts";

/** A model as a record. Nothing extends a record, so a parent is an interface, with a record within for itself. */
export function recordView(model: ObjectModel, edition: Edition, imports: Imports): TypeView {
  const properties = javaPropertiesOf(model, edition);
  imports.reserve([...properties.flatMap(nestedNamesOf), BASE_RECORD, "Builder"]);
  const supertypes = [...(model.parent ? [edition.names.typeOf(model.parent)] : []), ...interfacesOf(model, edition)];
  const head = headOf(model, objectAnnotationsOf(model, edition), edition);
  const enums = nestedEnums(properties, edition, imports);
  if (model.children.length === 0) {
    return {
      template: "record",
      ...head,
      body: { ...recordBody(model, properties, supertypes, edition, imports), enums },
    };
  }
  const { modifier, permits } = sealingOf(model, edition, [instanceTypeOf(model, edition)]);
  const body = {
    declaration: declarationOf(
      `public ${modifier}interface ${imports.self.name}`,
      { extends: supertypes, permits },
      imports,
    ),
    enums,
    accessors: properties
      .filter(({ inherited }) => !inherited)
      .map(({ field, fieldType, schema }) => ({
        javadoc: javadoc(summaryOf(schema.description, edition), 2),
        type: imports.type(fieldType),
        field,
      })),
    base: { ...recordBody(model, properties, [imports.self], edition, imports), enums: [] },
  };
  return { template: "record-parent", ...head, body };
}

function recordBody(
  model: ObjectModel,
  properties: readonly JavaProperty[],
  supertypes: readonly JavaType[],
  edition: Edition,
  imports: Imports,
): object {
  const name = simpleName(instanceTypeOf(model, edition));
  const values = new Values(edition, imports);
  const additional = additionalOf(model);
  const additionalType = additional && generic(JDK.Map, JDK.String, javaTypeOf(additional, edition));
  const components = properties.map((property) => componentLines(property, edition, imports));
  const statements = properties.flatMap((property) => normalisation(model, property, values, imports));
  const state = properties.map(({ field, fieldType, schema }) => ({
    label: field,
    access: field,
    isArray: fieldType.array === true,
    secret: isSecret(schema),
    inherited: false,
  }));
  const fields = properties.map((property) => ({
    field: property.field,
    fieldType: imports.type(property.fieldType),
    valueType: imports.type(property.valueType),
    value: fieldValueOf(property, imports),
  }));

  if (additional && additionalType) {
    const field = "additionalProperties";
    const { type } = constrain(
      { ...additional, alias: undefined, type: { kind: "map", values: additional } },
      additionalType,
      edition,
    );
    const any = [JACKSON.JsonAnyGetter, JACKSON.JsonAnySetter].map((each) =>
      printAnnotation(annotation(each), imports),
    );
    components.push([...any, `${imports.type(type)} ${field}`]);
    statements.push(
      `${field} = ${field} == null ? ${imports.name(JDK.Map)}.of() : ${frozen(additionalType, field, imports) ?? field};`,
    );
    state.push({ label: field, access: field, isArray: false, secret: isSecret(additional), inherited: false });
    fields.push({
      field,
      fieldType: imports.type(additionalType),
      valueType: imports.type(additionalType),
      value: field,
    });
  }
  const closing = `)${supertypes.length > 0 ? ` implements ${supertypes.map((type) => imports.type(type)).join(", ")}` : ""} {`;
  const opening = `${model.children.length > 0 ? "" : "public "}record ${name}(`;
  return {
    name,
    declaration:
      components.length > 0
        ? [opening, ...withEnding(indented(commaSeparated(components)), closing)]
        : [opening + closing],
    normalise: statements.length > 0 && { statements },
    builder: edition.options.generateBuilders && {
      fields,
      build: enclosed(
        `return new ${name}(`,
        fields.map(({ field }) => field),
        ");",
        6,
      ),
    },
    // A record's own methods compare arrays by identity and print passwords.
    methods: state.some(({ isArray, secret }) => isArray || secret) && objectMethods(name, state, false, imports),
  };
}

function componentLines(property: JavaProperty, edition: Edition, imports: Imports): string[] {
  const { type, annotations } = constraintsOf(property, edition);
  const all = [
    ...docAnnotationsOf(property, edition),
    ...jacksonAnnotationsOf(property, edition),
    ...orderedSetAnnotations(property, edition),
    ...extraAnnotations(property.schema.extensions, "field", edition),
    ...annotations,
  ];
  return [...annotationLines(all, imports, 6), `${imports.type(type)} ${property.field}`];
}

/** The statements of the compact constructor: the discriminator's value, defaults, and copies that nobody can change. */
function normalisation(model: ObjectModel, property: JavaProperty, values: Values, imports: Imports): string[] {
  const { field, valueType, wrapped } = property;
  const tags = tagsOf(model, property, values);
  if (tags.length === 1) return [`${field} = ${tags.join()};`];
  if (tags.length > 1)
    return [
      `${field} = ${imports.name(JDK.Arrays)}.asList(${tags.join(", ")}).contains(${field}) ? ${field} : ${tags[0] ?? ""};`,
    ];

  const fallback = values.defaultOf(declaredSchemaOf(model, property), valueType);
  if (wrapped) {
    const nullable = imports.name(JACKSON.JsonNullable);
    if (fallback === undefined) return [`${field} = ${field} == null ? ${nullable}.undefined() : ${field};`];
    return [`${field} = ${field} == null || !${field}.isPresent() ? ${nullable}.of(${fallback}) : ${field};`];
  }
  const copy = frozen(valueType, field, imports);
  return [
    ...(fallback === undefined ? [] : [`${field} = ${field} == null ? ${fallback} : ${field};`]),
    ...(copy === undefined ? [] : [`${field} = ${fallback === undefined ? `${field} == null ? null : ` : ""}${copy};`]),
  ];
}

/** `List.copyOf` would refuse a null element before validation could name it. */
function frozen(type: JavaType, field: string, imports: Imports): string | undefined {
  const copy = implementationOf(type);
  return copy && `${imports.name(JDK.Collections)}.unmodifiable${type.name}(new ${imports.name(copy)}<>(${field}))`;
}
