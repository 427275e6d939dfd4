import { JDK } from "../../../java/jdk.ts";
import { isClass, isSameType, type JavaType, javaType } from "../../../java/types.ts";
import { type Conversion, SAME } from "./conversion.ts";

type Row = readonly [
  from: readonly JavaType[],
  to: JavaType,
  (name: (type: JavaType) => string, each: string) => string,
];

const FORMATTER = javaType("java.time.format.DateTimeFormatter");

/**
 * Conversions of scalars that lose nothing. A float is converted through its text, since 0.1f as a double is
 * 0.10000000149.
 */
const WIDENINGS: readonly Row[] = [
  [[JDK.Integer], JDK.Long, () => "Integer::longValue"],
  [[JDK.Integer], JDK.Double, () => "Integer::doubleValue"],
  [[JDK.Float], JDK.Double, (_, each) => `${each} -> Double.valueOf(${each}.toString())`],
  [[JDK.Integer, JDK.Long], JDK.BigInteger, (name, each) => `${each} -> ${name(JDK.BigInteger)}.valueOf(${each})`],
  [
    [JDK.Integer, JDK.Long, JDK.BigInteger, JDK.Float, JDK.Double],
    JDK.BigDecimal,
    (name, each) => `${each} -> new ${name(JDK.BigDecimal)}(${each}.toString())`,
  ],
  [[JDK.UUID, JDK.URI, JDK.LocalDate], JDK.String, () => "Object::toString"],
  [[JDK.OffsetDateTime], JDK.String, (name) => `${name(FORMATTER)}.ISO_OFFSET_DATE_TIME::format`],
  [[JDK.LocalDateTime], JDK.String, (name) => `${name(FORMATTER)}.ISO_LOCAL_DATE_TIME::format`],
  [[JDK.LocalTime], JDK.String, (name) => `${name(FORMATTER)}.ISO_LOCAL_TIME::format`],
  [[JDK.bytes], JDK.String, (name) => `${name(JDK.Base64)}.getEncoder()::encodeToString`],
];

export function widening(source: JavaType, target: JavaType): Conversion | undefined {
  if (isSameType(source, target)) return SAME;
  const row = WIDENINGS.find(([from, to]) => isClass(to, target) && from.some((each) => isClass(each, source)));
  return row && { kind: "scalar", function: (imports, each) => row[2]((type) => imports.name(type), each) };
}
