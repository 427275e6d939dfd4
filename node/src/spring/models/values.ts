import { compareDecimals, plainDecimalOf } from "../../api/decimals.ts";
import { isListed, isWithinLimits } from "../../api/limits.ts";
import {
  additionalOf,
  allPropertiesOf,
  declarationOf,
  enumValuesOf,
  type EnumValue,
  modelOf,
  type ObjectModel,
  plainSchema,
  type Schema,
  type UnionModel,
} from "../../api/types.ts";
import { entriesOf, itemsOf, type Node, textOf } from "../../contract/node.ts";
import { defaultOfMappedType } from "../../diagnostics/rules/models.ts";
import { beyondJavaLimit, unusableDefault } from "../../diagnostics/rules/spring.ts";
import type { Imports } from "../../java/imports.ts";
import { JDK } from "../../java/jdk.ts";
import { stringLiteral } from "../../java/text.ts";
import { generic, isClass, type JavaType, qualifiedName } from "../../java/types.ts";
import { javaTypeOf } from "../schemas/java-types.ts";
import { JACKSON, SPRING } from "../platform/libraries.ts";
import { constantNames } from "../naming/enum-constants.ts";
import { supportType, type ModelContext } from "../context/context.ts";
import { isKnownScalar, scalarExpression } from "../schemas/scalar-values.ts";
import { instanceTypeOf, isRecord, isJsonNullable, unionCasesOf } from "./representation.ts";

/**
 * Prints a value from the contract, such as a default, as a Java expression. For a list of `Size`, `[small]` gives `new
 * ArrayList<>(Collections.singletonList(Size.SMALL))`. Each method gives undefined if the value does not fit the
 * schema.
 */
export class ValuePrinter {
  constructor(
    private readonly context: ModelContext,
    private readonly imports: Imports,
  ) {}

  /**
   * The schema's default, if it has one. One that does not fit is reported. `declared` is the schema that the Java type
   * was made for, where a subtype narrows that.
   */
  defaultOf(schema: Schema, type: JavaType, declared = schema): string | undefined {
    const { default: value } = schema;
    if (!value) return undefined;
    const { diagnostics } = this.context;
    if (countOf(value) > MAX_DEFAULT_VALUES) {
      diagnostics.report(beyondJavaLimit, value, `this default has ${countOf(value)} values`, "it is left out");
      return undefined;
    }
    // With a default outside its own limits, every request that leaves the property out would fail validation.
    const fits = isWithinLimits(value, schema) && (declared === schema || isListed(value, schema));
    const expression = fits ? this.of(value, declared, type) : undefined;
    const foreign = fits && expression === undefined ? this.#foreignClassOf(declared, type) : undefined;
    if (foreign) diagnostics.report(defaultOfMappedType, value, qualifiedName(foreign));
    else if (expression === undefined)
      diagnostics.report(unusableDefault, value, fits ? describe(schema, type) : "its schema's limits");
    return expression;
  }

