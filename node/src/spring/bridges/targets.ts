/**
 * Chooses the version that each operation's bridge calls.
 *
 * That is usually the next version that has the operation. But a value cannot pass through a version that lacks it:
 *
 *                    v1     v2     v3     v4
 *     Parcel.fax     yes    -      yes    yes      (`exclude: [2]`)
 *     the bridge of … calls:
 *     POST /parcels  -> v3  -> v3  -> v4           it holds a Parcel, so v1 skips v2 and keeps its fax
 *     GET /depots    -> v2  -> v3  -> v4
 *
 * An "element" here is anything that a marker can exclude: a property, parameter, body, enum value, subtype or member
 * of a union.
 */
import type { Api, Operation } from "../../api/api.ts";
import {
  enumValuesOf,
  innermostOf,
  type Model,
  modelOf,
  modelsHeldBy,
  modelsIn,
  type Schema,
} from "../../api/types.ts";
import { pairOperations } from "../../history/compare/pairs.ts";
import type { Options } from "../../options/options.ts";
import { type GenerationContext, isPlainLayout, isServer, type VersionContext } from "../context/context.ts";

/** An operation in one version. */
export interface VersionedOperation<Context = VersionContext> {
  readonly context: Context;
  readonly operation: Operation;
}

export interface BridgeTarget<Context = VersionContext> extends VersionedOperation<Context> {
  /** The operation in each skipped version that has it. */
  readonly between: readonly Operation[];
}

/** The operation that serves each older one. An operation in its last version has none. */
export function bridgeTargetsOf<Context extends { readonly api: Api; readonly options?: Options }>(
  versions: readonly Context[],
): Map<Operation, BridgeTarget<Context>> {
  const targets = new Map<Operation, BridgeTarget<Context>>();
  const skippedByModel = versionsToSkipForModels(versions.map(({ api }) => api));
  for (const history of historiesOf(versions)) {
    const skippedByOperation = versionsToSkip(
      history.map(({ operation, context }) => {
        const ofResponses = context.options?.useSealedResponseInterfaces ? elementsOfResponses(operation) : [];
        return [[operation, [...elementsOfOperation(operation), ...ofResponses]]];
      }),
    );
    history.slice(0, -1).forEach(({ operation }, index) => {
      const skipped = new Set<Context | undefined>();
      for (const at of skippedByOperation.get(operation) ?? []) skipped.add(history[at]?.context);
      for (const model of skippedByModel.size > 0 ? modelsOf(operation) : []) {
        for (const at of skippedByModel.get(model) ?? []) skipped.add(versions[at]);
      }
      let next = index + 1;
      while (next < history.length - 1 && skipped.has(history[next]?.context)) next++;
      const target = history[next];
      const between = history.slice(index + 1, next).map((each) => each.operation);
      if (target) targets.set(operation, { between, ...target });
    });
  }
  return targets;
}

/** In a server of the plain layout: each operation in its last version, if that is not the newest. */
export function droppedOperationsOf(versions: readonly VersionContext[], context: GenerationContext): Set<Operation> {
  if (!isPlainLayout(context) || !isServer(context)) return new Set();
  const lasts = historiesOf(versions).flatMap((history) => history.slice(-1));
  return new Set(lasts.filter((last) => last.context !== versions.at(-1)).map(({ operation }) => operation));
}

/** For each operation, the versions that have it, oldest first. */
export function historiesOf<Context extends { readonly api: Api }>(
  versions: readonly Context[],
): VersionedOperation<Context>[][] {
  const histories: VersionedOperation<Context>[][] = [];
  const byLatest = new Map<Operation, VersionedOperation<Context>[]>();
  for (const context of versions) {
    // Most recent first: if two operations had a route in turn, the later one continues.
    for (const { before, after } of pairOperations([...byLatest.keys()].reverse(), context.api.operations)) {
      if (!after) continue;
      const history = (before && byLatest.get(before)) ?? [];
      if (before) byLatest.delete(before);
      else histories.push(history);
      history.push({ context, operation: after });
      byLatest.set(after, history);
    }
  }
  return histories;
}

/**
 * Takes each version's models or operations with their elements. Gives for each the indexes of the later versions that
 * lack one of its elements, although a still later version has that element again.
 */
