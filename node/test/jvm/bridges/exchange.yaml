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
      responses:
        "200": { description: OK, content: { application/json: { schema: { $ref: "#/components/schemas/Parcel" } } } }
        "409": { description: No, content: { application/json: { schema: { $ref: "#/components/schemas/Fault" } } } }
  /profile:
    patch:
      operationId: amend
      tags: [Shop]
      requestBody: { $ref: "#/components/requestBodies/Profile" }
      responses: { "200": { $ref: "#/components/responses/Text" } }
    post:
      operationId: enrol
      tags: [Shop]
      requestBody: { $ref: "#/components/requestBodies/Profile" }
      responses: { "200": { $ref: "#/components/responses/Text" } }
  /orders:
    post:
      operationId: order
      tags: [Shop]
      parameters: [{ name: how, in: query, required: true, schema: { type: string } }]
      responses:
        "200":
          description: Done
          x-av-versions: { to: 1 }
          headers:
            X-Total: { schema: { type: integer }, x-av-versions: { becomes: Total-Count } }
            Mood: { $ref: "#/components/headers/Mood" }
          content: { application/json: { schema: { $ref: "#/components/schemas/Order" } } }
        "201":
          description: Done
          x-av-versions: { from: 2 }
          headers: { Total-Count: { schema: { type: integer } }, Mood: { $ref: "#/components/headers/Mood" } }
          content: { application/json: { schema: { $ref: "#/components/schemas/Order" } } }
        "202": { description: Queued, content: { application/json: { schema: { $ref: "#/components/schemas/Job" } } } }
        "207":
          description: Split
          content: { application/json: { schema: { type: array, items: { $ref: "#/components/schemas/Job" } } } }
        "226":
          description: Unknown to older versions
          x-av-versions: { from: 3, before: null }
          content: { application/json: { schema: { $ref: "#/components/schemas/Problem" } } }
        "400":
          description: Refused
          x-av-versions: { to: 1, becomes: "422" }
          headers: { X-Wait: { schema: { type: integer }, x-av-versions: { becomes: Retry-After } } }
          content: { application/json: { schema: { $ref: "#/components/schemas/Fault" } } }
        "422":
          description: Refused
          x-av-versions: { from: 2 }
          headers: { Retry-After: { schema: { type: integer } } }
          content: { application/problem+json: { schema: { $ref: "#/components/schemas/Problem" } } }
        "404": { description: Gone, x-av-versions: { to: 2, becomes: "410" } }
        "410": { description: Gone, x-av-versions: { from: 3 } }
        "409":
          description: Sold out
          content: { application/json: { schema: { type: array, items: { $ref: "#/components/schemas/Fault" } } } }
        "423": { description: Locked, x-av-versions: { to: 2 }, content: { text/plain: { schema: { type: string } } } }
        "429":
          description: Busy
          x-av-versions: { from: 3, before: "423" }
          content: { application/json: { schema: { $ref: "#/components/schemas/Problem" } } }
        "500":
          { description: Broken, content: { application/json: { schema: { $ref: "#/components/schemas/Problem" } } } }
  /tasks:
    post:
      operationId: assign
      tags: [Shop]
      parameters:
        - { name: tenant, in: query, schema: { type: string }, x-av-versions: { definitions: { 2: { in: header } } } }
        - { name: max, in: query, schema: { type: integer }, x-av-versions: { to: 2, becomes: header.X-Size } }
        - { name: X-Size, in: header, schema: { type: integer, format: int64 }, x-av-versions: { from: 3 } }
        - { name: limit, in: query, schema: { type: integer, default: 2 }, x-av-versions: { from: 2, before: null } }
        - { name: team, in: query, schema: { type: string }, x-av-versions: { to: 1, becomes: body.owner.team } }
        - {
            name: channel,
            in: query,
            required: true,
            schema: { type: string },
            x-av-versions: { from: 3, before: web },
          }
      requestBody: { required: true, content: { application/json: { schema: { $ref: "#/components/schemas/Task" } } } }
      responses: { "200": { $ref: "#/components/responses/Text" } }
  /docs/{id}:
    parameters: [{ name: id, in: path, required: true, schema: { type: string } }]
    delete:
      operationId: trash
      tags: [Shop]
      x-av-versions: { definitions: { 2: { operationId: purge } } }
      responses: { "200": { $ref: "#/components/responses/Text" } }
  /docs/{id}/trash:
    parameters: [{ name: id, in: path, required: true, schema: { type: string } }]
    post:
      operationId: trash
      tags: [Shop]
      x-av-versions: { from: 2 }
      responses: { "200": { $ref: "#/components/responses/Text" } }
  /links/{from}/{to}:
    get:
      operationId: link
      tags: [Shop]
      x-av-versions: { to: 1 }
      parameters: [$ref: "#/components/parameters/From", $ref: "#/components/parameters/To"]
      responses: { "200": { $ref: "#/components/responses/Text" } }
  /links/{to}/{from}:
    get:
      operationId: link
      tags: [Shop]
      x-av-versions: { from: 2 }
      parameters: [$ref: "#/components/parameters/From", $ref: "#/components/parameters/To"]
      responses: { "200": { $ref: "#/components/responses/Text" } }
  /search:
    post:
      operationId: search
      tags: [Shop]
      parameters: [{ name: title, in: query, schema: { type: string }, x-av-versions: { to: 1, becomes: body.title } }]
      requestBody:
        required: true
        x-av-versions: { from: 2 }
        content: { application/json: { schema: { $ref: "#/components/schemas/Task" } } }
      responses: { "200": { $ref: "#/components/responses/Text" } }
  /pages:
    get:
      operationId: browse
      tags: [Shop]
      parameters: [{ name: page, in: query, required: true, schema: { type: integer } }]
      responses: { "200": { $ref: "#/components/responses/Text" } }
