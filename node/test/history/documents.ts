import { Validator } from "@seriousme/openapi-schema-validator";
import { expect } from "vitest";

/** By a validator that is not ours: the official JSON Schema of the dialect, and that every `$ref` leads somewhere. */
export async function expectValid(document) {
  const validator = new Validator();
  const { valid, errors } = await validator.validate(structuredClone(document));
  expect(errors).toBeUndefined();
  expect(valid).toBe(true);
  validator.resolveRefs();
}
