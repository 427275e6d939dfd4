import { compareDecimals } from "../../api/decimals.ts";
import type { BinaryType, EnumModel, NumberType, ScalarType, Schema, StringType } from "../../api/types.ts";
import { JDK } from "../../java/jdk.ts";
import { generic, type JavaType } from "../../java/types.ts";
import { SPRING } from "../platform/libraries.ts";
import { mappedClass } from "../naming/mapped-types.ts";
import { MAX_CONSTANTS } from "../naming/enum-constants.ts";
import { type GenerationContext, isPlainLayout, type ModelContext } from "../context/context.ts";
import { orNull } from "../context/nullness.ts";

/**
 * Types that the caller chooses: the enum nested in a model for inline values, and `MultipartFile` for a form's bytes.
 */
export interface TypeOverrides {
  readonly inlineEnum?: JavaType | undefined;
  readonly binary?: JavaType;
}

export function javaTypeOf(schema: Schema, context: ModelContext, overrides: TypeOverrides = {}): JavaType {
  const { type, alias } = schema;
  const mapped = alias === undefined ? undefined : context.options.schemaMappings.get(alias);
  if (mapped !== undefined) return mappedClass(mapped, context);
  switch (type.kind) {
    case "model":
      return type.model.kind === "enum" && !fitsEnum(type.model)
        ? scalarTypeOf(type.model.base, context)
        : context.names.typeOf(type.model);
    case "list":
      return generic(
        withTypeMapping(type.unique ? JDK.Set : JDK.List, [type.unique ? "set" : "array"], context),
        orNull(javaTypeOf(type.items, context, overrides), context, type.items.nullable),
      );
    case "map":
      return generic(
        withTypeMapping(JDK.Map, ["map"], context),
        JDK.String,
        orNull(javaTypeOf(type.values, context, overrides), context, type.values.nullable),
      );
    case "any":
      return withTypeMapping(JDK.Object, ["AnyType"], context);
    case "object":
      return withTypeMapping(JDK.Object, ["object"], context);
    case "binary":
      return overrides.binary ?? scalarTypeOf(type, context);
    default:
      return type.values && overrides.inlineEnum ? overrides.inlineEnum : scalarTypeOf(type, context);
  }
}

/** Whether a Java enum can hold that many values. If not, the schema is a plain string or number. */
export function fitsEnum({ values }: EnumModel): boolean {
  return values.length <= MAX_CONSTANTS;
}

/**
 * What an enum's `getValue` returns. A string's format is ignored, since values are compared as the contract writes
 * them.
 */
export function enumValueType(base: StringType | NumberType): JavaType {
  return base.kind === "string" ? JDK.String : numberType(base)[0];
}

function scalarTypeOf(type: ScalarType | BinaryType, context: GenerationContext): JavaType {
  if (type.kind === "binary") return withTypeMapping(SPRING.Resource, ["string+binary", "binary", "file"], context);
  if (type.kind === "boolean") return withTypeMapping(JDK.Boolean, ["boolean"], context);
  const [usual, key] = type.kind === "string" ? stringType(type, context) : numberType(type);
  if (context.options.typeMappings.size === 0) return usual;
  return withTypeMapping(
    usual,
    [`${type.kind}+${type.format ?? ""}`, `${type.kind}_${type.format ?? ""}`, key],
    context,
  );
}

/** The usual type, and the key under which `typeMappings` replaces it. The keys are openapi-generator's. */
function stringType({ format }: StringType, context: GenerationContext): [JavaType, string] {
  // openapi-generator 7.0.1 does not know these two formats.
  if (format === "time-local" && isPlainLayout(context)) return [JDK.LocalTime, format];
  if (format === "date-time-local" && isPlainLayout(context)) return [JDK.LocalDateTime, format];
  switch (format) {
    case "date":
      return [JDK.LocalDate, "date"];
    case "date-time":
      return [
        context.options.dateLibrary === "java8-localdatetime" ? JDK.LocalDateTime : JDK.OffsetDateTime,
        "DateTime",
      ];
    case "uuid":
      return [JDK.UUID, "UUID"];
    case "uri":
      return [JDK.URI, "URI"];
    case "byte":
      return [JDK.bytes, "ByteArray"];
    case "decimal":
    case "number":
      return [JDK.BigDecimal, "decimal"];
    default:
      return [JDK.String, "string"];
  }
}

function numberType({ kind, format, minimum, maximum, values }: NumberType): [JavaType, string] {
  if (kind === "number") {
    if (format === "float") return [JDK.Float, "float"];
    return format === "double" ? [JDK.Double, "double"] : [JDK.BigDecimal, "number"];
  }
  if (!format && !minimum && !maximum && !values) return [JDK.Integer, "integer"];
  // An integer is an Integer unless the contract shows that it needs more.
  const listed = values?.map(({ text }) => text) ?? [];
  const bounds = format === undefined ? [minimum?.value, maximum?.value] : [];
  const beyond = (bits: bigint, numbers: (string | undefined)[]): boolean =>
    numbers.some((each) => each !== undefined && !fitsBits(each, bits));
  if (format === "uint64" || beyond(64n, listed)) return [JDK.BigInteger, "BigInteger"];
  const long = format === "int64" || format === "uint32" || beyond(32n, [...listed, ...bounds]);
  return long ? [JDK.Long, "long"] : [JDK.Integer, "integer"];
}

export function fitsBits(decimal: string, bits: bigint): boolean {
  if (decimal.length < 10 && bits >= 32n) return true;
  const limit = 1n << (bits - 1n);
  return compareDecimals(decimal, String(-limit)) >= 0 && compareDecimals(decimal, String(limit - 1n)) <= 0;
}

function withTypeMapping(usual: JavaType, keys: readonly string[], context: GenerationContext): JavaType {
  const { typeMappings } = context.options;
  if (typeMappings.size === 0) return usual;
  const mapped = [...keys, usual.name].map((key) => typeMappings.get(key)).find((each) => each !== undefined);
  return mapped === undefined ? usual : mappedClass(mapped, context);
}
