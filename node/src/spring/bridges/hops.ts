import type { Operation } from "../../api/api.ts";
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
import type { VersionContext } from "../context/context.ts";

/** An operation in one version. */
export interface Stop {
  readonly context: VersionContext;
  readonly operation: Operation;
}

/**
 * For each operation, the next version that a request is carried to. That is the next one that has the operation,
 * unless it excludes something that a later one has again: a value could not pass through it.
 */
export function nextStops(versions: readonly VersionContext[]): Map<Operation, Stop> {
  const next = new Map<Operation, Stop>();
  const modelHoles = holesOf(versions.map(({ api }) => new Map(api.models.map((model) => [model, partsOf(model)]))));
  for (const line of linesOf(versions)) {
    const holes = holesOf(line.map(({ operation }) => new Map([[operation, partsOfOperation(operation)]])));
    line.forEach(({ operation }, index) => {
      const blocked = new Set([...(holes.get(operation) ?? [])].map((at) => line[at]?.context));
      for (const model of modelHoles.size > 0 ? modelsOf(operation) : []) {
        for (const at of modelHoles.get(model) ?? []) blocked.add(versions[at]);
      }
      const later = line.slice(index + 1);
      const stop = later.find(({ context }) => !blocked.has(context)) ?? later.at(-1);
      if (stop) next.set(operation, stop);
    });
  }
  return next;
}

/** Each operation through the versions that have it. */
function linesOf(versions: readonly VersionContext[]): Stop[][] {
  const lines: Stop[][] = [];
  const open = new Map<Operation, Stop[]>();
  for (const version of versions) {
    // The most recent first, where a route was given up and later taken by another operation.
    for (const { before, after } of pairOperations([...open.keys()].reverse(), version.api.operations)) {
      if (!after) continue;
      const line = (before && open.get(before)) ?? [];
      if (before) open.delete(before);
      else lines.push(line);
      line.push({ context: version, operation: after });
      open.set(after, line);
    }
  }
  return lines;
}

/** For each owner of parts, the later versions that lack one of its parts although a still later one has it. */
function holesOf<Owner>(versions: readonly ReadonlyMap<Owner, readonly string[]>[]): Map<Owner, Set<number>> {
  const holes = new Map<Owner, Set<number>>();
  if (versions.length < 3) return holes;
  const presence = new Map<string, number[]>();
  versions.forEach((owners, index) => {
    for (const parts of owners.values())
      for (const part of parts) if (!presence.get(part)?.push(index)) presence.set(part, [index]);
  });
  versions.forEach((owners, index) => {
    for (const [owner, parts] of owners) {
      for (const present of parts.map((part) => presence.get(part) ?? [])) {
        for (let at = index + 1; at < (present.at(-1) ?? 0); at++) {
          if (!present.includes(at)) holes.set(owner, (holes.get(owner) ?? new Set<number>()).add(at));
        }
      }
    }
  });
  return holes;
}

function partsOf(model: Model): string[] {
  const parts =
    model.kind === "enum"
      ? model.values.map(({ text }) => text)
      : model.kind === "union"
        ? model.members.map((member) => modelOf(member)?.name ?? member.type.kind)
        : [
            ...model.properties.flatMap(({ writtenName, schema }) => withValues(writtenName, schema)),
            ...model.children.map(({ name }) => `< ${name}`),
          ];
  return parts.map((part) => `${model.name} ${part}`);
}

function partsOfOperation(operation: Operation): string[] {
  const fields = (operation.body?.contents ?? []).flatMap(({ payload }) =>
    payload.kind === "form" ? payload.fields : [],
  );
  const parameters = [...operation.parameters, ...fields].flatMap(({ location, writtenName, schema }) =>
    withValues(`${location} ${writtenName}`, schema),
  );
  return [...parameters, ...(operation.body ? ["body"] : [])];
}

function withValues(name: string, schema: Schema): string[] {
  const inner = innermostOf(schema);
  return [name, ...(modelOf(inner) ? [] : (enumValuesOf(inner) ?? []).map(({ text }) => `${name} ${text}`))];
}

/** Every model that a request or a response of the operation can hold, at any depth. */
function modelsOf({ parameters, body, responses }: Operation): Set<Model> {
  const payloads = [...(body?.contents ?? []), ...responses.flatMap(({ contents }) => contents)].map(
    ({ payload }) => payload,
  );
  const fields = payloads.flatMap((payload) => ("fields" in payload ? payload.fields : []));
  const schemas = [
    ...[...parameters, ...fields].map(({ schema }) => schema),
    ...payloads.flatMap((payload) => ("schema" in payload ? payload.schema : [])),
  ];
  const models = new Set(modelsIn(schemas));
  for (const model of models) {
    const family = model.kind === "object" ? [...model.children, ...(model.parent ? [model.parent] : [])] : [];
    for (const each of [...modelsHeldBy(model), ...family]) models.add(each);
  }
  return models;
}
