import type { Schema } from "../../api/types.ts";
import type { Fragment } from "../../java/imports.ts";
import { accessorsView } from "./accessors.ts";
import { isTag, type JavaProperty } from "./properties.ts";
import type { ModelScope } from "./scope.ts";

/** A scalar's schema is one object in all the versions that leave it unchanged, and so its accessors are made once. */
export class KnownAccessors {
  readonly #bySchema = new Map<Schema, Fragment<object> & { readonly property: JavaProperty }>();

  viewOf(property: JavaProperty, scope: ModelScope): object {
    const { schema, name, field, required } = property;
    if (!/^(string|integer|number|boolean)$/.test(schema.type.kind) || property.enumType || isTag(scope.model, name))
      return accessorsView(property, scope);
    const known = this.#bySchema.get(schema);
    const isAlike = known?.property.name === name && known.property.field === field;
    if (isAlike && known.property.required === required && scope.imports.adopts(known)) return known.printed;
    const made = scope.imports.fragment(() => accessorsView(property, scope));
    this.#bySchema.set(schema, { ...made, property });
    return made.printed;
  }
}
