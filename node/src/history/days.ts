/** An instant as people wrote it: midnight in UTC is just the day. */
export const dayOf = (instant: string): string => instant.replace("T00:00:00Z", "");
