import { execa } from "execa";
import { expect, test } from "vitest";
import { generate } from "../../src/index.ts";
import { QUICK_JVM, UTF8_LOCALE } from "../builds/support/places.ts";
import { start } from "../builds/support/start.ts";
import { scratchFolder } from "../support/folders.ts";

const CONTRACT = `
openapi: 3.0.3
info: { title: Scaffold, version: "1" }
paths:
  /boats:
    get:
      operationId: listBoats
      x-spring-paginated: true
      parameters:
        - { name: like, in: query, style: deepObject, schema: { $ref: "#/components/schemas/Boat" } }
      responses: { "204": { description: None. } }
components:
  schemas:
    Boat: { type: object, properties: { name: { type: string, nullable: true, minLength: 2 } } }
`;

const BOOTS = [{}, { useSpringBoot3: true }, { useSpringBoot4: true, useJackson3: true }, { useSpringBoot4: true }];
const KINDS = [{}, { reactive: true }, { library: "spring-cloud" }, { library: "spring-http-interface" }];

/** A build takes a while, so one stands for all unless ALL_SCAFFOLDS is set. */
const TARGETS = process.env.ALL_SCAFFOLDS
  ? BOOTS.flatMap((boot) => KINDS.map((kind) => ({ ...boot, ...kind })))
  : [BOOTS[2]];

test.each(TARGETS)("the project for %j builds with Maven, and starts if it is a server", async (options) => {
  const folder = scratchFolder({ "api.yaml": CONTRACT });
  expect((await generate({ inputSpec: "api.yaml", ...options }, { baseDir: folder })).diagnostics).toEqual([]);
  await execa("mvn", ["-B", "-q", "package"], {
    cwd: folder,
    env: { ...UTF8_LOCALE, MAVEN_OPTS: QUICK_JVM.join(" ") },
  });
  if (options.library) return;

  const call = await start({ folder }, "-jar", "target/openapi-spring-1.jar");
  expect((await call("/v1/boats?like[name]=Ark&page=1")).status).toBe(501);
  expect((await call("/v1/boats?like[name]=A")).status).toBe(400);
  expect(Object.keys((await (await call("/v3/api-docs/v1")).json()).paths)).toEqual(["/v1/boats"]);
});
