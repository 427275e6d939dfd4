openapi: 3.0.3
info: { title: Shop, version: "3" }
x-av-versions: { versions: ["1", "2", "3"] }
x-text: &text { "200": { description: Done., content: { text/plain: { schema: { type: string } } } } }
paths:
  # Spring Security
  /admin/users:
    get: { operationId: users, tags: [shop], responses: *text }
  /beta:
    get: { operationId: beta, tags: [shop], responses: *text }
  /open:
    get: { operationId: open, tags: [shop], responses: *text }
  /export:
    get: { operationId: export, tags: [shop], responses: *text, x-av-versions: { to: "1" } }
  /admin/export:
    get: { operationId: export, tags: [shop], responses: *text, x-av-versions: { from: "2" } }
  /purge:
    post: { operationId: purge, tags: [shop], responses: *text, x-av-versions: { to: "2" } }
  /stock:
    delete: { operationId: purge, tags: [shop], responses: *text, x-av-versions: { from: "3" } }
  /people/{person}:
    get:
      operationId: profile
      tags: [shop]
      parameters: [{ name: person, in: path, required: true, schema: { type: string } }]
      responses: *text
      x-av-versions: { to: "1" }
  /users/{name}:
    get:
      operationId: profile
      tags: [shop]
      parameters: [{ name: name, in: path, required: true, schema: { type: string } }]
      responses: *text
      x-av-versions: { from: "2" }
  /ledger:
    get:
      operationId: account
      tags: [shop]
      parameters: [{ name: number, in: query, required: true, schema: { type: string } }]
      responses: *text
      x-av-versions: { to: "1" }
  /accounts/{name}:
    get:
      operationId: account
      tags: [shop]
      parameters: [{ name: name, in: path, required: true, schema: { type: string } }]
      responses: *text
      x-av-versions: { from: "2" }
  /key:
    get:
      operationId: keyed
      tags: [shop]
      parameters: [{ name: Key, in: header, schema: { type: string }, x-av-versions: { becomes: Desk-Key } }]
      responses: *text
      x-av-versions: { to: "2" }
  /keyed:
    get:
      operationId: keyed
      tags: [shop]
      parameters: [{ name: Desk-Key, in: header, schema: { type: string } }]
      responses: *text
      x-av-versions: { from: "3" }
  /here:
    get: { operationId: near, tags: [shop], responses: *text, x-av-versions: { to: "2" } }
  /near:
    get: { operationId: near, tags: [shop], responses: *text, x-av-versions: { from: "3" } }
  /there:
    get: { operationId: far, tags: [shop], responses: *text, x-av-versions: { to: "2" } }
  /far:
    get: { operationId: far, tags: [shop], responses: *text, x-av-versions: { from: "3" } }
  /status:
    get: { operationId: status, tags: [shop], responses: *text, x-av-versions: { to: "2" } }
  /ops/status:
    get: { operationId: status, tags: [shop], responses: *text, x-av-versions: { from: "3" } }
  /faulty:
    get: { operationId: broken, tags: [shop], responses: *text, x-av-versions: { to: "2" } }
  /broken:
    get: { operationId: broken, tags: [shop], responses: *text, x-av-versions: { from: "3" } }

  # The web layer
  /payroll:
    get: { operationId: payroll, tags: [shop], responses: *text }
  /log/{entry}:
    get:
      operationId: audit
      tags: [shop]
      parameters: [{ name: entry, in: path, required: true, schema: { type: string } }]
      responses: *text
      x-av-versions: { to: "2" }
  /audited/{line}:
    get:
      operationId: audit
      tags: [shop]
      parameters: [{ name: line, in: path, required: true, schema: { type: string } }]
      responses: *text
      x-av-versions: { from: "3" }
  /failures/{kind}:
    get:
      operationId: fail
      tags: [shop]
      parameters: [{ name: kind, in: path, required: true, schema: { type: string } }]
      responses:
        <<: *text
        "404":
          description: Missing.
          content: { application/json: { schema: { $ref: "#/components/schemas/Fault" } } }
  /closed:
    get: { operationId: closed, tags: [shop], responses: *text }
  /search:
    get:
      operationId: search
      tags: [shop]
      parameters: [{ name: text, in: query, schema: { type: string } }]
      responses: *text
  /widget:
    get: { operationId: shared, tags: [shop], responses: *text, x-av-versions: { to: "2" } }
  /shared/widget:
    get: { operationId: shared, tags: [shop], responses: *text, x-av-versions: { from: "3" } }
  /items:
    post:
      operationId: create
      tags: [shop]
      requestBody: { required: true, content: { application/json: { schema: { $ref: "#/components/schemas/Item" } } } }
      responses:
        "200": { description: Made., content: { application/json: { schema: { $ref: "#/components/schemas/Item" } } } }

  # Version 2 is written by hand.
  /counter:
    get: { operationId: desk, tags: [desk], responses: *text, x-av-versions: { to: "1" } }
  /staff/desk:
    get: { operationId: desk, tags: [desk], responses: *text, x-av-versions: { from: "2", to: "2" } }
  /desk:
    get: { operationId: desk, tags: [desk], responses: *text, x-av-versions: { from: "3" } }

  # The bridge of version 2 is extended.
  /box/{kind}:
    get:
      operationId: vault
      tags: [vault]
      parameters: [{ name: kind, in: path, required: true, schema: { type: string } }]
      responses: *text
      x-av-versions: { to: "2" }
  /admin/vault/{kind}:
    get:
      operationId: vault
      tags: [vault]
      parameters: [{ name: kind, in: path, required: true, schema: { type: string } }]
      responses: *text
      x-av-versions: { from: "3" }
  /keys:
    get: { operationId: keys, tags: [vault], responses: *text }
  /relic:
    get: { operationId: relic, tags: [vault], responses: *text, x-av-versions: { to: "2" } }
components:
  schemas:
    Item:
      properties:
        name: { type: string, x-av-versions: { definitions: { "3": { maxLength: 5 } } } }
        cost: { type: integer, x-field-extra-annotation: "@com.fasterxml.jackson.annotation.JsonView(Number.class)" }
    Fault:
      properties:
        text: { type: string, x-av-versions: { renamed: { "2": reason } } }
