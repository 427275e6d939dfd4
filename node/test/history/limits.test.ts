import Ajv from "ajv";
import fc from "fast-check";
import { expect, test } from "vitest";
import { plainSchema } from "../../src/api/types.ts";
import { limitChanges } from "../../src/history/compare/limits.ts";

const some = (...values) => fc.constantFrom(undefined, ...values);
const bound = fc.option(fc.record({ value: fc.constantFrom("-1", "0", "1.5", "2"), exclusive: fc.boolean() }), {
  nil: undefined,
});
const listing = (...texts) => some(...texts.map((_, at) => texts.slice(at).map((text) => ({ text }))));
const numbers = fc.record({
  kind: fc.constantFrom("integer", "number"),
  minimum: bound,
  maximum: bound,
  multipleOf: some("0.5", "1", "2", "3"),
  values: listing("0", "1", "2"),
});
const strings = fc.record({
  kind: fc.constant("string"),
  minLength: some(1, 2),
  maxLength: some(0, 2, 3),
  pattern: some("^a", "b", ".*"),
  values: listing("a", "ab", "bbb"),
});
const SAMPLES = [...Array.from({ length: 41 }, (_, at) => at / 4 - 4), "", "a", "b", "ab", "bbb", "abab"];

function acceptedBy({ kind, minimum, maximum, multipleOf, values, ...rest }) {
  const limit = (given, key, exclusiveKey) => given && { [given.exclusive ? exclusiveKey : key]: Number(given.value) };
  const schema = {
    ...rest,
    ...limit(minimum, "minimum", "exclusiveMinimum"),
    ...limit(maximum, "maximum", "exclusiveMaximum"),
    type: kind,
    multipleOf: multipleOf && Number(multipleOf),
    enum: values?.map(({ text }) => (kind === "string" ? text : Number(text))),
  };
  const isValid = ajv.compile(JSON.parse(JSON.stringify(schema)));
  return SAMPLES.filter((value) => isValid(value));
}
const ajv = new Ajv();

test("no value is lost or gained unless a change says so", () => {
  // One keyword differs, or another's change would cover for a wrong verdict.
  const edits = (types) =>
    fc.tuple(types, types, fc.nat()).map(([before, other, pick]) => {
      const key = Object.keys(before)[pick % Object.keys(before).length];
      return [before, { ...before, [key]: other[key] }];
    });
  const property = fc.property(fc.oneof(edits(numbers), edits(strings)), ([before, after]) => {
    const changes = limitChanges(plainSchema(before), plainSchema(after));
    const [old, now] = [acceptedBy(before), acceptedBy(after)];
    if (old.some((value) => !now.includes(value))) expect(changes.some(({ narrows }) => narrows)).toBe(true);
    if (now.some((value) => !old.includes(value))) expect(changes.some(({ widens }) => widens)).toBe(true);
    const reverse = limitChanges(plainSchema(after), plainSchema(before));
    expect(reverse.filter(({ widens }) => widens).length).toBe(changes.filter(({ narrows }) => narrows).length);
  });
  fc.assert(property, { seed: 8, numRuns: 400 });
});
