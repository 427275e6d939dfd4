import { type Api, type Content, hasContent } from "../../api/api.ts";
import type { Schema } from "../../api/types.ts";
import type { SupportContext, VersionContext } from "../context/context.ts";
import type { RuntimeSelection } from "../runtime/selection.ts";

/** Jackson reads a `Set` as a `HashSet`. A property has an annotation against that, and any other set needs this. */
export function orderedSetsSelection(versions: readonly VersionContext[], context: SupportContext): RuntimeSelection {
  const { generateModels, generateApis, openApiNullable } = context.options;
  const isNeeded = versions.some(
    ({ api }) => (generateModels && hasSetInModel(api, openApiNullable)) || (generateApis && hasSetInBody(api)),
  );
  if (!isNeeded) return {};
  const name = `${context.contractName}SetConfiguration`;
  return { configurations: [{ name, summary: "Makes Jackson keep the order of each set.", imports: ["OrderedSets"] }] };
}

function hasSetInModel({ models }: Api, wrapsNullables: boolean): boolean {
  const isBeyondAnnotation = (schema: Schema): boolean =>
    schema.type.kind === "list" && !(schema.nullable && wrapsNullables)
      ? holdsSet(schema.type.items)
      : holdsSet(schema);
  return models.some((model) => {
    if (model.kind !== "object") return model.kind === "union" && model.members.some(holdsSet);
    return (
      model.properties.some(({ schema }) => isBeyondAnnotation(schema)) ||
      (!!model.additional && holdsSet(model.additional))
    );
  });
}

function hasSetInBody({ operations }: Api): boolean {
  const isSet = ({ payload }: Content): boolean => payload.kind === "value" && holdsSet(payload.schema);
  return operations.some((each) => hasContent(each, isSet));
}

function holdsSet({ type }: Schema): boolean {
  return type.kind === "list" ? type.unique || holdsSet(type.items) : type.kind === "map" && holdsSet(type.values);
}
