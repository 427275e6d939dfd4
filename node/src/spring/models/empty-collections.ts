// Which lists and maps of a class are empty, rather than null, while nothing has been put into them.
import { isMergePatch } from "../../api/media-types.ts";
import { allPropertiesOf, lineageOf, type Model, modelOf, type ObjectModel, type Schema } from "../../api/types.ts";
import { emptiedByPatch } from "../../diagnostics/rules/spring-options.ts";
import { JDK } from "../../java/jdk.ts";
import { isClass } from "../../java/types.ts";
import { isPlainLayout, isServer, type ModelContext, type VersionContext } from "../context/context.ts";
import { canBeRequired, type JavaProperty, javaPropertiesOf } from "./properties.ts";
import { isRecord } from "./representation.ts";
import { implementationOf } from "./values.ts";

/**
 * In `new Pet()`. As in the original generator, that is a map, and a list where it is required. As in openapi-generator
 * 7.27, the plain layout adds the optional lists, unless an empty one would break the contract.
 */
export function startsEmpty(property: JavaProperty, model: ObjectModel, context: ModelContext): boolean {
  const { declaredSchema: schema, name, valueType } = property;
  if (context.options.containerDefaultToNull || schema.nullable || schema.default || property.schema.default)
    return false;
  if (!implementationOf(valueType) || context.patchRoleOf(model) === "only") return false;
  const isRequired = (owner: ObjectModel): boolean => owner.properties.some((one) => one.name === name && one.required);
  if (lineageOf(model).some(isRequired)) return true;
  return isPlainLayout(context) ? mayBeEmpty(schema) : isClass(valueType, JDK.Map);
}

/**
 * In a model read from JSON that leaves the property out. Code written for openapi-generator 7.27 counts on that, so
 * the plain layout does it wherever validation need not tell that the property is absent.
 */
export function isEmptyWhenAbsent(property: JavaProperty, model: ObjectModel, context: ModelContext): boolean {
  if (!isPlainLayout(context) || !startsEmpty(property, model, context) || !mayBeEmpty(property.schema)) return false;
  const isChosen = lineageOf(model).some(({ requiredChoices }) =>
    requiredChoices.some(({ groups }) => groups.flat().includes(property.name)),
  );
  return !isChosen && !(property.required && canBeRequired(property.schema, context));
}

function mayBeEmpty({ type }: Schema): boolean {
  return !("minSize" in type && type.minSize);
}

/**
 * In a PATCH, an absent list means "keep it" and an empty one "clear it". Setting the option either way is an answer.
 */
export function reportEmptiedByPatch(context: VersionContext): void {
  const { options, api, names, diagnostics } = context;
  if (!isPlainLayout(context) || !isServer(context) || options.containerDefaultToNull !== undefined) return;
  const patched = new Set<Model | undefined>();
  for (const { method, body } of api.operations) {
    for (const { mediaType, payload } of method === "PATCH" ? (body?.contents ?? []) : [])
      if (payload.kind === "value" && !isMergePatch(mediaType)) patched.add(modelOf(payload.schema));
  }
  // The loop also visits what it adds: the objects within a patch are patches too.
  for (const model of patched) {
    if (model?.kind === "union") for (const member of model.members) patched.add(modelOf(member));
    if (model?.kind !== "object" || names.isMapped(model) || isRecord(model, context)) continue;
    for (const { schema } of allPropertiesOf(model)) if (!schema.readOnly) patched.add(modelOf(schema));
    const emptied = javaPropertiesOf(model, context).find(
      (each) => !each.schema.readOnly && isEmptyWhenAbsent(each, model, context),
    );
    if (emptied) diagnostics.report(emptiedByPatch, emptied.schema.place, model.name, emptied.name);
  }
}
