import type { Model } from "./types.ts";

/** A key for each model that is the same from version to version. Inline models may share a name, and go by their order. */
export function modelKeys(models: readonly Model[]): Map<Model, string> {
  const counts = new Map<string, number>();
  const keys = new Map<Model, string>();
  for (const model of models) {
    const count = counts.get(model.name) ?? 0;
    counts.set(model.name, count + 1);
    keys.set(model, `${count} ${model.name}`);
  }
  return keys;
}
