openapi: 3.1.0
info:
  title: Dépôt “Nord” – 5 €
  version: 1.0
  description: |
    Two lines,
    kept apart.
x-av-versions:
  versions:
    - { name: 1.0, deprecated: 2026-03-01, sunset: 2027-03-01, link: "https://example.com/upgrade" }
    - 1.10
    - beta
security:
  - key: []
paths:
  /parcels/{id}:
    parameters:
      - name: id
        in: path
        required: true
        schema: { type: integer, maximum: 9223372036854775807 }
        x-av-versions: { renamed: { beta: code } }
      - $ref: "#/components/parameters/Depth"
    get:
      tags: [Parcels]
      x-av-versions:
        definitions:
          1.10: { deprecated: true, summary: null }
      summary: >-
        One
        parcel
      responses:
        200:
          description: OK
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Parcel" }
components:
  securitySchemes:
    key: { type: apiKey, in: header, name: Key }
  parameters:
    Depth: { name: depth, in: query, schema: { type: integer }, x-av-versions: { from: 1.10, exclude: [beta] } }
  schemas:
    Parcel:
      required: [kind, weight]
      discriminator: { propertyName: kind, mapping: { box: Box } }
      properties:
        kind: &text { type: string }
        weight: { type: number, x-av-versions: { required: { to: 1.0 }, renamed: { beta: mass } } }
        state:
          <<: *text
          enum: [open, shut, lost]
          x-av-versions: { values: { lost: { from: 1.10 } } }
    Box:
      x-av-versions: { from: 1.10 }
      allOf:
        - $ref: "#/components/schemas/Parcel"
        - properties:
            inner: { $ref: "#/components/schemas/Box/allOf/1" }
