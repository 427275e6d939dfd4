openapi: 3.0.3
info:
  title: Library
  version: "1"
paths:
  /books/{isbn}:
    get:
      tags: [Books]
      operationId: getBook
      parameters:
        - { name: isbn, in: path, required: true, schema: { type: string } }
      responses:
        "200":
          description: The book.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Book" }
  /books/{isbn}/loans:
    post:
      x-av-versions: { from: 3 }
      tags: [Books]
      operationId: borrowBook
      parameters:
        - { name: isbn, in: path, required: true, schema: { type: string } }
      responses:
        "204": { description: The book is yours for three weeks. }
components:
  schemas:
    Book:
      type: object
      required: [isbn, title]
      properties:
        isbn: { type: string }
        title: { type: string }
        author:
          type: string
          x-av-versions: { to: 1 }
        authors:
          type: array
          items: { type: string }
          x-av-versions: { from: 2 }
        available:
          type: boolean
          x-av-versions: { from: 3 }
