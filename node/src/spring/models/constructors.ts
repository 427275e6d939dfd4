import { lineageOf, type ObjectModel } from "../../api/types.ts";
import { annotation, annotationLines, member } from "../../java/annotations.ts";
import { MAX_PARAMETERS } from "../../java/jdk.ts";
import { enclosed } from "../../java/layout.ts";
import { type JavaType, qualifiedName } from "../../java/types.ts";
import { CREATOR_MODE, JACKSON } from "../platform/libraries.ts";
import type { ModelContext } from "../context/context.ts";
import { changesDefault } from "./fields.ts";
import { hasLombokConstructors, lombokOf } from "./lombok.ts";
import { notedFieldValueOf } from "./merge-patches.ts";
import { fieldValueOf, heldTypeOf, javaPropertiesOf, type JavaProperty, writingMethodOf } from "./properties.ts";
import type { ModelScope } from "./scope.ts";

export interface ConstructorView {
  readonly head: readonly string[];
  readonly statements: readonly string[];
  readonly callsSetter: boolean;
}

/** Without this, Jackson might call the constructor, and so skip the defaults or read a bare string as an object. */
const NOT_FOR_JACKSON = annotation(JACKSON.JsonCreator, { mode: member(CREATOR_MODE, "DISABLED") });

/** The constructors that take arguments: of the required properties, and of all. */
export function constructorsOf(properties: readonly JavaProperty[], scope: ModelScope): ConstructorView[] {
  const { model, context, imports } = scope;
  const required = requiredArguments(model, properties, context);
  const takesAll = context.options.generateConstructorWithAllArgs && properties.length > required.length;
  const all = takesAll && properties.length <= MAX_PARAMETERS ? inOrder(model, properties) : [];
  const { parent } = model;
  // Beside Lombok's constructors, ours call only the one without arguments, whose meaning is sure.
  const besideLombok = hasLombokConstructors(model, context);
  const inherits = parent && !context.names.isMapped(parent) && !besideLombok;
  const ofParent = inherits ? requiredArguments(parent, javaPropertiesOf(parent, context), context) : [];
  const superArguments = ofParent.map(({ field }) => field);
  const lombok = lombokOf(model, context);

  return [required, all]
    .filter((taken) => taken.length > 0 && !(lombok.allArgsConstructor && hasSignatureOfFields(taken, properties)))
    .map((taken) => {
      // The class's own default replaces what the parent's constructor has assigned.
      const rest = taken.filter(({ name, field }) => !superArguments.includes(field) || changesDefault(model, name));
      const parameters = taken.map((each) => `${imports.type(heldTypeOf(each))} ${each.field}`);
      return {
        head: [
          ...annotationLines([NOT_FOR_JACKSON], imports, 2),
          ...enclosed(`public ${imports.self.name}(`, parameters, ") {", 2),
        ],
        statements: [
          ...(lombok.builder ? ["this();"] : []),
          ...(superArguments.length > 0 ? enclosed("super(", superArguments, ");", 4) : []),
          ...rest.map((property) => {
            const value = fieldValueOf(property, imports);
            return property.inherited
              ? `${writingMethodOf(property)}(${value});`
              : `this.${property.field} = ${notedFieldValueOf(property, scope)};`;
          }),
        ],
        callsSetter: rest.some(({ inherited }) => inherited),
      };
    });
}

/** Whether a constructor of `taken` would clash with one of all the class's own fields. */
function hasSignatureOfFields(taken: readonly JavaProperty[], properties: readonly JavaProperty[]): boolean {
  const erased = (type: JavaType): string => qualifiedName(type) + (type.array ? "[]" : "");
  const fields = properties.filter(({ inherited }) => !inherited).map(({ fieldType }) => erased(fieldType));
  return taken.map(({ valueType }) => erased(valueType)).join() === fields.join();
}

function requiredArguments(
  model: ObjectModel,
  properties: readonly JavaProperty[],
  context: ModelContext,
): JavaProperty[] {
  const required = properties.filter((each) => each.required);
  const wanted = context.options.generatedConstructorWithRequiredArgs && required.length <= MAX_PARAMETERS;
  return wanted ? inOrder(model, required) : [];
}

/** The original generator's order: the model's own properties, and then the inherited ones from the root class down. */
function inOrder(model: ObjectModel, properties: readonly JavaProperty[]): JavaProperty[] {
  const owners = [model, ...lineageOf(model).slice(1).reverse()];
  const rank = ({ name }: JavaProperty): number =>
    owners.findIndex((owner) => owner.properties.some((each) => each.name === name));
  return owners.length > 2 ? properties.toSorted((a, b) => rank(a) - rank(b)) : [...properties];
}
