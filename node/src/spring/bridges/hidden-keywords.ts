// Comparing all models of each step is slow, and few of them have a keyword that Java does not show. This finds those.
import type { Api, Operation } from "../../api/api.ts";
import { parametersAndFieldsOf } from "../../api/successors.ts";
import { type Constraints, type Model, modelOf, type Schema } from "../../api/types.ts";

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
      const schemas = schemasOf(model).flatMap(withElements);
      const hasChoices = model.kind === "object" && model.requiredChoices.length > 0;
      if (hasChoices || [components.get(model.name), ...schemas].some((each) => hasKeyword(each?.constraints)))
        this.#models.add(model);
      for (const used of [...schemas.flatMap((each) => modelOf(each) ?? []), ...relativesOf(model)]) {
        all.add(used);
        const known = users.get(used);
        if (known) known.push(model);
        else users.set(used, [model]);
      }
    }
    for (const model of this.#models) for (const user of users.get(model) ?? []) this.#models.add(user);
  }

  areUsedBy(operation: Operation): boolean {
    const { body, responses } = operation;
    const named = [...parametersAndFieldsOf(operation), ...responses.flatMap(({ headers }) => headers)];
    const payloads = [...(body?.contents ?? []), ...responses.flatMap(({ contents }) => contents)].map(
      ({ payload }) => payload,
    );
    const schemas = [
      ...named.map(({ schema }) => schema),
      ...payloads.flatMap((each) =>
        each.kind === "value" ? each.schema : each.kind === "form" ? each.fields.map(({ schema }) => schema) : [],
      ),
    ];
    return (
      payloads.some((each) => each.kind === "form" && hasKeyword(each.constraints)) ||
      schemas.flatMap(withElements).some((schema) => {
        const model = modelOf(schema);
        return hasKeyword(schema.constraints) || (model !== undefined && this.#models.has(model));
      })
    );
  }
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

/** A schema, and those of a list's items or a map's values at each depth. */
function withElements(schema: Schema): Schema[] {
  const { type } = schema;
  return [
    schema,
    ...(type.kind === "list" ? withElements(type.items) : type.kind === "map" ? withElements(type.values) : []),
  ];
}
