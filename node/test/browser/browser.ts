import { accessSync, constants } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { afterAll, expect, test } from "vitest";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome.exe"];
const NO_BROWSER = "no Chromium found: put it on PATH, or set SPRING_AV_CHROMIUM to its file";

/** Without these, Chromium calls its maker at every start. */
const QUIET = [
  "--disable-gpu",
  "--disable-quic",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

function isProgram(path) {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

const executablePath =
  process.env.SPRING_AV_CHROMIUM ||
  (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)))
    .find(isProgram);

let launched;

afterAll(async () => {
  await (await launched)?.close();
  launched = undefined;
});

/**
 * A test that gets `open(url, options)`, which gives a Playwright page; the options are those of a browser context,
 * such as `colorScheme`, and `today` stops the page's clock.
 * An error that a page throws fails the test. Without a browser the test is skipped with a
 * note, except in CI, where it fails. The tests of one file share one browser.
 */
export function browserTest(name, body) {
  test(name, async ({ skip, onTestFinished }) => {
    if (!executablePath) {
      if (process.env.CI) throw new Error(NO_BROWSER);
      console.warn(`Skipped "${name}": ${NO_BROWSER}`);
      skip(NO_BROWSER);
    }
    const browser = await (launched ??= chromium.launch({ executablePath, args: QUIET }));
    const thrown = [];
    await body(async (url, { today = undefined, ...options } = {}) => {
      const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, ...options });
      onTestFinished(() => context.close());
      context.setDefaultTimeout(120_000);
      const page = await context.newPage();
      page.on("pageerror", (error) => thrown.push(error.message));
      if (today) await page.clock.setFixedTime(today);
      await page.goto(url);
      return page;
    });
    expect(thrown).toEqual([]);
  });
}
