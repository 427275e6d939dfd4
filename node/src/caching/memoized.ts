const filledCaches: Map<string, unknown>[] = [];

/**
 * Caches a pure function of a text, since every version and many models ask about the same names. The results are kept
 * until `clearCaches`.
 */
export function memoized<Result>(compute: (text: string) => Result): (text: string) => Result {
  const cache = new Map<string, Result>();
  return (text) => {
    let result = cache.get(text);
    if (result === undefined) {
      result = compute(text);
      if (cache.size === 0) filledCaches.push(cache);
      cache.set(text, result);
    }
    return result;
  };
}

/**
 * Called at the end of each run in a process that lives on. A cached name is often a slice of the contract's text, and
 * V8 then keeps that whole text alive.
 */
export function clearCaches(): void {
  for (const cache of filledCaches.splice(0)) cache.clear();
}
