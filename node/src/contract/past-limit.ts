import type { Where } from "../diagnostics/diagnostics.ts";

/**
 * A contract exceeds one of `LIMITS`. Other mistakes are collected, but this is thrown, since going on would use the
 * time or memory that the limit protects.
 */
export class PastLimit extends Error {
  constructor(
    readonly where: Where,
    excess: string,
  ) {
    super(excess);
  }
}

/** Also turns a stack overflow into a `PastLimit`, since references can nest schemas in ways that no limit counts. */
export function asPastLimit(error: unknown, contract: Where): PastLimit | undefined {
  if (error instanceof PastLimit) return error;
  const overflowed = error instanceof RangeError && error.message.includes("call stack");
  return overflowed ? new PastLimit(contract, "schemas that hold each other many hundred levels deep") : undefined;
}
