import type { ObjectModel } from "../../api/types.ts";
import { annotation, annotationLines, member } from "../../java/annotations.ts";
import type { Imports } from "../../java/imports.ts";
import { MAX_PARAMETERS } from "../../java/jdk.ts";
import { enclosed } from "../../java/layout.ts";
import { CREATOR_MODE, JACKSON } from "../libraries.ts";
import type { Edition } from "../run.ts";
import { type JavaProperty, javaPropertiesOf } from "./properties.ts";

export interface ConstructorView {
  readonly head: readonly string[];
  readonly statements: readonly string[];
  readonly callsSetter: boolean;
}

/** The constructors that take arguments: of the required properties, and of all. */
export function constructorsOf(
  model: ObjectModel,
  properties: readonly JavaProperty[],
  edition: Edition,
  imports: Imports,
): ConstructorView[] {
  const { generateConstructorWithAllArgs } = edition.options;
  const required = requiredArguments(properties, edition);
  const all =
    generateConstructorWithAllArgs && properties.length > required.length && properties.length <= MAX_PARAMETERS
      ? properties
      : [];
  const parent = model.parent && !edition.names.isForeign(model.parent) ? javaPropertiesOf(model.parent, edition) : [];
  const ofParent = requiredArguments(parent, edition).map(({ field }) => field);
  // Jackson would otherwise take a constructor for its own, and skip the defaults or read a bare string as an object.
  const notForJackson = annotation(JACKSON.JsonCreator, { mode: member(CREATOR_MODE, "DISABLED") });

  return [required, all]
    .filter((taken) => taken.length > 0)
    .map((taken) => {
      const rest = taken.filter(({ field }) => !ofParent.includes(field));
      const parameters = taken.map(({ field, valueType }) => `${imports.type(valueType)} ${field}`);
      return {
        head: [
          ...annotationLines([notForJackson], imports, 2),
          ...enclosed(`public ${imports.self.name}(`, parameters, ") {", 2),
        ],
        statements: [
          ...(ofParent.length > 0 ? enclosed("super(", ofParent, ");", 4) : []),
          ...rest.map((property) => {
            const value = fieldValueOf(property, imports);
            return property.inherited ? `${property.setter}(${value});` : `this.${property.field} = ${value};`;
          }),
        ],
        callsSetter: rest.some(({ inherited }) => inherited),
      };
    });
}

function requiredArguments(properties: readonly JavaProperty[], { options }: Edition): JavaProperty[] {
  const required = options.generatedConstructorWithRequiredArgs ? properties.filter((each) => each.required) : [];
  return required.length <= MAX_PARAMETERS ? required : [];
}

/** The field's value, given a plain value in a variable of the field's name. */
export function fieldValueOf({ field, wrapped }: JavaProperty, imports: Imports): string {
  return wrapped ? `${imports.name(JACKSON.JsonNullable)}.of(${field})` : field;
}
