openapi: 3.2.0
info: { title: Clinic, version: "1" }
x-av-versions: { versions: ["1", "2"] }
paths:
  /owners:
    post:
      operationId: addOwner
      tags: [clinic]
      parameters: [{ name: limit, in: query, schema: { type: integer, maximum: 9 } }]
      requestBody:
        { required: true, content: &owner { application/json: { schema: { $ref: "#/components/schemas/Owner" } } } }
      responses:
        { "200": &text { description: OK, content: { text/plain: { schema: { type: string } } } }, "422": *text }
  /owners/{owner.id}:
    get:
      operationId: getOwner
      tags: [clinic]
      parameters: [{ name: owner.id, in: path, required: true, schema: { type: integer, minimum: 1 } }]
      responses:
        "200":
          description: OK
          headers: { X-Visits: { required: true, schema: { type: integer, minimum: 0 } } }
          content: *owner
        "429": { description: Too often, x-av-versions: { from: 2, before: null } }
        "203": { description: From a cache, content: *owner, x-av-versions: { from: 2, before: null } }
        "404":
          description: Unknown
          content:
            {
              application/json:
                { schema: { type: object, required: [reason], properties: { reason: { type: string } } } },
            }
  /vault:
    post:
      operationId: lock
      tags: [clinic]
      requestBody: { required: true, content: *owner }
      responses: { "200": *text }
  /things:
    post:
      operationId: addThing
      tags: [clinic]
      requestBody: { content: { application/json: { schema: { $ref: "#/components/schemas/Thing" } } } }
      responses: { "200": *text }
  /search:
    get:
      operationId: search
      tags: [clinic]
      parameters:
        - { name: zoom, in: query, required: true, schema: { type: integer, default: 3 } }
        - { name: prefix, in: query, schema: { type: string, default: draft } }
        - { name: size, in: query, allowEmptyValue: true, schema: { type: integer, default: 20 } }
        - { name: weight, in: query, schema: { type: number, format: double } }
        - { name: open, in: query, schema: { type: boolean } }
        - { name: since, in: query, schema: { type: string, format: date-time } }
        - {
            name: ids,
            in: query,
            explode: false,
            schema: { type: array, maxItems: 3, items: { type: integer }, default: [7] },
          }
        - name: range
          in: query
          style: deepObject
          schema:
            {
              type: object,
              additionalProperties: false,
              properties: { from: { type: integer }, label: { type: string } },
            }
        - { name: X-Tags, in: header, schema: { type: array, items: { type: string, enum: [a, b] } } }
        - { name: X-Mode, in: header, schema: { type: string, default: full } }
        - { name: session, in: cookie, schema: { type: string, pattern: "^s\\d+$" } }
      responses: { "200": *text }
  /visits:
    post:
      operationId: book
      tags: [clinic]
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              required: [day]
              additionalProperties: false
              dependentRequired: { room: [floor] }
              properties: { day: { type: string, format: date }, room: { type: integer }, floor: { type: integer } }
      responses: { "200": *text }
  /scans:
    post:
      operationId: upload
      tags: [clinic]
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required: [scan, owner]
              properties:
                scan: { type: string, format: binary, maxLength: 400000 }
                owner: { $ref: "#/components/schemas/Owner" }
                pages: { type: integer, minimum: 1 }
      responses: { "200": *text }
  /readings:
    post:
      operationId: record
      tags: [clinic]
      requestBody:
        {
          required: true,
          content: &readings { application/jsonl: { itemSchema: { $ref: "#/components/schemas/Reading" } } },
        }
      responses: { "200": *text }
    get:
      operationId: readings
      tags: [clinic]
      parameters:
        [{ name: pulses, in: query, required: true, schema: { type: array, items: { type: integer, format: int64 } } }]
      responses: { "200": { description: OK, content: *readings } }
  /notes:
    post:
      operationId: note
      tags: [clinic]
      requestBody: { required: true, content: { text/plain: { schema: { type: string, maxLength: 3 } } } }
      responses: { "200": *text }
components:
  schemas:
    Owner:
      type: object
      required: [id, surname, password]
      additionalProperties: false
      properties:
        id: { type: integer, readOnly: true }
        surname: { type: string, minLength: 2, maxLength: 4, x-av-versions: { renamed: { "2": name } } }
        password: { type: string, writeOnly: true, pattern: "^[a-z]+$" }
        age: { type: integer, x-av-versions: { definitions: { "2": { type: integer, maximum: 150 } } } }
        nick: { type: string, maxLength: 3, x-av-versions: { definitions: { "2": { maxLength: 20 } } } }
    Reading: { type: object, required: [pulse], properties: { pulse: { type: integer, format: int64, minimum: 0 } } }
    Thing:
      type: object
      properties:
        count: { type: integer }
        serial: { type: integer, format: int64, multipleOf: 3 }
        price: { type: number }
        at: { type: string, format: date-time }
        mail: { type: string, format: email }
        key: { type: string, format: uuid }
        closed: { allOf: [{ properties: { size: { type: integer } } }], unevaluatedProperties: false }
        word: { type: string, pattern: "^\\S+\\s.$" }
        slow: { type: string, pattern: "^(.*a){20}$" }
        long: { type: string, pattern: "^(a|bc)*$" }
        pair: { type: array, prefixItems: [{ type: integer }] }
        labels: { type: array, uniqueItems: true, items: { type: string } }
        headers: { type: object, patternProperties: { "^x-": { type: integer } } }
        pet: { $ref: "#/components/schemas/Pet" }
        payment: { oneOf: [{ $ref: "#/components/schemas/Card" }, { $ref: "#/components/schemas/Cash" }] }
        tree: { $ref: "#/components/schemas/Tree" }
        free: {}
    Pet:
      type: object
      required: [kind]
      properties: { kind: { type: string } }
      discriminator: { propertyName: kind, mapping: { cat: Cat, dog: Dog } }
    Cat: { allOf: [{ $ref: "#/components/schemas/Pet" }, { properties: { lives: { type: integer, maximum: 9 } } }] }
    Dog:
      { allOf: [{ $ref: "#/components/schemas/Pet" }, { required: [bark], properties: { bark: { type: boolean } } }] }
    Card: { type: object, required: [by, number], properties: { by: { const: card }, number: { type: string } } }
    Cash: { type: object, required: [by], properties: { by: { const: cash } } }
    # Both alternatives descend, so the work doubles with each level.
    Tree:
      type: object
      properties: { next: { $ref: "#/components/schemas/Tree" } }
      allOf: [{ not: { not: { properties: { next: { $ref: "#/components/schemas/Tree" } } } } }]
