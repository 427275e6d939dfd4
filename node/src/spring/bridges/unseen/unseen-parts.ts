import { descendantsOf, enumValuesOf, innermostOf, type Model, modelOf, type Schema } from "../../../api/types.ts";
import { JDK } from "../../../java/jdk.ts";
import { isClass } from "../../../java/types.ts";
import type { VersionContext } from "../../context/context.ts";
import type { TypedSchema } from "../conversions/conversion.ts";
import { type ModelProperty, modelPropertiesOf } from "../conversions/model-properties.ts";
import type { Caller } from "./callers.ts";
import { FULLY_VISIBLE, type Visibility } from "./visibility.ts";

/** A model at one place in a request body, with what each caller cannot see of it. */
export interface UnseenParts {
  readonly model: Model;
  /** The callers that see the object itself. For the others, whatever holds it is kept whole. */
  readonly callers: readonly Caller[];
  /** Those that a request can have. */
  readonly properties: UnseenProperty[];
  /** Its subtypes, the most specific first, or the members of its `oneOf`. */
  readonly members: UnseenParts[];
}

export interface UnseenProperty {
  readonly property: ModelProperty;
  /** The callers whose version lacks it. */
  readonly unseenBy: readonly Caller[];
  /** The values of its enum that some callers know as another value, or as none. */
  readonly disguises: readonly Disguise[];
  /** The object that it holds, also within lists and maps. */
  readonly inner: UnseenParts | undefined;
}

export interface Disguise {
  readonly stored: string;
  readonly sent: string | undefined;
  readonly callers: Caller[];
}

/** Finds the unseen parts of the request bodies of one version. */
export class UnseenPartsFinder {
  readonly #known = new Map<Model, UnseenParts[]>();
  readonly #unfilled: UnseenParts[] = [];

  constructor(private readonly context: VersionContext) {}

  of(body: Schema, callers: readonly Caller[]): UnseenParts | undefined {
    const parts = this.#partsOf(modelOf(innermostOf(body)), callers);
    // A queue, since a long chain of models would overflow the stack.
    for (const each of this.#unfilled) this.#fill(each);
    this.#unfilled.length = 0;
    return parts;
  }

  #partsOf(model: Model | undefined, all: readonly Caller[]): UnseenParts | undefined {
    if (!model || model.kind === "enum" || this.context.names.isMapped(model)) return undefined;
    const callers = all.filter(({ visibility }) => visibility);
    const isSame = (other: UnseenParts): boolean =>
      other.callers.length === callers.length &&
      other.callers.every(
        ({ version, visibility }, at) => version === callers[at]?.version && visibility === callers[at].visibility,
      );
    const variants = this.#known.get(model) ?? [];
    const known = variants.find(isSame);
    if (known) return known;
    const parts = { model, callers, properties: [], members: [] };
    this.#known.set(model, [...variants, parts]);
    this.#unfilled.push(parts);
    return parts;
  }

  #fill({ model, callers, properties, members }: UnseenParts): void {
    const narrowed = (part: (visibility: Visibility) => Visibility | undefined): Caller[] =>
      callers.map(({ version, visibility }) => ({ version, visibility: visibility && part(visibility) }));
    const alternatives = model.kind === "union" ? model.members.flatMap((each) => modelOf(each) ?? []) : [];
    for (const member of model.kind === "object" ? descendantsOf(model).reverse() : alternatives) {
      const parts = this.#partsOf(
        member,
        narrowed((visibility) => visibility.member(member)),
      );
      if (parts) members.push(parts);
    }
    for (const property of model.kind === "object" ? modelPropertiesOf(model, this.context) : []) {
      if (property.schema.readOnly || property.isDiscriminator) continue;
      const within = narrowed((visibility) => visibility.property(property.name));
      properties.push({
        property,
        unseenBy: within.filter(({ visibility }) => !visibility),
        disguises: disguisesOf(property.schema, within),
        inner: this.#partsOf(modelOf(innermostOf(property.schema)), within),
      });
    }
  }
}

function disguisesOf(schema: Schema, callers: readonly Caller[]): Disguise[] {
  return (enumValuesOf(schema) ?? []).flatMap(({ text: stored }) => {
    const bySent = new Map<string | undefined, Disguise>();
    for (const caller of callers) {
      const sent = (caller.visibility ?? FULLY_VISIBLE).echo(stored);
      if (sent === stored) continue;
      const disguise = bySent.get(sent) ?? { stored, sent, callers: [] };
      disguise.callers.push(caller);
      bySent.set(sent, disguise);
    }
    return [...bySent.values()];
  });
}

/**
 * These parts and all below them. `follows` says whether to go into the object that a property holds. With `seen`, it
 * leaves out what an earlier call with that set gave, so that bodies which share models walk them once.
 */
export function partsWithin(
  root: UnseenParts,
  follows: (property: UnseenProperty) => boolean = () => true,
  seen = new Set<UnseenParts>(),
): UnseenParts[] {
  const all: UnseenParts[] = [];
  const add = (parts: UnseenParts): void => {
    if (!seen.has(parts)) all.push(parts);
    seen.add(parts);
  };
  add(root);
  for (const { properties, members } of all) {
    members.forEach(add);
    for (const each of properties) if (each.inner && !seen.has(each.inner) && follows(each)) add(each.inner);
  }
  return all;
}

/** The formats whose values come back from a client exactly as they were stored. A time may change its zone. */
const EXACT_STRING = /^(?!date-time$|byte$|binary$)/;

/**
 * The properties by which an element of a list is matched with the stored one: its `id`, or else all texts, whole
 * numbers, booleans and enums that every caller both gets and sends.
 */
export function identifyingProperties({ properties }: UnseenParts): ModelProperty[] {
  const candidates = properties.flatMap(({ property, unseenBy, disguises }) => {
    const { type, writeOnly } = property.schema;
    const isExact =
      type.kind === "string"
        ? EXACT_STRING.test(type.format ?? "")
        : type.kind === "integer" || type.kind === "boolean" || enumValuesOf(property.schema);
    return isExact && !writeOnly && unseenBy.length + disguises.length === 0 ? property : [];
  });
  const id = candidates.filter(({ name }) => name === "id");
  return id.length > 0 ? id : candidates;
}

/** Whether the elements of each list in a property can be matched with the stored ones. */
export function canBeMatched({ property, inner }: UnseenProperty): boolean {
  if (!hasPlainContainers(property)) return false;
  let { type } = property.schema;
  while (type.kind === "map") type = type.values.type;
  if (type.kind !== "list") return true;
  const hasIdentity = (parts: UnseenParts): boolean =>
    identifyingProperties(parts).length > 0 || parts.members.some(hasIdentity);
  return type.items.type.kind === "model" && inner !== undefined && hasIdentity(inner);
}

/** `typeMappings` can give a list or a map a Java type that `StoredElements` does not make. */
function hasPlainContainers({ schema: { type: shape }, type }: TypedSchema): boolean {
  if (shape.kind !== "list" && shape.kind !== "map") return true;
  const [plain, schema] = shape.kind === "list" ? [[JDK.List, JDK.Set], shape.items] : [[JDK.Map], shape.values];
  return (
    plain.some((each) => isClass(type, each)) &&
    hasPlainContainers({ schema, type: type.arguments.at(-1) ?? JDK.Object })
  );
}