function versionsToSkip<Owner>(
  versions: readonly (readonly (readonly [Owner, elements: readonly string[]])[])[],
): Map<Owner, Set<number>> {
  const lastSeen = new Map<string, number>();
  const absences = new Map<string, number[]>();
  versions.forEach((owners, index) => {
    for (const [, elements] of owners) {
      for (const element of elements) {
        for (let at = (lastSeen.get(element) ?? index) + 1; at < index; at++) addTo(absences, element, at);
        lastSeen.set(element, index);
      }
    }
  });
  const skipped = new Map<Owner, Set<number>>();
  if (absences.size === 0) return skipped;
  versions.forEach((owners, index) => {
    for (const [owner, elements] of owners) {
      const later = elements.flatMap((element) => absences.get(element) ?? []).filter((at) => at > index);
      if (later.length > 0) skipped.set(owner, new Set(later));
    }
  });
  return skipped;
}

/** As `versionsToSkip`. A model also skips what any model does that it can hold, at any depth. */
function versionsToSkipForModels(apis: readonly Api[]): Map<Model, Set<number>> {
  const skipped = versionsToSkip(apis.map(({ models }) => models.map((model) => [model, elementsOfModel(model)])));
  if (skipped.size === 0) return skipped;
  const holders = new Map<Model, Model[]>();
  // The set and the queue grow while they are walked.
  const reached = new Set(apis.flatMap(({ operations }) => operations.flatMap(modelsOf)));
  for (const model of reached) {
    const family = model.kind === "object" ? [...model.children, ...(model.parent ? [model.parent] : [])] : [];
    for (const held of [...modelsHeldBy(model), ...family]) {
      reached.add(held);
      addTo(holders, held, model);
    }
  }
  const queue = [...skipped].flatMap(([model, indexes]) => Array.from(indexes, (at) => ({ model, at })));
  for (const { model, at } of queue) {
    for (const holder of holders.get(model) ?? []) {
      const indexes = skipped.get(holder) ?? new Set();
      if (indexes.has(at)) continue;
      skipped.set(holder, indexes.add(at));
      queue.push({ model: holder, at });
    }
  }
  return skipped;
}

function addTo<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  if (!lists.get(key)?.push(value)) lists.set(key, [value]);
}

function elementsOfModel(model: Model): string[] {
  const elements =
    model.kind === "enum"
      ? model.values.map(({ text }) => text)
      : model.kind === "union"
        ? model.members.map((member) => modelOf(member)?.name ?? member.type.kind)
        : [
            ...model.properties.flatMap(({ writtenName, schema }) => withValues(writtenName, schema)),
            ...model.children.map(({ name }) => `< ${name}`),
          ];
  return elements.map((element) => `${model.name} ${element}`);
}

function elementsOfOperation(operation: Operation): string[] {
  const fields = (operation.body?.contents ?? []).flatMap(({ payload }) =>
    payload.kind === "form" ? payload.fields : [],
  );
  const parameters = [...operation.parameters, ...fields].flatMap(({ location, writtenName, schema }) =>
    withValues(`${location} ${writtenName}`, schema),
  );
  return [...parameters, ...(operation.body ? ["body"] : [])];
}

/** A `ResponseEntity` takes any status and header through a version that lacks it, but a record does not. */
function elementsOfResponses({ responses }: Operation): string[] {
  return responses.flatMap(({ status, headers }) => [
    `response ${status}`,
    ...headers.flatMap(({ name, schema }) => withValues(`response ${status} ${name.toLowerCase()}`, schema)),
  ]);
}

function withValues(name: string, schema: Schema): string[] {
  const inner = innermostOf(schema);
  return [name, ...(modelOf(inner) ? [] : (enumValuesOf(inner) ?? []).map(({ text }) => `${name} ${text}`))];
}

/** The models of the operation's parameters and bodies, without those that they hold. */
function modelsOf({ parameters, body, responses }: Operation): Model[] {
  const payloads = [...(body?.contents ?? []), ...responses.flatMap(({ contents }) => contents)].map(
    ({ payload }) => payload,
  );
  const fields = payloads.flatMap((payload) => ("fields" in payload ? payload.fields : []));
  const schemas = [
    ...[...parameters, ...fields].map(({ schema }) => schema),
    ...payloads.flatMap((payload) => ("schema" in payload ? payload.schema : [])),
  ];
  return modelsIn(schemas);
}
