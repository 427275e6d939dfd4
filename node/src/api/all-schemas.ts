import type { Api } from "./api.ts";
import { parametersAndFieldsOf } from "./successors.ts";
import { innermostOf, type Model, plainSchema, type Schema } from "./types.ts";

/** Every schema of a version. A list or a map is given as the schema of its elements. */
export function allSchemasOf({ models, components, operations, outgoing }: Api): Schema[] {
  const ofOperations = [...operations, ...outgoing].flatMap((operation) => {
    const { body, responses } = operation;
    const named = [...parametersAndFieldsOf(operation), ...responses.flatMap(({ headers }) => headers)];
    const contents = [...(body?.contents ?? []), ...responses.flatMap((response) => response.contents)];
    const bodies = contents.flatMap(({ payload }) => (payload.kind === "value" ? payload.schema : []));
    return [...named.map(({ schema }) => schema), ...bodies];
  });
  return [...components.values(), ...models.flatMap(schemasOfModel), ...ofOperations].map(innermostOf);
}

function schemasOfModel(model: Model): readonly Schema[] {
  if (model.kind !== "object") return model.kind === "union" ? model.members : [schemaOfModel(model)];
  const properties = [...model.properties, ...model.refinements].map(({ schema }) => schema);
  return model.additional ? [...properties, model.additional] : properties;
}

export function schemaOfModel(model: Model): Schema {
  return plainSchema({ kind: "model", model }, model.place);
}
