// Comparing all models of each step is slow, and few of them have a keyword that Java does not show. This finds those.
import type { Api, Content, Operation } from "../../api/api.ts";
import { type Constraints, innermostOf, type Model, modelOf, modelsIn, type Schema } from "../../api/types.ts";

/** A model holds only the keys that it declares, so it is the same to a bridge whether others are forbidden. */
export const CLOSING_KEYWORD = /^(additional|unevaluated)Properties$/;

/** Tells which operations of one version use such a keyword, in any schema that they reach. */
export class HiddenKeywords {
  readonly #models = new Set<Model>();

  constructor({ models, components }: Api) {
    const users = new Map<Model, Model[]>();
    // Both sets grow while they are walked.
    const all = new Set(models);
    for (const model of all) {
      const schemas = schemasOf(model);
      const hasChoices = model.kind === "object" && model.requiredChoices.length > 0;
      if (hasChoices || hasKeyword(components.get(model.name)?.constraints) || schemas.some(hasKeywordWithin))
        this.#models.add(model);
      for (const used of [...modelsIn(schemas), ...relativesOf(model)]) {
        all.add(used);
        const known = users.get(used);
        if (known) known.push(model);
        else users.set(used, [model]);
      }
    }
    for (const model of this.#models) for (const user of users.get(model) ?? []) this.#models.add(user);
  }

  areUsedBy({ parameters, body, responses }: Operation): boolean {
    return (
      parameters.some(this.#areReachedBy) ||
      (body?.contents.some(this.#areInContent) ?? false) ||
      responses.some(({ headers, contents }) => headers.some(this.#areReachedBy) || contents.some(this.#areInContent))
    );
  }

  readonly #areInContent = ({ payload }: Content): boolean =>
    payload.kind === "form"
      ? hasKeyword(payload.constraints) ||
        payload.fields.some((field) => hasContentType(field) || this.#areReachedBy(field))
      : payload.kind === "value" && (payload.parts?.some(hasContentType) === true || this.#areReachedBy(payload));

  readonly #areReachedBy = ({ schema }: { readonly schema: Schema }): boolean => {
    const model = modelOf(innermostOf(schema));
    return hasKeywordWithin(schema) || (model !== undefined && this.#models.has(model));
  };
}

const hasContentType = (part: { readonly contentType?: string | undefined }): boolean => part.contentType !== undefined;

/** In the schema itself, or in that of a list's items or a map's values at any depth. */
function hasKeywordWithin({ constraints, type }: Schema): boolean {
  if (hasKeyword(constraints)) return true;
  return type.kind === "list" ? hasKeywordWithin(type.items) : type.kind === "map" && hasKeywordWithin(type.values);
}

/** A `oneOf` differs from another choice only if that is an `anyOf`, so it is enough to look for those. */
function hasKeyword(constraints: Constraints | undefined): boolean {
  if (!constraints) return false;
  return (
    constraints.choice?.keyword === "anyOf" || constraints.keywords.some((it) => !CLOSING_KEYWORD.test(it.keyword))
  );
}

function schemasOf(model: Model): readonly Schema[] {
  if (model.kind !== "object") return model.kind === "union" ? model.members : [];
  const properties = [...model.properties, ...model.refinements].map(({ schema }) => schema);
  return model.additional ? [...properties, model.additional] : properties;
}

function relativesOf(model: Model): readonly Model[] {
  return model.kind === "object" ? [...(model.parent ? [model.parent] : []), ...model.children] : [];
}
