import { expect, test } from "vitest";
import { pairParameters } from "../../src/history/compare/pairs.ts";

const parameter = (name, location = "path", more = {}) => ({ name, writtenName: name, location, ...more });

// The parameters are declared in another order than the path has them, which must not count.
const variablesOf = (path) =>
  path
    .match(/(?<=\{)\w+/g)
    .map((name) => parameter(name))
    .sort((a, b) => a.name.localeCompare(b.name));

// prettier-ignore
test.each([
  ["/m/{user}/{team}", "/m/{team}/{user}", { user: "user", team: "team" }],
  ["/m/{user}/{team}", "/m/{team}/{who}", { user: "who", team: "team" }],
  ["/m/{user}/{team}", "/m/{team_id}/{userId}", { user: "userId", team: "team_id" }],
  ["/m/{z}/{a}", "/m/{b}/{y}", { z: "b", a: "y" }],
  ["/users/{a}/teams/{b}", "/teams/{c}/users/{d}", { a: "d", b: "c" }],
  ["/users/{id}/posts/{post}", "/users/{user}/posts/{id}", { id: "user", post: "id" }],
  ["/files/{id}", "/files/{folder}/items/{id}", { id: "id" }],
  ["/files/{id}", "/folders/{folder}/items/{item}", { id: undefined }],
])("the variables of %s pair with those of %s", (before, after, expected) => {
  // An unrelated `becomes` must not change the outcome.
  const moved = parameter("q", "query", { becomes: { successor: { location: "query", name: "query" } } });
  const [older, newer] = [[...variablesOf(before), moved], [...variablesOf(after), parameter("query", "query")]];
  const pairs = pairParameters(older, newer, "written", { before, after }).filter((pair) => pair.before);
  expect(Object.fromEntries(pairs.map((pair) => [pair.before.name, pair.after?.name]))).toEqual({ ...expected, q: "query" });
});