  /** A class that a mapping has put in the place of the schema's own, and of which we cannot make a value. */
  #foreignClassOf(schema: Schema, type: JavaType): JavaType | undefined {
    const { type: shape } = schema;
    if (shape.kind === "list" || shape.kind === "map") {
      const element = containerClassOf(type) && type.arguments.at(-1);
      return element ? this.#foreignClassOf(shape.kind === "list" ? shape.items : shape.values, element) : type;
    }
    if (shape.kind === "model") return this.context.names.isMapped(shape.model) ? type : undefined;
    const isOurs = isKnownScalar(type) || [JDK.Object, SPRING.Resource].some((each) => isClass(type, each));
    return isOurs || type.name.includes(".") ? undefined : type;
  }

  of(node: Node, schema: Schema, type: JavaType): string | undefined {
    if (node.kind === "null") return schema.nullable ? "null" : undefined;
    const model = modelOf(schema);
    if (model && this.context.names.isMapped(model)) return undefined;
    const values = enumValuesOf(schema);
    if (values) return this.#enumValue(node, values, schema, type);
    const { type: shape } = schema;
    if (shape.kind === "object" && node.kind !== "map") return undefined;
    if (shape.kind === "list") return this.#list(node, shape.items, type);
    if (shape.kind === "map") return this.#map(node, shape.values, type);
    if (model?.kind === "object") return this.#object(node, model);
    if (model?.kind === "union") return this.#union(node, model);
    return isClass(type, JDK.Object) ? this.#untyped(node) : scalarExpression(node, type, this.imports);
  }

  /** A new, empty and changeable list, set or map. */
  empty(type: JavaType): string | undefined {
    const implementation = containerClassOf(type);
    return implementation && `new ${this.imports.name(implementation)}<>()`;
  }

  #enumValue(node: Node, values: readonly EnumValue[], schema: Schema, type: JavaType): string | undefined {
    const index = indexOfValue(node, values, schema);
    if (index < 0) return undefined;
    const isJavaEnum = modelOf(schema) !== undefined || type.name.includes(".");
    if (isKnownScalar(type) || !isJavaEnum) return scalarExpression(node, type, this.imports);
    return `${this.imports.name(type)}.${constantNames(values, isNumeric(schema), schema.place, this.context)[index] ?? ""}`;
  }

  #list(node: Node, items: Schema, type: JavaType): string | undefined {
    const [implementation, itemType] = [containerClassOf(type), type.arguments[0]];
    if (node.kind !== "list" || !implementation || !itemType) return undefined;
    const expressions = node.items.map((item) => this.of(item, items, itemType));
    if (expressions.includes(undefined)) return undefined;
    if (expressions.length === 0) return this.empty(type);
    const list =
      expressions.length === 1
        ? `${this.imports.name(JDK.Collections)}.singletonList`
        : `${this.imports.name(JDK.Arrays)}.${this.#typeWitness(node, itemType)}asList`;
    return `new ${this.imports.name(implementation)}<>(${list}(${expressions.join(", ")}))`;
  }

  #map(node: Node, values: Schema, type: JavaType): string | undefined {
    const valueType = type.arguments[1];
    if (node.kind !== "map" || !containerClassOf(type) || !valueType) return undefined;
    if (node.entries.size === 0) return this.empty(type);
    const pairs = [...node.entries].map(([key, value]) => [stringLiteral(key), this.of(value, values, valueType)]);
    if (pairs.some(([, value]) => value === undefined)) return undefined;
    // The order of Map.of changes with each start of the JVM, and Java 8 does not have it.
    const maker = this.imports.name(supportType("OrderedMap", this.context));
    const entries = pairs.map((pair) => `${maker}.entry(${pair.join(", ")})`);
    const map = `${maker}.${this.#typeWitness(node, valueType)}of(${entries.join(", ")})`;
    return isClass(type, JDK.Map) ? map : `new ${this.imports.name(type)}<>(${map})`;
  }

  /**
   * The explicit type argument in `Arrays.<Pet>asList`. Without it, javac takes minutes to infer one for hundreds of
   * values.
   */
  #typeWitness(container: Node, element: JavaType): string {
    return countOf(container) > MAX_INFERRED_VALUES ? `<${this.imports.type(element)}>` : "";
  }

  #untyped(node: Node): string | undefined {
    const any = plainSchema({ kind: "any" }, node);
    if (node.kind === "list") return this.#list(node, any, generic(JDK.List, JDK.Object));
    if (node.kind === "map") return this.#map(node, any, generic(JDK.Map, JDK.String, JDK.Object));
    const types =
      node.kind === "number" ? [JDK.Integer, JDK.Long, JDK.Double] : [node.kind === "text" ? JDK.String : JDK.Boolean];
    return types.map((type) => scalarExpression(node, type, this.imports)).find((each) => each !== undefined);
  }

  #object(node: Node, model: ObjectModel): string | undefined {
    const { context, imports } = this;
    const properties = allPropertiesOf(model);
    const known = new Set(properties.map(({ name }) => name));
    if (node.kind !== "map" || createsItself(model) || [...node.entries.keys()].some((name) => !known.has(name)))
      return undefined;
    const record = isRecord(model, context);
    const given = properties.map((property) => {
      const { name, schema } = declarationOf(model, property);
      const { field, enumType } = context.names.of(model, name);
      const value = entriesOf(node).get(name);
      if (!value) return record ? "null" : "";
      if (schema.deprecated && !record) imports.noteDeprecatedUse();
      const expression = this.of(value, schema, javaTypeOf(schema, context, { inlineEnum: enumType }));
      if (expression === undefined || !record) return expression && `.${field}(${expression})`;
      return isJsonNullable(schema, context) ? `${imports.name(JACKSON.JsonNullable)}.of(${expression})` : expression;
    });
    if (given.includes(undefined)) return undefined;
    const name = imports.name(instanceTypeOf(model, context));
    if (!record) return `new ${name}()${given.join("")}`;
    return `new ${name}(${[...given, ...(additionalOf(model) ? ["null"] : [])].join(", ")})`;
  }

  #union(node: Node, union: UnionModel): string | undefined {
    for (const { schema, type, wrapper } of unionCasesOf(union, this.context)) {
      const sameKind = (node.kind === "text") === (schema.type.kind === "string") || schema.type.kind === "model";
      const expression = sameKind ? this.of(node, schema, type) : undefined;
      if (expression !== undefined) return wrapper ? `new ${this.imports.name(wrapper)}(${expression})` : expression;
    }
    return undefined;
  }
}

