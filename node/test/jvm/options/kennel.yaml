openapi: 3.0.3
info: { title: Kennel, version: "1" }
x-av-versions: { versions: ["1", "2"] }
paths:
  /pets:
    post:
      operationId: kennel.pets.add_many
      tags: [pets]
      parameters:
        - { name: limit, in: query, required: true, schema: { type: integer, maximum: 9 } }
        - { name: mode, in: query, schema: { type: string, enum: [fast, dryRun] } }
      requestBody:
        required: true
        content: { application/json: { schema: { $ref: "#/components/schemas/Pets" } } }
      responses:
        "200":
          description: ok
          content: { application/json: { schema: { $ref: "#/components/schemas/Pets" } } }
    put:
      operationId: replace_pet
      tags: [pets]
      parameters:
        - {
            name: alias,
            in: query,
            schema: { type: string, maxLength: 4 },
            x-av-versions: { to: "1", becomes: body.nick },
          }
      requestBody:
        content: { application/json: { schema: { $ref: "#/components/schemas/Pet" } } }
      responses:
        "200":
          description: ok
          content: { application/json: { schema: { $ref: "#/components/schemas/Pet" } } }
  /dogs:
    post:
      operationId: addDog
      tags: [pets]
      requestBody:
        required: true
        content: { application/json: { schema: { $ref: "#/components/schemas/Dog" } } }
      responses:
        "200":
          description: ok
          content: { application/json: { schema: { $ref: "#/components/schemas/Dog" } } }
  /names:
    post:
      operationId: addNames
      tags: [pets]
      requestBody:
        required: true
        content: { application/json: { schema: { type: array, items: { type: string, minLength: 2 } } } }
      responses: { "204": { description: ok } }
  /photos:
    post:
      operationId: addPhoto
      tags: [pets]
      parameters:
        - { name: pet, in: query, required: true, schema: { type: string } }
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              required: [photo]
              properties: { photo: { type: string, format: binary }, note: { type: string, maxLength: 3 } }
      responses:
        "200":
          description: ok
          content: { application/json: { schema: { $ref: "#/components/schemas/Notes" } } }
components:
  schemas:
    Pets: { type: array, maxItems: 2, items: { $ref: "#/components/schemas/Pet" } }
    Notes: { type: object, additionalProperties: { type: string } }
    Pet:
      properties:
        name: { type: string, minLength: 2, x-av-versions: { renamed: { "2": title } } }
        nick: { type: string, maxLength: 4, x-av-versions: { from: "2" } }
        state: { type: string, enum: [STATE_OPEN, STATE_SHUT] }
        city: { type: string, x-av-versions: { to: "1", becomes: home.town } }
        home: { $ref: "#/components/schemas/Home", x-av-versions: { from: "2" } }
        toys: { type: array, items: { properties: { size: { type: integer } } } }
        tricks: { type: array, items: { type: string }, x-av-versions: { from: "2" } }
        vets: { type: array, minItems: 1, items: { type: string } }
    Home:
      x-av-versions: { from: "2" }
      properties: { town: { type: string } }
    Cat:
      x-av-versions: { from: "2" }
      allOf: [{ $ref: "#/components/schemas/Pet" }, { properties: { lives: { type: integer } } }]
    Dog:
      allOf:
        - $ref: "#/components/schemas/Pet"
        - required: [state]
          properties: { chip: { type: string, format: byte } }
