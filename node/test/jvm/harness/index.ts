/**
 * Generates, compiles and runs Spring code in one JVM that all tests share.
 *
 *     const app = useApp({ contract, options: { interfaceOnly: true }, sources: [controller] });
 *     test("...", async () => expect((await app.get("/v1/parcels")).json).toEqual([]));
 *
 * `useApp` and `useProject` last for the file or `describe` that calls them, and `project` for one test.
 */
import { afterAll, beforeAll, onTestFinished } from "vitest";
import type { App } from "./app.ts";
import { type Launch, Project, type Recipe } from "./project.ts";

export type { App } from "./app.ts";
export type { Answer, Sending } from "./http.ts";
export { type Boot, jarsOf, type Library } from "./jars.ts";
export type { Launch, Project, Recipe } from "./project.ts";
export { untidinessOf } from "./tidiness.ts";

/** A generated project, for the running test. */
export function project(recipe: Recipe): Promise<Project> {
  const made = new Project(recipe);
  onTestFinished(() => made.close());
  return made.generate(recipe.contract, recipe.options);
}

/** A generated project, for all tests of the suite. */
export function useProject(recipe: Recipe): Project {
  let made;
  afterAll(() => made?.close());
  return beforeTests(() => (made = new Project(recipe)).generate(recipe.contract, recipe.options));
}

/** A running app, for all tests of the suite. */
export function useApp(recipe: Recipe, launch?: Launch): App {
  const made = useProject(recipe);
  return beforeTests(() => made.start(launch));
}

/** Stands for what `make` gives once the suite's tests run. */
export function beforeTests<Made extends object>(make: () => Promise<Made>): Made {
  let made;
  beforeAll(async () => {
    made = await make();
  });
  return new Proxy({} as Made, {
    get: (_, key) => (typeof made[key] === "function" ? made[key].bind(made) : made[key]),
  });
}
