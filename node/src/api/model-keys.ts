import type { Model } from "./types.ts";

/**
 * A key for each model that identifies it across versions. Inline models may share a name, so the key also counts them.
 */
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
