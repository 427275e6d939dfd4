import { compareDecimals } from "../../../api/decimals.ts";
import { enumValuesOf, modelOf } from "../../../api/types.ts";
import { valueTypeOf } from "../../../history/compare/kinds.ts";
import { JDK } from "../../../java/jdk.ts";
import { isSameType, type JavaType, qualifiedName } from "../../../java/types.ts";
import { enumValueType } from "../../schemas/java-types.ts";
import { constantNames } from "../../naming/enum-constants.ts";
import { pascalCase } from "../../naming/words.ts";
import { type Conversion, ConversionPrinter, type TypedSchema } from "./conversion.ts";
import { isEnum, baseNameOf } from "./derive.ts";
import type { Direction } from "./step.ts";
import { widening } from "./widenings.ts";

/** Between two enums, or an enum and the scalar of its values. `derive` has already compared their limits. */
export function enumConversion(
  direction: Direction,
  source: TypedSchema,
  target: TypedSchema,
  baseName: string,
): Conversion | undefined {
  const [fromEnum, toEnum] = [isEnum(source, direction.from), isEnum(target, direction.to)];
  const [from, to] = [fromEnum ? valueTypeIn(source) : source.type, toEnum ? valueTypeIn(target) : target.type];
  if (!fromEnum || !toEnum) {
    if (!isSameType(from, to)) return undefined;
    return {
      kind: "scalar",
      function: (imports) =>
        fromEnum ? `${imports.name(source.type)}::getValue` : `${imports.name(target.type)}::fromValue`,
    };
  }
  const values = widening(from, to);
  if (!values) return undefined;

  const key = `${qualifiedName(source.type)} ${qualifiedName(target.type)}`;
  const isNamed = modelOf(source.schema) !== undefined;
  const name = isNamed ? baseNameOf(source) : baseName;
  const outline = {
    // `upParcelState` may be the name of the property's gap, so an inline enum's converter is `upParcelStateEnum`.
    name: isNamed ? direction.methodName(name) : direction.methodName(name, "enum"),
    returns: target.type,
    parameters: [{ name: "source", type: source.type }],
    about: "",
    statements: undefined,
  };
  const method = direction.step.method(
    `${direction.name} ${key}`,
    () => outline,
    (made) => {
      const gaps = unmatched(direction, source, target).map(({ text, constant }) => {
        const about = `${name} ${JSON.stringify(text)} exists in ${direction.sourceVersion} but not in ${direction.targetVersion}. Give what stands for it there.`;
        return {
          constant,
          decision: direction.gap(`${key} ${text}`, [name, pascalCase(constant.toLowerCase())], [], target.type, about),
        };
      });
      for (const { decision } of gaps) made.calls.add(decision);
      made.size = gaps.length;
      made.statements = (imports) => {
        const printer = new ConversionPrinter(imports, direction.from);
        return [
          ...gaps.flatMap(({ constant, decision }) => [
            `if (source == ${imports.name(source.type)}.${constant}) {`,
            `  return ${decision.name}();`,
            "}",
          ]),
          `return source == null ? null : ${imports.name(target.type)}.fromValue(${printer.applied(values, "source.getValue()")});`,
        ];
      };
    },
  );
  return { kind: "call", method };
}

function valueTypeIn({ schema }: TypedSchema): JavaType {
  const type = valueTypeOf(schema);
  return type.kind === "string" || type.kind === "integer" || type.kind === "number" ? enumValueType(type) : JDK.Object;
}

/** The source's values that the target lacks. */
function unmatched(
  direction: Direction,
  source: TypedSchema,
  target: TypedSchema,
): { text: string; constant: string }[] {
  const [own = [], others = []] = [source, target].map(({ schema }) => enumValuesOf(schema));
  const numeric = valueTypeOf(source.schema).kind !== "string";
  const texts = new Set(others.map(({ text }) => text));
  const has = (text: string): boolean =>
    texts.has(text) || (numeric && others.some((other) => compareDecimals(other.text, text) === 0));
  if (own.every(({ text }) => has(text))) return [];
  const constants = constantNames(own, numeric, source.schema.place, direction.from);
  return own.flatMap(({ text }, index) => (has(text) ? [] : { text, constant: constants[index] ?? "" }));
}
