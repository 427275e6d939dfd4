import fc from "fast-check";

/**
 * Rows in which each two values of different factors meet at least once, as far as `allowed` lets them. A row starts
 * from a pair that has not met yet, and takes for each further factor the value that meets the most others anew.
 */
export function pairwise(factors: Record<string, readonly unknown[]>, allowed: (row: object) => boolean, seed: number) {
  const names = Object.keys(factors);
  const key = (a, i, b, j) => (a < b ? `${a} ${i} ${b} ${j}` : `${b} ${j} ${a} ${i}`);
  const valuesOf = (row) => Object.fromEntries(Object.entries(row).map(([name, at]) => [name, factors[name][at]]));
  const choices = names.flatMap((name) => factors[name].map((_, at) => [name, at]));
  const open = new Map(
    choices
      .flatMap(([a, i]) => choices.filter(([b]) => a < b).map(([b, j]) => [key(a, i, b, j), { [a]: i, [b]: j }]))
      .filter(([, pair]) => allowed(valuesOf(pair))),
  );
  const orders = fc.sample(fc.shuffledSubarray(names, { minLength: names.length }), { seed, numRuns: 200 });
  const rows = [];
  for (const row of open.values()) {
    for (const name of orders[rows.length].filter((each) => !(each in row))) {
      const gain = (at) => Object.entries(row).filter(([other, j]) => open.has(key(name, at, other, j))).length;
      const ranked = [...factors[name].keys()].sort((a, b) => gain(b) - gain(a));
      row[name] = ranked.find((at) => allowed(valuesOf({ ...row, [name]: at })));
    }
    for (const a of names) for (const b of names) open.delete(key(a, row[a], b, row[b]));
    rows.push(valuesOf(row));
  }
  return rows;
}
