// Compares URL-encoded and multipart bodies: their fields, their free keys, and the media type of each part.
import type { OrderedPart, Parameter, Payload } from "../../api/api.ts";
import { innermostOf, type ObjectModel, plainSchema, type Schema } from "../../api/types.ts";
import type { Place } from "../../diagnostics/place.ts";
import { breakReason, redefine } from "./change.ts";
import { compareConstraints, constraintOf, isClosed } from "./constraints.ts";
import type { ElementPath, Findings } from "./findings.ts";
import { compareFreeKeys } from "./free-keys.ts";
import { kindOf } from "./kinds.ts";
import { phraseOf } from "./limits.ts";
import { essenceOf, pairParameters } from "./pairs.ts";
import { compareParameters, namedValueOf } from "./parameters.ts";

type Form = Extract<Payload, { kind: "form" }>;

export function compareForms(before: Form, after: Form, holder: Place, findings: Findings): void {
  const { identity, direction } = findings.context;
  const [old, now] = [asObject(before, holder), asObject(after, holder)];
  const pairs = pairParameters(before.fields, after.fields, identity);
  const start = findings.mark();
  compareParameters(pairs, holder, findings);
  compareConstraints(old, now, { noun: "body", root: "", path: "", place: holder }, findings, findings.since(start));

  // As in an object, free keys without a type count only in a request whose free keys had one.
  const typed = ({ freeKeys }: Form): Parameter | undefined =>
    freeKeys && kindOf(freeKeys.schema) !== "any" ? freeKeys : undefined;
  const keys = {
    before: typed(before),
    after: typed(before) && direction === "request" ? after.freeKeys : typed(after),
  };
  // These two keywords cover the free keys, and a change to them is reported already.
  const isCovered = isClosed(now) || constraintOf(now, "patternProperties") !== undefined;
  if (!isCovered && keys.before) compareParameters([keys], holder, findings, false);
  for (const pair of isCovered ? pairs : [...pairs, keys]) {
    if (!pair.after) continue;
    const field = namedValueOf(pair.after, false);
    if (!pair.before) compareFreeKeys(old, field, findings);
    else if (isEncodedAlike(pair.before, pair.after))
      compareContentTypes(
        pair.before.contentType,
        pair.after.contentType,
        defaultTypeOf(pair.after),
        field.at,
        findings,
      );
  }
}

export function compareOrderedParts(
  before: readonly OrderedPart[] | undefined,
  after: readonly OrderedPart[] | undefined,
  place: Place,
  findings: Findings,
): void {
  for (const now of after ?? []) {
    const old = before?.find(({ property }) => property === now.property);
    if (!old) continue;
    const unwritten = old.contentType === undefined ? old : now;
    const at = { noun: "part", root: now.property, path: "", place };
    const byDefault = unwritten.form === "bytes" ? "*/*" : unwritten.mediaType;
    compareContentTypes(old.contentType, now.contentType, byDefault, at, findings);
  }
}

/** Otherwise the change of its type or its style says it all. */
function isEncodedAlike(before: Parameter, after: Parameter): boolean {
  const [old, now] = [before, after].map(
    ({ schema, mediaType = "" }) => `${kindOf(innermostOf(schema))} ${essenceOf(mediaType)}`,
  );
  return old === now;
}

/** A file without a `contentType` is sent with whatever type it has. */
function defaultTypeOf({ schema, mediaType }: Parameter): string {
  if (kindOf(innermostOf(schema)) === "binary") return "*/*";
  return mediaType === undefined ? "text/plain" : "application/json";
}

function compareContentTypes(
  before: string | undefined,
  after: string | undefined,
  byDefault: string,
  at: ElementPath,
  findings: Findings,
): void {
  if (before === after) return;
  const typesIn = (list = byDefault): string[] => list.split(",").map((type) => essenceOf(type.trim()));
  const includes = (range: string, type: string): boolean =>
    range === type || range === "*/*" || (range.endsWith("/*") && type.startsWith(range.slice(0, -1)));
  const exceeds = (types: string | undefined, ranges: string | undefined): boolean =>
    typesIn(types).some((type) => !typesIn(ranges).some((range) => includes(range, type)));
  const effect = { narrows: exceeds(before, after), widens: exceeds(after, before) };
  if (!effect.narrows && !effect.widens) return;
  findings.add(at, {
    kind: "constraint-changed",
    phrase: phraseOf("contentType", before, after),
    value: "contentType",
    breaks: breakReason(effect, findings.context.direction),
    remedy: redefine("encoding"),
  });
}

/** A form has no model, so this makes one of its fields, by which its constraints can be judged. */
function asObject({ fields, constraints, freeKeys }: Form, place: Place): Schema {
  const model: ObjectModel = {
    ...{
      kind: "object",
      name: "",
      inline: true,
      description: undefined,
      deprecated: false,
      extensions: new Map(),
      place,
    },
    ...{ parent: undefined, children: [], refinements: [], additional: freeKeys?.schema, requiredChoices: [] },
    ...{ discriminator: undefined, tags: new Map(), unions: [] },
    properties: fields.map(({ name, writtenName, required, schema }) => ({ name, writtenName, required, schema })),
  };
  return { ...plainSchema({ kind: "model", model }, place), constraints };
}
