import type { Where } from "../diagnostics/diagnostics.ts";

/** The one mistake that is thrown and not collected: to go on would take the time or memory that the limit protects. */
export class PastLimit extends Error {
  constructor(
    readonly where: Where,
    excess: string,
  ) {
    super(excess);
  }
}

/** References can nest schemas in more ways than are counted, so the end of the stack is a limit too. */
export function asPastLimit(error: unknown, contract: Where): PastLimit | undefined {
  if (error instanceof PastLimit) return error;
  const overflowed = error instanceof RangeError && error.message.includes("call stack");
  return overflowed ? new PastLimit(contract, "schemas that hold each other many hundred levels deep") : undefined;
}
