import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { watch } from "../../src/cli/watch.ts";
import { putFiles, scratchFolder } from "../support/folders.ts";

test("a save during a run starts another, also where the disk's clock is behind ours", async () => {
  vi.useFakeTimers({ now: Date.now() + 3_600_000, toFake: ["Date"] });
  onTestFinished(() => void vi.useRealTimers());
  const folder = scratchFolder({ "api.yaml": "first" });
  const save = (text) => putFiles(folder, { "api.yaml": text });
  let runs = 0;
  const run = async () => {
    if (++runs === 2) save("during the run");
    // A run that never ends is the way out of the loop.
    if (runs === 3) await new Promise(() => {});
    return { ok: true, diagnostics: [], inputs: [join(folder, "api.yaml")] };
  };
  void watch(run, { out: { print() {}, paint: (_, text) => text } });

  // A save within the tick of the disk's clock that made the file is none.
  const patiently = { timeout: 30_000 };
  await expect.poll(() => runs > 1 || save("second"), { ...patiently, interval: 300 }).toBe(true);
  await expect.poll(() => runs, patiently).toBe(3);
});
