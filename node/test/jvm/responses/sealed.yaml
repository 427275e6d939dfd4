openapi: 3.2.0
info: { title: Shop, version: "1" }
x-av-versions: { versions: ["1", "2", "3"] }
paths:
  /orders/{how}:
    parameters: [{ name: how, in: path, required: true, schema: { type: string } }]
    post:
      operationId: placeOrder
      # A primitive, for which a hook cannot get null when it converts an exception handler's record.
      x-spring-provide-args: '@org.springframework.web.bind.annotation.RequestHeader(name = "Try", defaultValue = "1") int attempt'
      responses:
        "200":
          x-av-versions: { to: "1" }
          description: Placed.
          content: { application/json: { schema: { $ref: "#/components/schemas/Order" } } }
          headers:
            Location: { required: true, schema: { type: string } }
            X-Count: { schema: { type: integer }, x-av-versions: { becomes: Total-Count } }
        "201":
          x-av-versions: { from: "2" }
          description: Placed.
          content: { application/json: { schema: { $ref: "#/components/schemas/Order" } } }
          headers:
            Location: { required: true, description: Where it is., schema: { type: string } }
            Total-Count: { schema: { type: integer } }
            X-Due: { schema: { type: string, format: date-time } }
            X-Speeds: { schema: { type: array, items: { $ref: "#/components/schemas/Speed" } } }
        "202":
          description: Queued.
          content: { application/json: { schema: { type: string } } }
        "400": { $ref: "#/components/responses/Problem", x-av-versions: { to: "1", becomes: "422" } }
        "404": { description: No such article. }
        "409":
          description: Sold out.
          content:
            application/problem+json: { schema: { $ref: "#/components/schemas/Conflict" } }
            text/plain: { schema: { type: string } }
        "422": { $ref: "#/components/responses/Problem", x-av-versions: { from: "2" } }
        "429":
          x-av-versions: { from: "2" }
          description: Too often.
          headers: { Retry-After: { required: true, schema: { type: integer } } }
        "451": { $ref: "#/components/responses/Problem", x-av-versions: { from: "3", before: null } }
        "503": { description: Closed., x-av-versions: { to: "1" } }
        5XX: { $ref: "#/components/responses/Problem" }
  /orders:
    get:
      operationId: listOrders
      responses:
        "200":
          description: All orders.
          headers: { Last-Modified: { schema: { type: string, format: date-time } } }
          content:
            application/json: { schema: { type: array, items: { $ref: "#/components/schemas/Order" } } }
            text/csv: { schema: { type: string } }
        default: { $ref: "#/components/responses/Problem" }
  /scans:
    get:
      operationId: getScan
      responses:
        "200": { description: A scan., content: { image/png: {}, image/jpeg: {} } }
  /ticks:
    get:
      operationId: streamOrders
      responses:
        "200":
          description: Orders as they come.
          content: { application/jsonl: { itemSchema: { $ref: "#/components/schemas/Order" } } }
components:
  responses:
    Problem:
      description: It failed.
      content: { application/problem+json: { schema: { $ref: "#/components/schemas/Conflict" } } }
  schemas:
    Order:
      type: object
      properties:
        number: { type: string, x-av-versions: { renamed: { "2": id } } }
    # It has the name of a record.
    Conflict:
      type: object
      properties:
        message: { type: string, x-av-versions: { renamed: { "2": detail } } }
        status: { type: integer }
    Speed:
      type: string
      enum: [by-road, by-air, by-drone]
      x-av-versions: { values: { by-drone: { from: "3", before: by-air } } }
