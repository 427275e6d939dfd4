import { successorOfModel } from "../../../api/successors.ts";
import { type Model, plainSchema } from "../../../api/types.ts";
import { pairBy } from "../../../history/compare/pairs.ts";
import type { VersionContext } from "../../context/context.ts";
import { javaTypeOf } from "../../schemas/java-types.ts";
import type { TypedSchema } from "./conversion.ts";
import { baseNameOf, derive } from "./derive.ts";
import { Direction, type Step } from "./step.ts";

/**
 * Gives converters in both directions also to models that no operation uses, for webhooks, queues and stored payloads.
 */
export function convertEveryModel(step: Step): void {
  const valueOf = (model: Model, context: VersionContext): TypedSchema => {
    const schema = plainSchema({ kind: "model", model }, model.place);
    return { schema, type: javaTypeOf(schema, context) };
  };
  const { models } = step.newer.api;
  for (const { before, after: namesake } of pairBy(step.older.api.models, models, ({ name }) => name)) {
    const after = before && (successorOfModel(before, models) ?? namesake);
    if (!before || !after) continue;
    const [older, newer] = [valueOf(before, step.older), valueOf(after, step.newer)];
    derive(new Direction(step, "up"), older, newer, baseNameOf(newer));
    derive(new Direction(step, "down"), newer, older, baseNameOf(newer));
  }
}
