openapi: 3.0.3
info: { title: Kennel, version: "1" }
servers: [{ url: /ignored }]
x-av-versions:
  versions: [{ name: "1", link: /upgrade }, "2", "3", "4"]
paths:
  /owners/{id}:
    parameters: [{ name: id, in: path, required: true, schema: { type: integer } }]
    get:
      operationId: getOwner
      tags: [owners]
      responses:
        "200": { $ref: "#/components/responses/Owner" }
        "404": { $ref: "#/components/responses/Problem" }
    put:
      operationId: replaceOwner
      tags: [owners]
      requestBody:
        required: true
        content: { application/json: { schema: { $ref: "#/components/schemas/Owner" } } }
      responses:
        "200": { $ref: "#/components/responses/Owner" }
  /owners:
    get:
      operationId: countOwners
      tags: [owners]
      x-av-versions: { to: 2, becomes: null }
      responses:
        "200": { description: How many., content: { application/json: { schema: { type: integer } } } }
  /dogs:
    get:
      operationId: listDogs
      tags: [dogs]
      parameters: [{ name: page, in: query, required: true, schema: { type: integer } }]
      responses:
        "200":
          description: A page.
          content: { application/json: { schema: { type: array, items: { $ref: "#/components/schemas/Dog" } } } }
        "404": { $ref: "#/components/responses/Problem" }
    post:
      operationId: addDog
      tags: [dogs]
      requestBody:
        required: true
        content: { application/json: { schema: { $ref: "#/components/schemas/Dog" } } }
      responses:
        "200": { description: What arrived., content: { text/plain: { schema: { type: string } } } }
  /medal:
    x-av-versions: { to: 1 }
    get:
      operationId: getMedal
      tags: [medals]
      x-av-versions: { becomes: null }
      responses:
        "200":
          description: The medal.
          content: { application/json: { schema: { $ref: "#/components/schemas/Medal" } } }
components:
  responses:
    Owner:
      description: The owner.
      content: { application/json: { schema: { $ref: "#/components/schemas/Owner" } } }
    Problem:
      description: Not found.
      content: { application/json: { schema: { $ref: "#/components/schemas/Problem" } } }
  schemas:
    Owner:
      properties:
        telephone: { type: string, x-av-versions: { renamed: { 2: phone } } }
        fax: { type: string, x-av-versions: { exclude: [2], becomes: null } }
        email: { type: string, x-av-versions: { from: 3, before: null } }
        nickname: { type: string, x-av-versions: { from: 4, before: null } }
        dog: { $ref: "#/components/schemas/Dog" }
    Dog:
      properties:
        weight: { type: integer }
    Problem:
      properties:
        code: { type: integer }
    Medal:
      x-av-versions: { to: 1 }
      properties:
        metal: { type: string }
