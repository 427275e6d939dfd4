import { innermostOf, type Schema } from "../../api/types.ts";
import type { Imports } from "../../java/imports.ts";
import { JDK } from "../../java/jdk.ts";
import { clauses, enclosed, filled, indented, withEnding } from "../../java/layout.ts";
import { stringLiteral } from "../../java/text.ts";

export interface StateItem {
  readonly label: string;
  /** How to read it, after `this.` or `that.`. */
  readonly access: string;
  readonly isArray: boolean;
  readonly secret: boolean;
  /** Whether the superclass compares it already. */
  readonly inherited: boolean;
}

/** The data of `equals`, `hashCode` and `toString`. */
export function objectMethods(name: string, state: readonly StateItem[], hasParent: boolean, imports: Imports): object {
  const own = state.filter(({ inherited }) => !inherited);
  const objects = own.length > 0 ? imports.name(JDK.Objects) : "";
  const arrays = (): string => imports.name(JDK.Arrays);
  const comparisons = own.map(({ access, isArray }) => {
    const mine = access === "that" || access === "other" ? `this.${access}` : access;
    return `${isArray ? arrays() : objects}.equals(${mine}, that.${access})`;
  });
  const [first = "true", ...rest] = [...(hasParent ? ["super.equals(other)"] : []), ...comparisons];
  const hashed = own.map(({ access, isArray }) => (isArray ? `${arrays()}.hashCode(${access})` : access));
  const hashes = [...(hasParent ? ["super.hashCode()"] : []), ...hashed];
  const hash = enclosed(`return ${objects}.hash(`, hashes, ");", 4);
  return {
    name,
    comparesFields: own.length > 0,
    equality: withEnding(
      rest.length > 1
        ? [`return ${first}`, ...indented(rest.map((each) => `&& ${each}`))]
        : clauses([`return ${first}`, ...rest.map((each) => `&& ${each}`)], 5),
      ";",
    ),
    hash:
      own.length === 0
        ? [`return ${hashes[0] ?? "getClass().hashCode()"};`]
        : hash.length > 2
          ? [hash[0], ...withEnding(indented(filled(hashes, 9)), ");")]
          : hash,
    stringJoiner: imports.name(JDK.StringJoiner),
    shown: state.map(({ label, access, isArray, secret }) => {
      if (secret) return stringLiteral(`${label}=***`);
      return `${stringLiteral(`${label}=`)} + ${isArray ? `${arrays()}.toString(${access})` : access}`;
    }),
  };
}

export function isSecret(schema: Schema): boolean {
  const { type } = innermostOf(schema);
  return type.kind === "string" && type.format === "password";
}
