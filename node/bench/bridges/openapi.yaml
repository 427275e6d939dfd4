# Six versions, with a change to the item in each step.
openapi: 3.0.3
info: { title: Shop, version: "1.0" }
paths:
  /items:
    post:
      operationId: createItem
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Item" }
      responses:
        "201":
          description: The item.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Item" }
components:
  schemas:
    Item:
      type: object
      required: [id, name]
      properties:
        id: { type: string, format: uuid }
        name: { type: string, minLength: 1, maxLength: 80, x-av-versions: { renamed: { 2.0: title } } }
        code: { type: string, pattern: "^[A-Z]{3}-[0-9]+$" }
        quantity: { type: integer, minimum: 0 }
        price: { type: number }
        status: { type: string, enum: [draft, active, retired] }
        labels: { type: array, items: { type: string } }
        createdAt: { type: string, format: date-time }
        note: { type: string, maxLength: 200, x-av-versions: { renamed: { 3.0: remark } } }
        mass: { type: number, format: double, x-av-versions: { renamed: { 5.0: weight } } }
        size: { $ref: "#/components/schemas/Size" }
        fragile: { type: boolean, x-av-versions: { from: 4.0 } }
    Size:
      type: object
      properties:
        width: { type: integer }
        height: { type: integer, x-av-versions: { renamed: { 6.0: length } } }
