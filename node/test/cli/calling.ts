import { runCli } from "../../src/cli/cli.ts";
import { scratchFolder } from "../support/folders.ts";

export const CONTRACT = `openapi: 3.0.3
info: { title: Pets, version: "1.0" }
servers: [{ url: /api }]
paths:
  /pets:
    get:
      operationId: listPets
      responses:
        "200":
          description: A pet
          content:
            application/json:
              schema: { $ref: "parts/pet.yaml#/Pet" }
    post:
      operationId: addPet
      x-av-versions: { from: 2.0 }
      responses:
        "204": { description: Added }
`;

export const petWith = (property) => `Pet:\n  type: object\n  properties:\n    ${property}: { type: string }\n`;

export const project = (files = {}) =>
  scratchFolder({ "api.yaml": CONTRACT, "parts/pet.yaml": petWith("name"), ...files });

/** Runs the command line inside this process. */
export async function call(cwd, line) {
  const printed = { out: "", err: "" };
  const stream = (name) => ({ print: (text) => (printed[name] += `${text}\n`), paint: (_, text) => text });
  const terminal = { cwd, out: stream("out"), err: stream("err"), progress: () => {} };
  const exitCode = await runCli(line.split(" ").filter(Boolean), terminal);
  return { exitCode, ...printed };
}
