openapi: 3.0.3
info: { title: Library, version: "1" }
servers: [{ url: /lib }]
paths:
  /books:
    get:
      operationId: listBooks
      tags: [Books]
      parameters:
        - { name: max, in: query, schema: { type: integer }, x-av-versions: { renamed: { 2: limit } } }
        - { name: order, in: query, schema: { type: string, default: title }, x-av-versions: { from: 2 } }
        - { name: legacy, in: query, schema: { type: string, maxLength: 3 }, x-av-versions: { to: 1 } }
        - { name: X-Branch, in: header, required: true, schema: { type: string }, x-av-versions: { from: 3 } }
        - { name: genre, in: query, schema: { $ref: "#/components/schemas/Genre" } }
      responses:
        "200":
          description: OK
          content:
            application/json: { schema: { type: array, items: { $ref: "#/components/schemas/Book" } } }
    post:
      operationId: addBook
      tags: [Books]
      requestBody: { $ref: "#/components/requestBodies/Book" }
      responses:
        "200": { $ref: "#/components/responses/Book", x-av-versions: { to: 2 } }
        "201": { $ref: "#/components/responses/Book", x-av-versions: { from: 3 } }
        "400": { $ref: "#/components/responses/Failure" }
        "409": { $ref: "#/components/responses/Failure" }
    patch:
      operationId: amendBook
      tags: [Books]
      requestBody: { $ref: "#/components/requestBodies/Book" }
      responses:
        "200": { $ref: "#/components/responses/Book", x-av-versions: { to: 1 } }
        "204": { description: Amended, x-av-versions: { from: 2 } }
  /books/catalogue:
    get:
      operationId: printCatalogue
      tags: [Books]
      x-av-versions: { to: 2 }
      responses:
        "200": { description: OK, content: { text/plain: { schema: { type: string } } } }
  /loans:
    post:
      operationId: lend
      tags: [Loans]
      requestBody:
        required: true
        content: { application/json: { schema: { $ref: "#/components/schemas/Loan" } } }
      responses:
        "200":
          description: OK
          content:
            application/json: { schema: { $ref: "#/components/schemas/Loan" }, x-av-versions: { to: 3 } }
            application/vnd.loan+json: { schema: { $ref: "#/components/schemas/Loan" }, x-av-versions: { from: 4 } }
    delete:
      operationId: forgive
      tags: [Loans]
      x-av-versions: { exclude: [2] }
      responses: { "204": { description: Forgiven } }
components:
  requestBodies:
    Book: { required: true, content: { application/json: { schema: { $ref: "#/components/schemas/Book" } } } }
  responses:
    Book: { description: OK, content: { application/json: { schema: { $ref: "#/components/schemas/Book" } } } }
    Failure: { description: No, content: { application/json: { schema: { $ref: "#/components/schemas/Failure" } } } }
  schemas:
    Book:
      type: object
      required: [name]
      properties:
        name: { type: string, minLength: 2, x-av-versions: { renamed: { 2: title } } }
        shelf: { type: integer, x-av-versions: { definitions: { 4: { type: string } } } }
        language: { type: string, default: en, x-av-versions: { from: 3 } }
        isbn: { type: string, x-av-versions: { from: 4, required: { from: 4 } } }
        stamp: { type: string, x-av-versions: { to: 1 } }
        genre: { $ref: "#/components/schemas/Genre" }
        note: { type: string, nullable: true }
        sequel: { $ref: "#/components/schemas/Book" }
        editions: { type: object, additionalProperties: { $ref: "#/components/schemas/Book" } }
        formats: { type: array, uniqueItems: true, items: { type: string, enum: [paper, audio] } }
    Genre:
      type: string
      enum: [novel, poetry, comic]
      x-av-versions: { values: { comic: { from: 3 } } }
    Loan:
      type: object
      properties:
        reminder: { type: string, x-av-versions: { exclude: [2] } }
        reader: { $ref: "#/components/schemas/Reader" }
        term:
          oneOf: [{ type: integer }, { type: string, format: date }, { $ref: "#/components/schemas/Season" }]
    Season:
      type: object
      required: [season]
      properties: { season: { type: string }, additionalProperties: { type: boolean } }
      additionalProperties: { type: integer }
    Reader:
      type: object
      required: [kind]
      properties: { kind: { type: string }, card: { type: string } }
      discriminator: { propertyName: kind }
    Pupil:
      allOf:
        - $ref: "#/components/schemas/Reader"
        - properties: { school: { type: string, x-av-versions: { renamed: { 3: college } } } }
    Visitor:
      x-av-versions: { from: 4 }
      allOf: [{ $ref: "#/components/schemas/Reader" }]
    Failure:
      type: object
      properties:
        text: { type: string, x-av-versions: { renamed: { 3: detail } } }
        trace: { type: string, x-av-versions: { from: 2 } }
