import {
  allPropertiesOf,
  descendantsOf,
  lineageOf,
  modelOf,
  type ObjectModel,
  objectsOf,
  type Schema,
  type UnionModel,
} from "../../api/types.ts";
import { beyondJavaLimit } from "../../diagnostics/rules/spring.ts";
import { MAX_PARAMETERS } from "../../java/jdk.ts";
import { NameScope, shortenedForFile } from "../../java/names.ts";
import { type JavaType, nested, simpleName } from "../../java/types.ts";
import { javaTypeOf } from "../schemas/java-types.ts";
import { pascalCase } from "../naming/words.ts";
import type { GenerationContext, ModelContext } from "../context/context.ts";

// Which Java construct stands for a model. All code that makes or reads an instance asks here.

/**
 * A model, its parents and its subclasses are all records or all classes, since a record and a class cannot extend each
 * other.
 */
export function isRecord(model: ObjectModel, context: GenerationContext): boolean {
  if (!context.options.useRecords) return false;
  const root = lineageOf(model).at(-1) ?? model;
  const large = [root, ...descendantsOf(root)].find((each) => allPropertiesOf(each).length >= MAX_PARAMETERS);
  if (large)
    context.diagnostics.report(
      beyondJavaLimit,
      large.place,
      `${large.name} has too many properties for a record`,
      "it is a class",
    );
  return !large;
}

export const BASE_RECORD = "Base";

/**
 * The class to instantiate for this very model. With records, that of a model with subclasses is nested: `Pet.Base`.
 */
export function instanceTypeOf(model: ObjectModel, context: ModelContext): JavaType {
  const type = context.names.typeOf(model);
  return model.children.length > 0 && isRecord(model, context) && !context.names.isMapped(model)
    ? nested(type, type.name === BASE_RECORD ? "Plain" : BASE_RECORD)
    : type;
}

/** Whether a property is held in a `JsonNullable`. */
export function isJsonNullable({ nullable }: Schema, { options }: GenerationContext): boolean {
  return nullable && options.openApiNullable;
}

export interface UnionCase {
  readonly schema: Schema;
  readonly type: JavaType;
  /** The nested class that holds the value, where its own type cannot implement the union's interface. */
  readonly wrapper: JavaType | undefined;
}

export function unionCasesOf(union: UnionModel, context: ModelContext): UnionCase[] {
  const owner = context.names.typeOf(union);
  // A member inherits the nested wrapper classes, so their names must not hide the member's own or its siblings'.
  const scope = new NameScope([owner.name.toLowerCase(), "jsonvalue"]);
  scope.reserve(
    objectsOf(union)
      .flatMap((each) => [each, ...descendantsOf(each)])
      .map((each) => context.names.typeOf(each).name.toLowerCase()),
  );
  return union.members.map((schema) => {
    const model = modelOf(schema);
    const type = javaTypeOf(schema, context);
    if (!needsWrapper(schema, context)) return { schema, type, wrapper: undefined };
    const stem = model
      ? pascalCase(model.name).replace(/\W/g, "").replace(/^\d+/, "")
      : type.array
        ? "Bytes"
        : simpleName(type);
    return { schema, type, wrapper: nested(owner, scope.numberedClass(shortenedForFile(`${stem}Value`))) };
  });
}

/**
 * Cached, because each member's class asks for the wrappers of its union, and a union may have thousands of members.
 */
const knownWrappers = new WeakMap<UnionModel, { context: ModelContext; wrappers: readonly JavaType[] }>();

export function wrappersOf(union: UnionModel, context: ModelContext): readonly JavaType[] {
  const known = knownWrappers.get(union);
  if (known?.context === context) return known.wrappers;
  const hasAny = union.members.some((schema) => needsWrapper(schema, context));
  const wrappers = hasAny ? unionCasesOf(union, context).flatMap(({ wrapper }) => wrapper ?? []) : [];
  knownWrappers.set(union, { context, wrappers });
  return wrappers;
}

function needsWrapper(schema: Schema, { names }: ModelContext): boolean {
  const model = modelOf(schema);
  return !model || model.kind === "enum" || names.isMapped(model);
}
