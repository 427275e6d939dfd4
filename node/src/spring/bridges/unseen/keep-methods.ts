// The methods that copy unseen values from a stored object. For a `plan` that came with version 2:
//
//     private static Userv2 keepUser(Userv2 sent, Userv2 stored, ApiVersion caller) {
//       if (sent == null || stored == null) { return sent; }
//       sent.setPlan(caller.isBefore(ApiVersion.V2) ? stored.getPlan() : sent.getPlan());
//       sent.setAddress(keepAddress(sent.getAddress(), stored.getAddress(), caller));
//       return sent;
//     }
import type { Schema } from "../../../api/types.ts";
import { scalarAt } from "../../../contract/made-nodes.ts";
import type { Imports } from "../../../java/imports.ts";
import { JDK } from "../../../java/jdk.ts";
import { enclosed } from "../../../java/layout.ts";
import { NameScope } from "../../../java/names.ts";
import { isClass, type JavaType } from "../../../java/types.ts";
import type { MethodView } from "../../apis/methods.ts";
import { supportType, type VersionContext } from "../../context/context.ts";
import { isRecord } from "../../models/representation.ts";
import { ValuePrinter } from "../../models/values.ts";
import { pascalCase } from "../../naming/words.ts";
import { apiVersionType, constantOf } from "../../routing/api-version.ts";
import { ConversionPrinter } from "../conversions/conversion.ts";
import { replacement } from "../conversions/instances.ts";
import { modelPropertiesOf } from "../conversions/model-properties.ts";
import { wrapped } from "../conversions/variables.ts";
import type { Caller } from "./callers.ts";
import {
  canBeMatched,
  identifyingProperties,
  partsWithin,
  type UnseenParts,
  type UnseenProperty,
} from "./unseen-parts.ts";

/** Prints the methods for one version's bodies. */
export class KeepMethods {
  readonly methods: MethodView[] = [];
  readonly #names = new NameScope();
  readonly #keepers = new Map<UnseenParts, string>();
  readonly #identifiers = new Map<UnseenParts, string>();
  readonly #printer: ConversionPrinter;

  /** `versions` are all of the contract's, oldest first. */
  constructor(
    roots: readonly UnseenParts[],
    private readonly context: VersionContext,
    private readonly versions: readonly VersionContext[],
    private readonly imports: Imports,
  ) {
    this.#printer = new ConversionPrinter(imports, context);
    for (const parts of withUnseenValues(roots))
      this.#keepers.set(parts, this.#names.numbered(`keep${pascalCase(parts.model.name)}`));
    for (const [parts, name] of this.#keepers) this.methods.push(this.#keeper(parts, name));
  }

  /** Undefined if every caller sees all of the model. */
  nameOf(parts: UnseenParts | undefined): string | undefined {
    return parts && this.#keepers.get(parts);
  }

  #typeOf({ model }: UnseenParts): string {
    return this.imports.name(this.context.names.typeOf(model));
  }

