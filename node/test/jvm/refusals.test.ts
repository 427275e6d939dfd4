import { expect, test } from "vitest";
import { useApp } from "./harness/index.ts";

const NAMES = ["a", "b", "c", "d", "e", "f"];
const short = { type: "string", maxLength: 1 };
const responses = { 204: { description: "Done" } };
const get = { parameters: NAMES.map((name) => ({ name, in: "query", schema: short })), responses };
const post = {
  requestBody: { content: { "application/json": { schema: { type: "array", maxItems: 9, items: short } } } },
  responses,
};

const CONTROLLER = `package com.acme;
import org.springframework.http.ResponseEntity;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.*;
@org.springframework.web.bind.annotation.RestController
class Words implements org.openapitools.api.Wordsv1Api {
  public Mono<ResponseEntity<Void>> wordsv1Post(Flux<String> words, ServerWebExchange exchange) {
    return words.then(Mono.just(ResponseEntity.noContent().build()));
  }
}`;

const app = useApp(
  {
    contract: { openapi: "3.0.3", info: { title: "Words", version: "1" }, paths: { "/words": { get, post } } },
    options: { reactive: true, interfaceOnly: true, documentationProvider: "none" },
    sources: [CONTROLLER],
  },
  { properties: { "server.error.include-message": "always" } },
);

test("invalid parameters are named in order", async () => {
  const { status, json } = await app.get(`/v1/words?${NAMES.map((name) => `${name}=long`).join("&")}`);
  expect([status, json.message.match(/\w(?=: )/g)]).toEqual([400, NAMES]);
});

test("so are the invalid items of a reactive body", async () => {
  const { status, json } = await app.post("/v1/words", { json: NAMES.map(() => "long") });
  expect([status, json.message.match(/(?<=\[)\d/g)?.join("")]).toEqual([400, "012345"]);
});
