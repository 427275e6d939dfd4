import { additionalOf, type ObjectModel, plainSchema, type Schema } from "../../api/types.ts";
import type { JavaType } from "../../java/types.ts";
import { additionalPropertiesOf } from "../models/additional.ts";
import { type JavaProperty, javaPropertiesOf } from "../models/properties.ts";
import { isRecord } from "../models/shapes.ts";
import { capitalized } from "../naming/words.ts";
import type { VersionContext } from "../context/context.ts";
import type { Slot } from "./slots.ts";

/** A property, or the additional properties as one map. */
export interface Field extends Slot {
  readonly name: string | undefined;
  /** Its part in a method's name. */
  readonly word: string;
  readonly fieldType: JavaType;
  readonly read: string;
  /** The statement's start, up to the bracket. */
  readonly write: string;
  /** The class answers for the discriminator itself. */
  readonly isTag: boolean;
}

/** A model has converters up and down, to the version before it and to the one after. */
const knownFields = new WeakMap<ObjectModel, { context: VersionContext; fields: readonly Field[] }>();

export function fieldsOf(model: ObjectModel, context: VersionContext): readonly Field[] {
  const known = knownFields.get(model);
  if (known?.context === context) return known.fields;
  const fields = listFields(model, context);
  knownFields.set(model, { context, fields });
  return fields;
}

function listFields(model: ObjectModel, context: VersionContext): Field[] {
  const record = isRecord(model, context);
  const fields = javaPropertiesOf(model, context).map((property) => fieldOf(property, model, record));
  const values = additionalOf(model);
  const additional = additionalPropertiesOf(model, context);
  if (!values || !additional) return fields;
  const type = additional.mapType;
  const schema: Schema = plainSchema({ kind: "map", values }, values.place);
  const read = record ? `${additional.field}()` : "getAdditionalProperties()";
  const plain = { required: false, holder: undefined, defaulted: false, isTag: false };
  return [
    ...fields,
    {
      ...plain,
      schema,
      type,
      fieldType: type,
      name: undefined,
      word: "AdditionalProperties",
      read,
      write: `${read}.putAll`,
    },
  ];
}

function fieldOf(property: JavaProperty, model: ObjectModel, record: boolean): Field {
  const { name, schema, required, field, getter, setter, valueType, fieldType, wrapped } = property;
  return {
    name,
    schema,
    required,
    type: valueType,
    fieldType,
    holder: wrapped ? "nullable" : undefined,
    defaulted: schema.default !== undefined,
    word: capitalized(field),
    read: `${record ? field : getter}()`,
    write: setter,
    isTag: model.tags.get(name)?.length === 1,
  };
}
