import type { Api } from "../../api/api.ts";
import { parametersAndFieldsOf } from "../../api/successors.ts";
import type { Model, Schema } from "../../api/types.ts";
import type { Diagnostics } from "../../diagnostics/diagnostics.ts";
import type { MigrationKeyIndex } from "../../versions/migration-keys.ts";
import { checkOperations } from "./check-operations.ts";
import { checkFallback, SchemaChecks, schemaOf } from "./check-schemas.ts";
import { KeyFindings } from "./key-findings.ts";

/**
 * Reports each `becomes`, `before` and `fallback` that names what does not exist, gives a value that the schema forbids,
 * or has no effect. `apis` are all versions of one contract, oldest first.
 */
export function checkMigrationKeys(
  apis: readonly Api[],
  { written }: MigrationKeyIndex,
  diagnostics: Diagnostics,
): void {
  if (written.size === 0) return;
  const findings = new KeyFindings(diagnostics);
  apis.forEach((newer, index) => {
    for (const schema of schemasIn(newer)) checkFallback(schema, newer, findings);
    const older = apis[index - 1];
    if (!older) return;
    const checks = new SchemaChecks(older, newer, findings);
    checkOperations(checks);
    checks.finish();
  });
  findings.report(written.values());
}

/** Every schema of a version, except the elements of lists and maps. */
function schemasIn({ models, components, operations, outgoing }: Api): Schema[] {
  const ofOperations = [...operations, ...outgoing].flatMap((operation) => {
    const { body, responses } = operation;
    const named = [...parametersAndFieldsOf(operation), ...responses.flatMap(({ headers }) => headers)];
    const contents = [...(body?.contents ?? []), ...responses.flatMap((response) => response.contents)];
    const bodies = contents.flatMap(({ payload }) => (payload.kind === "value" ? payload.schema : []));
    return [...named.map(({ schema }) => schema), ...bodies];
  });
  return [...components.values(), ...models.flatMap(schemasOfModel), ...ofOperations];
}

function schemasOfModel(model: Model): readonly Schema[] {
  if (model.kind !== "object") return model.kind === "union" ? model.members : [schemaOf(model)];
  const properties = [...model.properties, ...model.refinements].map(({ schema }) => schema);
  return model.additional ? [...properties, model.additional] : properties;
}
