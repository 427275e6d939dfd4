import { parse } from "yaml";

/** The answer is the value that was sent. */
export const SAME = Symbol("same");
/** The answer is 400. */
export const REFUSED = Symbol("refused");

/** Schemas in YAML, and rows of: schema, JSON to send, what comes back, and the class that it was read as. */
export interface Topic {
  readonly schemas: string;
  readonly rows: readonly (readonly [string, string, string | symbol, string?])[];
}

const namesIn = (topics) => [...new Set(topics.flatMap(({ rows }) => rows.map(([schema]) => schema)))];

/** A contract with one operation for each schema that has rows. It is put together as text, to keep numbers exact. */
export function echoContract(topics: readonly Topic[]): string {
  const paths = namesIn(topics).map((name) => {
    const content = { "application/json": { schema: { $ref: `#/components/schemas/${name}` } } };
    const responses = { 200: { description: "The same", content } };
    return [
      `/echo/${name}`,
      { post: { operationId: `echo${name}`, requestBody: { required: true, content }, responses } },
    ];
  });
  const schemas = topics.map((topic) => topic.schemas).join("\n");
  // Two topics must not use one name.
  parse(schemas, { uniqueKeys: true });
  return `openapi: 3.2.0
info: { title: Echo, version: "1" }
paths: ${JSON.stringify(Object.fromEntries(paths))}
components:
  schemas:
${schemas.replace(/^/gm, "  ")}
`;
}

/** Answers each body with itself, and names its class in a header. */
export function echoController(topics: readonly Topic[]): string {
  const methods = namesIn(topics).map(
    (name) => `public ResponseEntity<${name}v1> echo${name}v1(${name}v1 body) { return answer(body); }`,
  );
  return `package com.acme;
import org.openapitools.model.*;
import org.springframework.http.ResponseEntity;

@org.springframework.web.bind.annotation.RestController
class Echo implements org.openapitools.api.Echov1Api {
  ${methods.join("\n  ")}

  private static <T> ResponseEntity<T> answer(T body) {
    String name = body.getClass().getName().replaceAll("v1|[$]Base$", "").replaceAll(".*[.$]", "");
    return ResponseEntity.ok().header("Read-As", name).body(body);
  }
}`;
}
