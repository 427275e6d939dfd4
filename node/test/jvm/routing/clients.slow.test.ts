import { createServer } from "node:http";
import { afterAll, expect, test } from "vitest";
import { project } from "../harness/index.ts";

const contract = new URL("contract.yaml", import.meta.url);

let sent;
const server = createServer((request, response) => {
  sent = request;
  response.setHeader("content-type", "application/json").end('{"headline":"News"}');
});
// Or it may close an idle connection just as a client takes it up again.
server.keepAliveTimeout = 0;
const listening = new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
afterAll(() => server.close().closeAllConnections());

const caller = (feign) => `package com.acme;
  import org.openapitools.api.*;
  @org.springframework.context.annotation.Configuration
  ${feign ? "@org.springframework.cloud.openfeign.EnableFeignClients(clients = DefaultApiClient.class)" : ""}
  class Clients {}`;

const READER = `package com.acme;
  public class Reader {
    private final org.openapitools.api.DefaultApi api;
    public Reader(org.openapitools.api.DefaultApi api) { this.api = api; }
    public String call() { return api.getPaperv20("7").getBody().getHeadline(); }
  }`;

test.each([
  ["spring-cloud", 3, "header", { url: "/shop/papers/7", headers: { "api-version": "2.0" } }],
  ["spring-cloud", 2, "query", { url: "/shop/papers/7?version=2.0" }],
  ["spring-cloud", 4, "media-type", { headers: { accept: "application/json;version=2.0" } }],
  ["spring-http-interface", 4, "header", { url: "/shop/papers/7", headers: { "api-version": "2.0" } }],
  ["spring-http-interface", 3, "query", { url: "/shop/papers/7?version=2.0" }],
  ["spring-http-interface", 3, "media-type", { headers: { accept: "application/json;version=2.0" } }],
])("a %s client on Boot %i says its version by %s", async (library, boot, versionStrategy, expected) => {
  await listening;
  const url = `http://127.0.0.1:${server.address().port}/shop`;
  const options = { library, versionStrategy, versions: "2.0", documentationProvider: "none" };
  const made = await project({ contract, boot, options, sources: [caller(library === "spring-cloud"), READER] });
  const app = await made.start({
    properties: { "default.url": url, "openapi.kiosk.url": url, "spring.main.web-application-type": "none" },
  });
  expect(await app.call("com.acme.Reader")).toBe("News");
  expect({ url: sent.url, headers: sent.headers }).toMatchObject(expected);
});
