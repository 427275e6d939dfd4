import { lineageOf, modelOf } from "../../api/types.ts";
import { describe } from "../../history/compare/kinds.ts";
import { pairAlternatives } from "../../history/compare/pairs.ts";
import { qualifiedName } from "../../java/types.ts";
import { type UnionCase, unionCasesOf } from "../models/shapes.ts";
import type { VersionContext } from "../context/context.ts";
import { type Conversion, noteCall, Printer, type Value } from "./conversion.ts";
import { derive, stemOf } from "./derive.ts";
import { NULL_STAYS_NULL, whenInstance } from "./statements.ts";
import { converter } from "./patches.ts";
import type { Method, Way } from "./step.ts";

/** Converts a choice member by member. A value that is no choice counts as a choice of one. */
export function choiceConverter(way: Way, source: Value, target: Value): Method {
  const isChoice = modelOf(source.schema)?.kind === "union";
  const stem = stemOf(isChoice ? source : target);
  const key = `${signatureOf(source)} ${signatureOf(target)}`;
  return converter(way, key, stem, source.type, target.type, (made, along) => {
    const [from, to] = [casesOf(source, along.from), casesOf(target, along.to)];
    const pairs = along.oriented(
      pairAlternatives(
        ...along.inOrder(
          from.map(({ schema }) => schema),
          to.map(({ schema }) => schema),
        ),
      ),
    );
    const partners = new Map(pairs);
    const cases = new Map(to.map((each) => [each.schema, each]));
    const branches = from
      .toSorted((a, b) => depthOf(b) - depthOf(a))
      .map((own) => {
        const paired = partners.get(own.schema);
        const partner = paired && cases.get(paired);
        const derived = partner && derive(along, notNull(own), notNull(partner), stem + stemOf(own));
        if (derived && derived.kind !== "gap") return { own, conversion: derived, wrapper: partner.wrapper };
        const change = derived?.why ?? `${along.targetVersion} has no such member`;
        const about = `In ${along.sourceVersion}, a ${stem} may be ${describe(own.schema)}, but ${change}. Give what stands for it in ${along.targetVersion}.`;
        const method = along.gap(
          `${key} ${from.indexOf(own)}`,
          [stem, stemOf(own)],
          [{ name: "source", type: own.type }],
          target.type,
          about,
        );
        return { own, conversion: { kind: "call", method } satisfies Conversion, wrapper: undefined };
      });
    for (const { conversion } of branches) noteCall(made.calls, conversion);
    made.size = branches.length;
    made.statements = (imports) => {
      const printer = new Printer(imports, along.from);
      const resultOf = ({ own, conversion, wrapper }: (typeof branches)[number], value: string): string => {
        const converted = printer.applied(conversion, own.wrapper ? `${value}.getValue()` : value);
        return wrapper ? `new ${imports.name(wrapper)}(${converted})` : converted;
      };
      if (!isChoice) return branches.map((only) => `return source == null ? null : ${resultOf(only, "source")};`);
      return [
        ...NULL_STAYS_NULL,
        ...branches.flatMap((branch) =>
          whenInstance(branch.own.wrapper ?? branch.own.type, (value) => resultOf(branch, value), imports, along.from),
        ),
        'throw new IllegalArgumentException("Not a member that the contract has: " + source.getClass().getName());',
      ];
    };
  });
}

function casesOf(value: Value, context: VersionContext): UnionCase[] {
  const model = modelOf(value.schema);
  return model?.kind === "union" && !context.names.isForeign(model)
    ? unionCasesOf(model, context)
    : [{ ...value, wrapper: undefined }];
}

/** Whether the choice may be null has been settled where it is used. */
function notNull({ schema, type }: Value): Value {
  return { schema: { ...schema, nullable: false }, type };
}

/** A subclass is asked for before its parent. */
function depthOf({ schema }: UnionCase): number {
  const model = modelOf(schema);
  return model?.kind === "object" ? lineageOf(model).length : 0;
}

/** Two scalars of one Java type may differ in their limits, and so in their gaps. */
function signatureOf({ schema, type }: Value): string {
  return modelOf(schema)
    ? qualifiedName(type)
    : `${qualifiedName(type)}@${schema.place.file.path}:${schema.place.offset}`;
}
