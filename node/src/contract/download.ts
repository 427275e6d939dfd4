import { LIMITS, MAX_BYTES } from "./limits.ts";
import { type Failure, TOO_LARGE } from "./text-file.ts";

export async function download(url: string): Promise<Buffer | Failure> {
  try {
    const response = await fetch(url, { signal: AbortSignal.timeout(LIMITS.downloadSeconds * 1000) });
    if (!response.ok) {
      await response.body?.cancel();
      return { reason: `the server answered ${response.status}` };
    }
    const chunks: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
      size += chunk.length;
      if (size > MAX_BYTES) return TOO_LARGE;
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  } catch (failure) {
    const { name, message, cause } = failure as Error;
    if (name === "TimeoutError") return { reason: `it did not arrive within ${LIMITS.downloadSeconds} seconds` };
    return { reason: cause instanceof Error && cause.message ? cause.message : message };
  }
}
