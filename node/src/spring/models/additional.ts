import { additionalOf, allPropertiesOf, type ObjectModel, plainSchema, type Schema } from "../../api/types.ts";
import { type Annotation, annotation } from "../../java/annotations.ts";
import { JDK } from "../../java/jdk.ts";
import { generic, type JavaType } from "../../java/types.ts";
import { constrain } from "../schemas/constraints.ts";
import { JACKSON } from "../platform/libraries.ts";
import { reportExactCase } from "../schemas/enum-case.ts";
import { javaTypeOf } from "../schemas/java-types.ts";
import type { ModelContext } from "../context/context.ts";
import { orNull } from "../context/nullness.ts";
import { isSecret } from "./object-methods.ts";
import { isRecord } from "./representation.ts";
import { textWriting } from "./scalar-text.ts";

const USUAL_NAME = "additionalProperties";

/** The map of the properties that have no name in the contract. */
export interface AdditionalProperties {
  readonly field: string;
  readonly values: Schema;
  readonly valueType: JavaType;
  readonly mapType: JavaType;
  readonly constrainedType: JavaType;
  /** The annotations of its getter. */
  readonly writing: readonly Annotation[];
  readonly secret: boolean;
  readonly inherited: boolean;
}

export function additionalPropertiesOf(model: ObjectModel, context: ModelContext): AdditionalProperties | undefined {
  const values = additionalOf(model);
  if (!values) return undefined;
  const valueType = orNull(javaTypeOf(values, context), context, values.nullable);
  const mapType = generic(JDK.Map, JDK.String, valueType);
  // If a property is itself named so, Jackson would mistake the record's map for it.
  const clashes = isRecord(model, context) && allPropertiesOf(model).some(({ name }) => name === USUAL_NAME);
  const schema = plainSchema({ kind: "map", values }, values.place);
  reportExactCase(values, valueType, context);
  const writer = textWriting(schema, mapType, context);
  return {
    writing: [
      annotation(JACKSON.JsonAnyGetter),
      ...(writer ? [annotation(context.platform.JsonSerialize, writer)] : []),
    ],
    field: clashes ? `${USUAL_NAME}_` : USUAL_NAME,
    values,
    valueType,
    mapType,
    constrainedType: constrain(schema, mapType, context).type,
    secret: isSecret(values),
    inherited: !model.additional,
  };
}
