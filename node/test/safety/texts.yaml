# A contract with a bit of everything. Each `§` is a place for any text.
openapi: 3.1.0
info: { title: Shop§, description: d§, version: "1", contact: { name: n§, url: u§ }, license: { name: l§ } }
x-av-versions:
  versions: [{ name: "1", deprecated: 2026-03-01, link: "https://example.com/upgrade§" }, "2", "3"]
servers: [{ url: "https://example.com§/base§/{area}", variables: { area: { default: eu§ } } }]
externalDocs: { url: u§, description: d§ }
tags: [{ name: orders§, description: d§ }]
security: [{ key§: [] }, { oauth§: [read§] }, { basic§: [] }]
paths:
  /orders§/{id}:
    parameters: [{ name: id, in: path, required: true, schema: { type: string, pattern: p§ } }]
    put:
      operationId: put§
      tags: [orders§]
      summary: s§
      description: d§
      externalDocs: { url: u§, description: d§ }
      x-codegen-request-body-name: body§
      x-operation-extra-annotation: "@A§"
      x-tags: [{ tag: t§ }]
      parameters:
        - { name: q§, in: query, description: d§, example: e§, schema: { type: string, default: v§ } }
        - { name: h§, in: header, x-field-extra-annotation: "@A§", schema: { type: string, enum: [a§, b] } }
        - { name: c§, in: cookie, schema: { type: integer }, x-av-versions: { renamed: { 2: r§ } } }
        - { name: l§, in: query, schema: { type: array, items: { type: string }, default: [v§] } }
        - { name: o§, in: query, style: deepObject, schema: { $ref: "#/components/schemas/Card§" } }
        - { name: n§, in: query, required: true, schema: { type: string }, x-av-versions: { from: 3 } }
      requestBody:
        description: d§
        content: { application/json: { schema: { $ref: "#/components/schemas/Order§" } } }
      responses:
        "200":
          description: d§
          headers: { h§: { description: d§, schema: { type: string } } }
          links: { l§: { operationId: put§ } }
          content: { application/x§+json: { schema: { $ref: "#/components/schemas/Order§" } } }
        "404":
          description: d§
          content: { application/json: { schema: { $ref: "#/components/schemas/Card§" } } }
  /files:
    post:
      x-content-type: multipart/form-data;a=§
      x-accepts: text/t§
      requestBody:
        content:
          multipart/form-data:
            schema: { properties: { f§: { type: string, format: binary }, t§: { type: string, default: v§ } } }
            encoding: { f§: { contentType: image/i§ } }
      responses: { "200": { description: d, content: { text/plain;p=§: { schema: { type: string } } } } }
webhooks:
  shipped§: { post: { responses: { "204": { description: d§ } } } }
components:
  securitySchemes:
    key§: { type: apiKey, in: header, name: k§, description: d§ }
    basic§: { type: http, scheme: basic§, bearerFormat: f§ }
    oauth§: { type: oauth2, flows: { clientCredentials: { tokenUrl: u§, scopes: { read§: d§ } } } }
  schemas:
    Order§:
      title: t§
      description: d§
      x-class-extra-annotation: "@A§"
      x-implements: [I§]
      xml: { name: x§, namespace: n§, prefix: p§ }
      required: [pay§]
      anyOf: [{ required: [text§] }, { required: [day] }]
      properties:
        pay§: { $ref: "#/components/schemas/Pay§" }
        text§: { type: string, format: f§, default: v§, example: e§, pattern: p§, x-pattern-message: m§ }
        day: { type: string, format: date, default: 2026-01-01§, x-setter-extra-annotation: "@A§" }
        count: { type: integer, default: 1§, minimum: 0§, multipleOf: 2§, xml: { name: x§, attribute: true } }
        gone§: { type: [string, "null"], x-av-versions: { to: 1 } }
        fixed: { const: c§, x-av-versions: { definitions: { 2: { type: integer, const: null } } } }
        state: { $ref: "#/components/schemas/State§" }
        either: { title: e§, oneOf: [{ type: string }, { type: array, items: { type: integer } }] }
        notes: { additionalProperties: { type: string }, default: { k§: v§ } }
    State§:
      type: string
      enum: [open§, shut§]
      x-enum-varnames: [OPEN§, SHUT]
      x-enum-descriptions: [d§, d]
      x-av-versions: { values: { shut§: { from: 2 } } }
    Pay§:
      oneOf: [{ $ref: "#/components/schemas/Card§" }, { $ref: "#/components/schemas/Cash" }]
      discriminator: { propertyName: kind§, mapping: { card§: "#/components/schemas/Card§" } }
    Card§:
      properties: { kind§: { type: string }, number: { type: string, x-av-versions: { renamed: { 3: r§ } } } }
    Cash:
      x-discriminator-value: cash§
      allOf: [{ $ref: "#/components/schemas/Card§" }, { properties: { coins: { type: number } } }]