  #keeper(parts: UnseenParts, name: string): MethodView {
    const { model, members, properties } = parts;
    const type = this.#typeOf(parts);
    const dispatch = members.flatMap((member) => {
      const keeper = this.nameOf(member);
      if (keeper === undefined) return [];
      const subtype = this.#typeOf(member);
      const call = `${keeper}((${subtype}) sent, (${subtype}) stored, caller)`;
      return [`if (sent instanceof ${subtype} && stored instanceof ${subtype}) {`, `  return ${call};`, "}"];
    });
    const values = new Map<string | undefined, string>();
    for (const each of properties) {
      const value = this.#valueOf(each, parts);
      if (value !== undefined) values.set(each.property.name, value);
    }
    const parameters = [`${type} sent`, `${type} stored`, `${this.imports.name(apiVersionType(this.context))} caller`];
    const statements = [
      ...["if (sent == null || stored == null) {", "  return sent;", "}"],
      ...dispatch,
      ...(model.kind === "object" ? replacement(model, "sent", values, this.context, this.imports) : []),
      "return sent;",
    ];
    return { head: enclosed(`private static ${type} ${name}(`, parameters, ") {", 4), body: { statements } };
  }

  #valueOf(unseen: UnseenProperty, holder: UnseenParts): string | undefined {
    const { property, unseenBy, disguises } = unseen;
    const [sent, stored] = [`sent.${property.read}`, `stored.${property.read}`];
    const unwrapped = (value: string): string => (property.wrapper ? `${value}.orElse(null)` : value);
    const has = (value: string, text: string | undefined): string => {
      const { schema, type } = property;
      const literal =
        text === undefined
          ? undefined
          : new ValuePrinter(this.context, this.imports).of(scalarAt(schema.place, text), schema, type);
      return literal === undefined
        ? `${unwrapped(value)} == null`
        : `${this.imports.name(JDK.Objects)}.equals(${unwrapped(value)}, ${literal})`;
    };
    const conditions = [
      ...(unseenBy.length > 0 ? [this.#isOneOf(unseenBy, holder)] : []),
      ...disguises.map(
        (each) => `${this.#isOneOf(each.callers, holder)} && ${has(stored, each.stored)} && ${has(sent, each.sent)}`,
      ),
    ];
    const inner = canBeMatched(unseen) && this.nameOf(unseen.inner) !== undefined ? unseen.inner : undefined;
    if (!inner && conditions.length === 0) return undefined;
    const joined = inner && this.#joined(property, unwrapped(sent), unwrapped(stored), inner, 1);
    const seen =
      joined && property.wrapper
        ? this.#printer.convertCall("firstPresent", this.#printer.convertCall("absentIfNull", joined), sent)
        : joined;
    return conditions.length > 0 ? `${conditions.join(" || ")} ? ${stored} : ${seen ?? sent}` : seen;
  }

  /** The sent value with the unseen parts of the stored one, through any lists and maps. */
  #joined(
    { schema, type }: { schema: Schema; type: JavaType },
    sent: string,
    stored: string,
    parts: UnseenParts,
    depth: number,
  ): string {
    const shape = schema.type;
    if (shape.kind !== "list" && shape.kind !== "map") {
      const object = depth === 1 ? this.#orEmpty(sent, stored, parts) : sent;
      return `${this.nameOf(parts) ?? ""}(${object}, ${stored}, caller)`;
    }
    const element = {
      schema: shape.kind === "list" ? shape.items : shape.values,
      type: type.arguments.at(-1) ?? JDK.Object,
    };
    const [a, b] = [`sent${depth + 1}`, `stored${depth + 1}`];
    const join = `(${a}, ${b}) -> ${this.#joined(element, a, b, parts, depth + 1)}`;
    const helper = this.imports.name(supportType("StoredElements", this.context));
    if (shape.kind === "map") return `${helper}.map(${sent}, ${stored}, ${join})`;
    const identity = `each -> ${this.#identifierOf(parts)}(each)`;
    return `${helper}.${isClass(type, JDK.Set) ? "set" : "list"}(${sent}, ${stored}, ${identity}, ${join})`;
  }

  /** A bridge builds no object if the caller gave none of its values. The stored one's other values still need one. */
  #orEmpty(sent: string, stored: string, parts: UnseenParts): string {
    const { model, callers, properties } = parts;
    const builtFor = callers.filter(({ visibility }) => visibility?.isBuilt);
    const needsSentValue = properties.some(({ property, unseenBy }) => property.required && unseenBy.length === 0);
    if (builtFor.length === 0 || needsSentValue || model.kind !== "object" || model.children.length > 0) return sent;
    const components = isRecord(model, this.context) ? modelPropertiesOf(model, this.context) : [];
    const empty = `new ${this.#typeOf(parts)}(${components.map((each) => wrapped(undefined, each, this.imports)).join(", ")})`;
    return `${sent} == null && ${stored} != null && ${this.#isOneOf(builtFor, parts)} ? ${empty} : ${sent}`;
  }

  #identifierOf(parts: UnseenParts): string {
    const known = this.#identifiers.get(parts);
    if (known !== undefined) return known;
    const name = this.#names.numbered(`identityOf${pascalCase(parts.model.name)}`);
    this.#identifiers.set(parts, name);
    const dispatch = parts.members.flatMap((member) => {
      const subtype = this.#typeOf(member);
      return [`if (value instanceof ${subtype}) {`, `  return ${this.#identifierOf(member)}((${subtype}) value);`, "}"];
    });
    const properties = identifyingProperties(parts);
    if (properties.some(({ isDeprecated }) => isDeprecated)) this.imports.noteDeprecatedUse();
    const values = properties.map(({ read, wrapper }) => `value.${read}${wrapper ? ".orElse(null)" : ""}`);
    const object = this.imports.name(JDK.Object);
    const result =
      values.length > 1
        ? enclosed(`return ${this.imports.name(JDK.Arrays)}.<${object}>asList(`, values, ");", 6)
        : [`return ${values[0] ?? "null"};`];
    const head = [`private static ${object} ${name}(${this.#typeOf(parts)} value) {`];
    this.methods.push({ head, body: { statements: [...dispatch, ...result] } });
    return name;
  }

  /** A condition on `caller`. It need only be right for those who reach `parts`. */
  #isOneOf(callers: readonly Caller[], parts: UnseenParts): string {
    const constant = (version: VersionContext): string =>
      `${this.imports.name(apiVersionType(this.context))}.${constantOf(version)}`;
    const positionOf = ({ version }: Caller): number => this.versions.indexOf(version);
    const newest = Math.max(...callers.map(positionOf));
    const next = this.versions[newest + 1];
    if (next && parts.callers.filter((each) => positionOf(each) <= newest).length === callers.length)
      return `caller.isBefore(${constant(next)})`;
    const tests = callers.map(({ version }) => `caller == ${constant(version)}`);
    return tests.length > 1 ? `(${tests.join(" || ")})` : tests.join("");
  }
}

/** The parts that have an unseen value in them, at any depth that can be matched with the stored object. */
function withUnseenValues(roots: readonly UnseenParts[]): UnseenParts[] {
  const seen = new Set<UnseenParts>();
  const all = roots.flatMap((root) => partsWithin(root, canBeMatched, seen));
  const holders = new Map<UnseenParts, UnseenParts[]>(all.map((parts) => [parts, []]));
  for (const parts of all) {
    for (const inner of [
      ...parts.members,
      ...parts.properties.flatMap((each) => (each.inner && canBeMatched(each) ? each.inner : [])),
    ])
      holders.get(inner)?.push(parts);
  }
  const found = new Set(
    all.filter(({ properties }) => properties.some((each) => each.unseenBy.length + each.disguises.length > 0)),
  );
  for (const parts of found) for (const holder of holders.get(parts) ?? []) found.add(holder);
  return all.filter((parts) => found.has(parts));
}
