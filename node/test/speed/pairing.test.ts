import fc from "fast-check";
import { expect, test } from "vitest";
import { pairBy, pairParameters, pairResponses } from "../../src/history/compare/pairs.ts";

// Lists that start alike are paired without a search. That must give what the search gives.

const seeded = { seed: 1, numRuns: 500 };

/** A list, and a copy of it in which few elements are others. */
const similarLists = (element) =>
  fc
    .array(fc.tuple(element, fc.option(element, { freq: 2 }), fc.nat(3)), { maxLength: 4 })
    .map((all) => [all.map(([each]) => each), all.map(([each, other, dice]) => ({ ...((!dice && other) || each) }))]);

/** Equal elements are told apart by their positions. */
const positionsOf = (pairs, before, after) => pairs.map((it) => [before.indexOf(it.before), after.indexOf(it.after)]);

test("each key pairs an element with the first free one that matches", () => {
  const key = fc.constantFrom("a", "b", "c", undefined);
  const element = fc.record({ id: key, route: key });
  fc.assert(
    fc.property(similarLists(element), fc.array(element, { maxLength: 2 }), fc.nat(2), ([all, copy], added, cut) => {
      const [before, after] = [
        [...all, ...added.slice(cut)],
        [...copy, ...added.slice(0, cut)],
      ];
      const partners = before.map(() => -1);
      for (const field of ["id", "route"]) {
        before.forEach(({ [field]: name }, index) => {
          if (partners[index] < 0 && name)
            partners[index] = after.findIndex((each, at) => each[field] === name && !partners.includes(at));
        });
      }
      const unpaired = [...after.keys()].filter((at) => !partners.includes(at));
      const pairs = pairBy(
        before,
        after,
        ({ id }) => id,
        ({ route }) => route,
      );
      expect(positionsOf(pairs, before, after)).toEqual([...partners.entries(), ...unpaired.map((at) => [-1, at])]);
    }),
    seeded,
  );
});

test("an unrelated new parameter changes no pair", () => {
  const name = fc.constantFrom("a", "b");
  const location = fc.constantFrom("path", "query", "header");
  const successor = fc.option(fc.record({ location, name }), { nil: undefined });
  const becomes = fc.option(fc.record({ successor }), { nil: undefined, freq: 2 });
  const parameters = similarLists(fc.record({ name, writtenName: name, location, becomes }));
  const path = fc.constantFrom("/x/{a}/y/{b}", "/x/{b}/y/{a}", "/x/{b}/y/{c}");
  const paths = fc.option(fc.record({ before: path, after: path }), { nil: undefined });
  const unrelated = { name: "z", writtenName: "z", location: "cookie" };
  fc.assert(
    fc.property(parameters, fc.constantFrom("written", "wire"), paths, ([before, after], identity, routes) => {
      const searched = pairParameters(before, [...after, unrelated], identity, routes);
      const wanted = searched.filter((pair) => pair.after !== unrelated);
      const pairs = pairParameters(before, after, identity, routes);
      expect(positionsOf(pairs, before, after)).toEqual(positionsOf(wanted, before, after));
    }),
    { ...seeded, numRuns: 2000 },
  );
});

test("an unrelated new response changes no pair", () => {
  const status = fc.constantFrom("200", "201", "400", "default");
  const becomes = fc.option(fc.record({ successor: fc.option(status, { nil: undefined }) }), { nil: undefined });
  const unrelated = { status: "418" };
  fc.assert(
    fc.property(similarLists(fc.record({ status, becomes })), fc.boolean(), ([before, copy], keepsMarkers) => {
      const after = keepsMarkers ? copy : copy.map((each) => ({ status: each.status }));
      const searched = pairResponses({ responses: before }, { responses: [...after, unrelated] });
      const wanted = searched.filter((pair) => pair.after !== unrelated);
      const pairs = pairResponses({ responses: before }, { responses: after });
      expect(positionsOf(pairs, before, after)).toEqual(positionsOf(wanted, before, after));
    }),
    seeded,
  );
});
