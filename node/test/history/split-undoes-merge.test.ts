import fc from "fast-check";
import { test } from "vitest";
import { roundTrip } from "./merging.ts";
import { releases } from "./random-documents.ts";

const numRuns = Number(process.env.RUNS ?? 200);

test("split undoes merge", { timeout: numRuns * 1000 }, async () => {
  const property = fc.asyncProperty(releases, fc.constantFrom("all.json", "all.yaml"), async (documents, output) => {
    await roundTrip(documents, output);
  });
  await fc.assert(property, { seed: 8, numRuns, endOnFailure: true });
});
