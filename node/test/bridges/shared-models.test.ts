// What is worked out once for a model must hold for each operation that reaches it, and for no other.
import { expect, test } from "vitest";
import { check, generate } from "../../src/index.ts";
import { scratchFolder, treeOf } from "../support/folders.ts";

const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const object = (properties) => ({ type: "object", properties: { id: { type: "string" }, ...properties } });

/** `Order` and `Customer` hold each other, and lead to an `Address` with the given `zip`. `Note` stands apart. */
function folderWith(method, zip) {
  const schemas = {
    Order: object({ customer: ref("Customer") }),
    Customer: object({ orders: { type: "array", items: ref("Order") }, address: ref("Address") }),
    Address: object({ zip: { type: "string", "x-av-versions": zip } }),
    Note: object({ text: { type: "string", "x-av-versions": { from: "1", to: "3" } } }),
  };
  const paths = ["Order", "Customer", "Note"].map((name) => {
    const requestBody = { content: { "application/json": { schema: ref(name) } } };
    const operation = { operationId: `save${name}`, requestBody, responses: { 204: { description: "Saved." } } };
    return [`/${name.toLowerCase()}`, { [method]: operation }];
  });
  const info = { title: "Shop", version: "1" };
  const contract = { openapi: "3.0.3", info, paths: Object.fromEntries(paths), components: { schemas } };
  return scratchFolder({ "api.json": JSON.stringify(contract) });
}

const settings = { inputSpec: "api.json", useSpringBoot3: true, bridges: true };

test("each PUT that reaches a new property is named", async () => {
  const { diagnostics } = await check(settings, { baseDir: folderWith("put", { from: "3" }) });
  const routes = diagnostics
    .filter(({ code }) => code === "AV373")
    .map(({ message }) => /PUT \/\w+/.exec(message)?.[0]);
  expect(routes).toEqual(["PUT /order", "PUT /customer"]);
});

test("each operation that reaches an excluded property skips its version", async () => {
  const baseDir = folderWith("post", { exclude: ["2"] });
  await generate({ ...settings, output: "out" }, { baseDir });
  const [, text] = Object.entries(treeOf(baseDir)).find(([path]) => path.endsWith("/Migrationv1Tov3.java"));
  expect(text.match(/forwardSave[A-Z][a-z]+(?=v1\()/g)).toEqual(["forwardSaveOrder", "forwardSaveCustomer"]);
});
