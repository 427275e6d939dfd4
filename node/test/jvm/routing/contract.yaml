openapi: 3.0.3
info: { title: Kiosk, version: "1.0" }
servers: [{ url: /shop }]
x-av-versions:
  versions:
    - { name: "1.0", deprecated: 2026-03-01, sunset: 2027-03-01, link: "https://example.com/upgrade" }
    - "2.0"
    - beta
paths:
  /papers/{id}:
    get:
      operationId: getPaper
      parameters: [{ name: id, in: path, required: true, schema: { type: string } }]
      responses:
        "200":
          description: OK
          content: { application/json: { schema: { $ref: "#/components/schemas/Paper" } } }
  /papers:
    post:
      operationId: addPaper
      x-av-versions: { from: 2.0 }
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/Paper" } }
          application/vnd.paper+json:
            schema: { $ref: "#/components/schemas/Paper" }
            x-av-versions: { from: beta }
      responses: { "204": { description: Stored } }
components:
  schemas:
    Paper:
      type: object
      properties:
        title: { type: string, x-av-versions: { renamed: { 2.0: headline } } }
