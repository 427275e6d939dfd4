# Reaches every part of the templates for models, APIs and the project.
openapi: 3.0.3
info: { title: Marina, version: "2.0" }
x-av-versions: { versions: ["1.0", "2.0"] }
paths:
  /boats:
    get:
      operationId: list_boats
      tags: [Boat owners]
      parameters:
        - { name: hull-type, in: query, schema: { $ref: "#/components/schemas/Hull" } }
        - { name: filter, in: query, style: deepObject, schema: { $ref: "#/components/schemas/berth_request" } }
      responses:
        "200":
          description: The boats.
          content: { application/json: { schema: { type: array, items: { $ref: "#/components/schemas/Boat" } } } }
  /berths/{berth-id}:
    put:
      parameters:
        - { name: berth-id, in: path, required: true, schema: { type: string, format: uuid } }
      requestBody:
        content: { application/json: { schema: { $ref: "#/components/schemas/berth_request" } } }
      responses:
        "200":
          description: Who moors there.
          content: { application/json: { schema: { properties: { guest: { $ref: "#/components/schemas/Guest" } } } } }
components:
  schemas:
    Hull:
      type: string
      enum: [hull-wood, hull-steel]
      x-enum-descriptions: [Planked., Welded.]
    Boat:
      required: [kind, tag-ids]
      discriminator: { propertyName: kind }
      properties:
        kind: { type: string }
        tag-ids: { type: array, deprecated: true, description: Its marks., items: { type: integer } }
        state: { type: string, enum: [afloat, in repair], default: afloat }
        callSign: { type: string, nullable: true, x-av-versions: { from: "2.0" } }
    Yacht:
      allOf:
        - $ref: "#/components/schemas/Boat"
        - properties:
            masts: { type: integer, default: 1 }
    berth_request:
      additionalProperties: { type: string }
      properties:
        email: { type: string }
        phone: { type: string }
        gateCode: { type: string, format: password }
      anyOf: [{ required: [email] }, { required: [phone] }]
    Guest:
      oneOf:
        - $ref: "#/components/schemas/Crew"
        - { type: string, format: binary }
    Crew:
      discriminator: { propertyName: role }
      oneOf:
        - $ref: "#/components/schemas/Skipper"
    Skipper:
      required: [role]
      properties:
        role: { type: string }
        rank: { type: string, enum: [first, second] }
    # No value of its discriminator selects a subclass.
    Log:
      discriminator: { propertyName: format }
      properties:
        format: { type: string, enum: [paper, film] }
    Diary:
      allOf:
        - $ref: "#/components/schemas/Log"
        - properties:
            year: { type: integer }
