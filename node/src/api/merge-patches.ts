// Finds the models that a JSON merge patch (RFC 7396) is made of. The objects and maps within a patch are patches too,
// but a list is replaced whole, so its items are ordinary values.
import { type Api, type Content, hasContent, type Operation } from "./api.ts";
import { isMergePatch } from "./media-types.ts";
import { parametersAndFieldsOf } from "./successors.ts";
import { innermostOf, type Model, modelOf, type Schema } from "./types.ts";

export interface PatchUses {
  readonly patched: ReadonlySet<Model>;
  /** The models that are used in another way, or not at all. */
  readonly others: ReadonlySet<Model>;
}

/** Whether a value that the request's body leaves out is to stay as it is. */
export function isPartialUpdate({ method, body }: Operation): boolean {
  return method === "PATCH" || (body?.contents.some(({ mediaType }) => isMergePatch(mediaType)) ?? false);
}

export function hasMergePatch({ operations, outgoing }: Api): boolean {
  const isPatch = ({ mediaType }: Content): boolean => isMergePatch(mediaType);
  return operations.concat(outgoing).some((each) => hasContent(each, isPatch));
}

export function patchUsesOf(api: Api): PatchUses {
  const patches: Schema[] = [];
  const values: Schema[] = [];
  for (const operation of [...api.operations, ...api.outgoing]) {
    const named = [...parametersAndFieldsOf(operation), ...operation.responses.flatMap(({ headers }) => headers)];
    values.push(...named.map(({ schema }) => schema));
    for (const { mediaType, payload } of contentsOf(operation)) {
      if (payload.kind === "value") (isMergePatch(mediaType) ? patches : values).push(payload.schema);
      if (payload.kind === "form") values.push(...payload.fields.map(({ schema }) => schema));
    }
  }
  const patched = modelsReached(patches.map(patchedModelOf), patchedModelOf);
  const inLists = [...patches, ...[...patched].flatMap(schemasOf)].filter((each) => !patchedModelOf(each));
  const heldBy = (schema: Schema): Model | undefined => modelOf(innermostOf(schema));
  const roots = [...[...values, ...inLists].map(heldBy), ...api.models.filter((each) => !patched.has(each))];
  return { patched, others: modelsReached(roots, heldBy) };
}

/** The models that a patch of this schema patches, at any depth. */
export function modelsPatchedBy(schema: Schema): Set<Model> {
  return modelsReached([patchedModelOf(schema)], patchedModelOf);
}

function contentsOf({ body, responses }: Operation): Content[] {
  return [...(body?.contents ?? []), ...responses.flatMap(({ contents }) => contents)];
}

function patchedModelOf(schema: Schema): Model | undefined {
  return schema.type.kind === "map" ? patchedModelOf(schema.type.values) : modelOf(schema);
}

/** A class has its parent's fields, and a value may be of a subclass, so a model brings its whole family. */
function modelsReached(
  roots: readonly (Model | undefined)[],
  follow: (schema: Schema) => Model | undefined,
): Set<Model> {
  // The set grows while it is walked.
  const reached = new Set(roots.filter((each) => each !== undefined));
  for (const model of reached) {
    const family = model.kind === "object" ? [model.parent, ...model.children] : [];
    for (const next of [...family, ...schemasOf(model).map(follow)]) if (next) reached.add(next);
  }
  return reached;
}

function schemasOf(model: Model): readonly Schema[] {
  if (model.kind !== "object") return model.kind === "union" ? model.members : [];
  return [...model.properties.map(({ schema }) => schema), ...(model.additional ? [model.additional] : [])];
}