/** A constructor has 65,535 bytes for all its defaults. */
const MAX_DEFAULT_VALUES = 1_000;

const MAX_INFERRED_VALUES = 20;

function countOf(node: Node): number {
  return [...itemsOf(node), ...entriesOf(node).values()].reduce((sum, inner) => sum + countOf(inner), 1);
}

export function indexOfValue(node: Node, values: readonly EnumValue[], schema: Schema): number {
  if (!isNumeric(schema)) return values.findIndex(({ text }) => text === textOf(node));
  const number = plainDecimalOf(node);
  return number === undefined ? -1 : values.findIndex(({ text }) => compareDecimals(text, number) === 0);
}

function isNumeric({ type }: Schema): boolean {
  const { kind } = type.kind === "model" && type.model.kind === "enum" ? type.model.base : type;
  return kind === "integer" || kind === "number";
}

export function implementationOf(type: JavaType): JavaType | undefined {
  if (isClass(type, JDK.List)) return JDK.ArrayList;
  if (isClass(type, JDK.Set)) return JDK.LinkedHashSet;
  return isClass(type, JDK.Map) ? JDK.LinkedHashMap : undefined;
}

const MAPPED_CONTAINER = /^java\.util\.((Array|Linked)List|(Hash|LinkedHash|Tree)(Set|Map))$/;

/** As `implementationOf`, and also for the JDK's other collections, which a type mapping may name. */
function containerClassOf(type: JavaType): JavaType | undefined {
  const name = qualifiedName(type);
  if (name === "java.util.Collection") return JDK.ArrayList;
  return MAPPED_CONTAINER.test(name) ? type : implementationOf(type);
}

/** Whether the defaults of the model's properties would create the model again, so that its constructor never ends. */
function createsItself(model: ObjectModel, making: readonly ObjectModel[] = []): boolean {
  if (making.includes(model)) return true;
  return allPropertiesOf(model).some(
    ({ schema }) =>
      schema.default && instancesIn(schema.default, schema).some((each) => createsItself(each, [...making, model])),
  );
}

/** The models of which a value may make an instance, at any depth. */
function instancesIn(value: Node, schema: Schema): ObjectModel[] {
  const { type } = schema;
  if (type.kind === "list") return itemsOf(value).flatMap((item) => instancesIn(item, type.items));
  if (type.kind === "map") return [...entriesOf(value).values()].flatMap((each) => instancesIn(each, type.values));
  const model = modelOf(schema);
  if (model?.kind === "union") return [...new Set(model.members.flatMap((member) => instancesIn(value, member)))];
  if (model?.kind !== "object" || value.kind !== "map") return [];
  const within = allPropertiesOf(model).flatMap((property) => {
    const given = value.entries.get(property.name);
    return given ? instancesIn(given, property.schema) : [];
  });
  return [model, ...within];
}

/**
 * Names the type for a diagnostic. The name has no version in it, so a mistake that all versions share is reported
 * once.
 */
export function describe(schema: Schema, type: JavaType): string {
  return enumValuesOf(schema) ? "its enum" : (modelOf(schema)?.name ?? (type.array ? "Base64" : type.name));
}