components:
  headers:
    Mood:
      schema:
        type: string
        enum: [calm, glad, merry, odd]
        x-av-versions:
          {
            values:
              { glad: { from: 2, before: calm }, merry: { from: 3, before: glad }, odd: { from: 3, before: null } },
          }
  parameters:
    From: { name: from, in: path, required: true, schema: { type: string } }
    To: { name: to, in: path, required: true, schema: { type: string } }
  requestBodies:
    Profile: { required: true, content: { application/json: { schema: { $ref: "#/components/schemas/Profile" } } } }
  responses:
    Text: { description: OK, content: { text/plain: { schema: { type: string } } } }
  schemas:
    Parcel:
      properties:
        weight: { type: integer, description: "Kilograms in 1, grams from 2." }
        fax: { type: string, x-av-versions: { exclude: [2] } }
        state: { type: string, enum: [open, held], x-av-versions: { values: { held: { exclude: [2] } } } }
        boxes: { type: array, items: { $ref: "#/components/schemas/Box" } }
        stacks: { type: array, items: { $ref: "#/components/schemas/Stack" } }
        spare: { $ref: "#/components/schemas/Box", x-av-versions: { exclude: [2] } }
    Stack:
      properties:
        mark: { type: string, x-av-versions: { exclude: [2] } }
        boxes: { type: array, items: { $ref: "#/components/schemas/Box" } }
    Box:
      properties:
        width: { type: integer, description: "Centimetres up to 2, millimetres from 3." }
        label: { type: string, nullable: true, x-av-versions: { exclude: [2] } }
    Profile:
      properties:
        height: { type: integer, description: "Metres in 1, centimetres from 2." }
        speed: { type: string, default: slow, x-av-versions: { from: 2 } }
        friend: { $ref: "#/components/schemas/Profile" }
        former: { type: array, items: { $ref: "#/components/schemas/Profile" } }
    Task:
      properties:
        title: { type: string }
        owner: { $ref: "#/components/schemas/Owner", x-av-versions: { from: 2 } }
    Owner: { x-av-versions: { from: 2 }, properties: { team: { type: string } } }
    Order: { properties: { number: { type: string, x-av-versions: { renamed: { 2: id } } } } }
    Job: { properties: { slip: { type: string, x-av-versions: { renamed: { 3: ticket } } } } }
    Fault: { properties: { text: { type: string, x-av-versions: { renamed: { 2: message, 3: reason } } } } }
    Problem: { properties: { detail: { type: string }, title: { type: string }, status: { type: integer } } }
