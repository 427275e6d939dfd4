import { expect, test } from "vitest";
import { project } from "./harness/index.ts";

const seats = { name: "seats", in: "query", schema: { type: "integer", minimum: 1, maximum: 9 } };
const content = { "application/json": { schema: { type: "integer" } } };
const contract = {
  openapi: "3.0.3",
  info: { title: "Talks", version: "1" },
  paths: {
    "/talks": { get: { operationId: "book", parameters: [seats], responses: { 200: { description: "", content } } } },
  },
};

/** As an IDE wrote it against the original, which puts `@Valid` on a query parameter, and with a limit of its own. */
const controller = (ee, reactive) => `package com.acme;
import ${ee}.validation.Valid;
import ${ee}.validation.constraints.*;
@org.springframework.web.bind.annotation.RestController
class Talks implements org.openapitools.api.Talksv1Api {
  public ${reactive ? "reactor.core.publisher.Mono<Integer>" : "Integer"} bookv1(
      @NotNull @Min(1) @Valid Integer seats${reactive ? ", org.springframework.web.server.ServerWebExchange exchange" : ""}) {
    return ${reactive ? "reactor.core.publisher.Mono.just(seats)" : "seats"};
  }
}`;

test.each([
  [2, false],
  [3, false],
  [3, true],
  [4, false],
])("a controller may repeat constraints on Boot %i, reactive: %s", async (boot, reactive) => {
  const options = { interfaceOnly: true, useResponseEntity: false, documentationProvider: "none", reactive };
  const sources = [controller(boot === 2 ? "javax" : "jakarta", reactive)];
  const app = await (await project({ contract, boot, options, sources })).start();
  expect((await app.get("/v1/talks?seats=2")).json).toBe(2);
  for (const query of ["?seats=0", "?seats=10", ""])
    expect((await app.get(`/v1/talks${query}`)).status, query).toBe(400);
});

test("a controller that has the API through an interface of its own answers 400 too", async () => {
  const sources = [
    "package com.acme;\ninterface Bookings extends org.openapitools.api.Talksv1Api {}",
    "package com.acme;\n@org.springframework.web.bind.annotation.RestController\nclass Talks implements Bookings {}",
  ];
  const options = { interfaceOnly: true, documentationProvider: "none" };
  const app = await (await project({ contract, options, sources })).start();
  expect([(await app.get("/v1/talks?seats=2")).status, (await app.get("/v1/talks?seats=0")).status]).toEqual([
    501, 400,
  ]);
});
