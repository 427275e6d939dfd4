export const IMPORTS = "META-INF/spring/org.springframework.boot.autoconfigure.AutoConfiguration.imports";

/** A contract of one resource, whose schema and versions are in the file that it refers to. */
export const contract = (name, schemas) => `openapi: 3.0.3
info: { title: ${name}, version: "1" }
paths:
  /${name.toLowerCase()}s:
    post:
      operationId: add${name}
      requestBody:
        content:
          application/json:
            schema: { $ref: "${schemas}#/${name}" }
      responses:
        "204": { description: Added }
`;

export const VERSION_3 = "    note: { type: string, x-av-versions: { from: 3 } }\n";

export const schemas = (name) => `${name}:
  type: object
  required: [id]
  properties:
    id: { type: string }
    size: { type: integer, x-av-versions: { from: 2 } }
${VERSION_3}`;

/** Both files, as `<folder>/<name>.yaml` and one beside it. */
export const api = (folder, name) => ({
  [`${folder}/${name.toLowerCase()}.yaml`]: contract(name, `${name.toLowerCase()}-schemas.yaml`),
  [`${folder}/${name.toLowerCase()}-schemas.yaml`]: schemas(name),
});

/** Replaces `{ from: 2 }` on line 6 of the schemas. */
export const MISTAKE = "{ from: [2] }";
export const DOUBT = "{ form: 2 }";

export const model = (output, name) => `${output}/src/main/java/org/openapitools/model/${name}.java`;
