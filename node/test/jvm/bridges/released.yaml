# Has no key that is newer than the first release, whose migrations released.test.ts implements.
openapi: 3.0.3
info: { title: Library, version: "1" }
x-av-versions: { versions: [1, 2, 3] }
paths:
  /parcels:
    post:
      operationId: send
      tags: [Shop]
      requestBody:
        { required: true, content: { application/json: { schema: { $ref: "#/components/schemas/Parcel" } } } }
      responses: { "200": { $ref: "#/components/responses/Text" } }
  /profile:
    patch:
      operationId: amend
      tags: [Shop]
      requestBody:
        required: true
        content: { application/json: { schema: { $ref: "#/components/schemas/Profile" } } }
      responses: { "200": { $ref: "#/components/responses/Text" } }
  /orders:
    get:
      operationId: orders
      tags: [Shop]
      parameters:
        - name: tenant
          in: query
          required: true
          schema: { type: string }
          x-av-versions: { definitions: { 2: { in: header } } }
      responses:
        "200": { $ref: "#/components/responses/Text" }
        "202":
          description: Queued
          x-av-versions: { from: 2 }
          content: { application/json: { schema: { $ref: "#/components/schemas/Profile" } } }
        "409":
          description: No
          content:
            application/json:
              schema: { type: array, items: { type: integer } }
              x-av-versions: { definitions: { 3: { schema: { type: string } } } }
components:
  responses:
    Text: { description: OK, content: { text/plain: { schema: { type: string } } } }
  schemas:
    Parcel:
      properties:
        weight: { type: integer }
        width: { type: integer }
        note: { type: string }
        stamp: { type: string, x-av-versions: { to: 1 } }
        fax: { type: string, x-av-versions: { exclude: [2] } }
        route: { type: string, x-av-versions: { from: 2, required: { from: 2 } } }
    Profile:
      properties:
        height: { type: integer }
        speed: { type: string, default: slow, x-av-versions: { from: 2 } }
