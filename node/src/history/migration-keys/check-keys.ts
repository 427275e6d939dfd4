import { allSchemasOf } from "../../api/all-schemas.ts";
import type { Api } from "../../api/api.ts";
import type { Diagnostics } from "../../diagnostics/diagnostics.ts";
import type { MigrationKeyIndex } from "../../versions/migration-keys.ts";
import { checkOperations } from "./check-operations.ts";
import { checkFallback, SchemaChecks } from "./check-schemas.ts";
import { KeyFindings } from "./key-findings.ts";

/**
 * Reports each `becomes`, `before` and `fallback` that names what does not exist, gives a value that the schema
 * forbids, or has no effect. `apis` are all versions of one contract, oldest first.
 */
export function checkMigrationKeys(
  apis: readonly Api[],
  { written }: MigrationKeyIndex,
  diagnostics: Diagnostics,
): void {
  if (written.size === 0) return;
  const findings = new KeyFindings(diagnostics);
  apis.forEach((newer, index) => {
    for (const schema of allSchemasOf(newer)) checkFallback(schema, newer, findings);
    const older = apis[index - 1];
    if (!older) return;
    const checks = new SchemaChecks(older, newer, findings);
    checkOperations(checks);
    checks.finish();
  });
  findings.report(written.values());
}
