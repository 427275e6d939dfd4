import { expect, test } from "vitest";
import { project } from "../harness/index.ts";

const contract = `openapi: 3.0.3
info: { title: Diary, version: "1" }
paths:
  /:
    get:
      parameters: [{ name: at, in: query, schema: { type: string, format: time-local, default: "08:30:00" } }]
      responses: { 200: { description: ok, content: { application/json: { schema: { $ref: "#/components/schemas/Entry" } } } } }
    post:
      operationId: list
      requestBody: { required: true, content: { application/json: { schema: { $ref: "#/components/schemas/Entry" } } } }
      responses: { 200: { description: ok, content: { application/json: { schema: { $ref: "#/components/schemas/Entry" } } } } }
components:
  schemas:
    Entry:
      properties:
        at: { type: string, format: time-local }
        since: { type: string, format: date-time-local }
        title: { type: string, maxLength: 3, x-size-message: "too {long}" }
        stars: { type: integer, minimum: 1, maximum: 5, x-minimum-message: too few, x-maximum-message: too many }
        mood: { type: string, nullable: true, x-extra-annotation: '@jakarta.validation.constraints.Null(message = "no mood")' }
        place: { oneOf: [{ $ref: "#/components/schemas/Room" }, { $ref: "#/components/schemas/Street" }] }
    Room: { additionalProperties: false, properties: { floor: { type: integer } } }
    Street: { additionalProperties: false, properties: { name: { type: string }, stops: { type: array, items: { type: string } } } }`;

const controller = `package com.acme;
import java.util.Optional;
import org.openapitools.model.*;
import org.springframework.web.bind.annotation.*;
@RestController
@RequestMapping("/diary")
class Diary implements org.openapitools.api.DefaultApi {
  public Entry rootGet(Optional<java.time.LocalTime> at) { return new Entry.Builder().at(at.get()).build().toBuilder().build(); }
  public Entry callList(Entry entry) { return entry.since(entry.getSince().get().plusDays(1)); }

  @ExceptionHandler
  String invalid(org.springframework.web.bind.MethodArgumentNotValidException failure) {
    return failure.getFieldError().getDefaultMessage();
  }
}`;

test("the plain layout has the names, types and extensions of openapi-generator 7.27", async () => {
  const options = {
    versionLayout: "plain",
    interfaceOnly: true,
    useResponseEntity: false,
    useOptional: true,
    generateBuilders: true,
  };
  const app = await (await project({ contract, options, sources: [controller] })).start();
  expect((await app.get("/diary/")).json, await app.log()).toEqual({ at: "08:30:00" });
  expect((await app.get("/diary/?at=21:05:00")).json).toEqual({ at: "21:05:00" });
  const entry = { since: "2026-01-01T10:00:00", place: { name: "High", stops: ["a"] } };
  expect((await app.post("/diary/", { json: entry })).json).toEqual({ ...entry, since: "2026-01-02T10:00:00" });
  const messages = [];
  for (const json of [{ title: "long" }, { stars: 0 }, { stars: 6 }, { mood: "good" }])
    messages.push((await app.post("/diary/", { json })).text);
  expect(messages).toEqual(["too {long}", "too few", "too many", "no mood"]);
});
