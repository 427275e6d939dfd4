// A gap keeps its method when `becomes` on a schema comes to fill it, since the application may have written that
// method. With `Hound` becoming `Dog`, the abstract `upPetHound` turns into:
//
//     default Petv2 upPetHound(Houndv1 source) { return upDog(source); }
import type { Model } from "../../../api/types.ts";
import type { JavaType } from "../../../java/types.ts";
import { type Conversion, ConversionPrinter, noteCall } from "./conversion.ts";
import { converter } from "./patches.ts";
import type { Direction, MigrationMethod } from "./step.ts";

/** Whether the older of the two becomes the newer, under another name. */
export function isReplaced(direction: Direction, source: Model | undefined, target: Model | undefined): boolean {
  const [older, newer] = direction.olderFirst(source, target);
  return !!older && !!newer && older.name !== newer.name && older.becomes?.successor === newer.name;
}

/** Gives the gap of a response's body, whose one parameter is `source`, the conversion as its default. */
export function fillGap(direction: Direction, gap: MigrationMethod, conversion: Conversion): void {
  noteCall(gap.calls, conversion);
  gap.statements = (imports) => [
    `return ${new ConversionPrinter(imports, direction.to).applied(conversion, "source")};`,
  ];
}

export interface FilledGap {
  readonly key: string;
  readonly baseName: string;
  readonly source: JavaType;
  readonly target: JavaType;
  readonly about: string;
  /** The class by which the result becomes a union's member. */
  readonly wrapper?: JavaType | undefined;
}

/**
 * The method for a subtype or a member. It is declared as a converter, since the body of a PATCH may need a second one.
 */
export function filledGap(
  direction: Direction,
  { key, baseName, source, target, about, wrapper }: FilledGap,
  conversionAlong: (direction: Direction) => Conversion,
): MigrationMethod {
  const build = (method: MigrationMethod, along: Direction): void => {
    const conversion = conversionAlong(along);
    noteCall(method.calls, conversion);
    method.statements = (imports) => {
      const value = new ConversionPrinter(imports, along.from).applied(conversion, "source");
      return [`return ${wrapper ? `new ${imports.name(wrapper)}(${value})` : value};`];
    };
  };
  return converter(direction, `filled ${key}`, baseName, source, target, build, about);
}
