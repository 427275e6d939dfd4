import { version } from "./places.ts";

/** XML from an object. An array repeats its element. */
export function xml(content) {
  if (typeof content !== "object") return String(content);
  return Object.entries(content)
    .flatMap(([name, values]) => [values].flat().map((value) => `<${name}>${xml(value)}</${name}>\n`))
    .join("");
}

export function artifact(coordinates, more = {}) {
  const [groupId, artifactId, release] = coordinates.split(":");
  return { groupId, artifactId, ...(release && { version: release }), ...more };
}

export const BOOT = { 2: "2.7.18", 3: "3.5.16", 4: "4.2.0" };
export const starter = (name) => artifact(`org.springframework.boot:spring-boot-starter-${name}`);
export const WEB = [
  starter("web"),
  starter("validation"),
  artifact("org.springdoc:springdoc-openapi-starter-webmvc-ui:2.9.1"),
  artifact("org.openapitools:jackson-databind-nullable:0.2.13"),
];

export const execution = (id, configuration, more = {}) => ({
  id,
  goals: { goal: "generate" },
  configuration,
  ...more,
});

export const springAv = (executions, more = {}) =>
  artifact(`dev.springav:spring-av-maven-plugin:${version}`, { executions: { execution: executions }, ...more });

export function pom(name, { boot = 3, dependencies = WEB, plugin = [], ...more } = {}) {
  return xml({
    project: {
      modelVersion: "4.0.0",
      parent: artifact(`org.springframework.boot:spring-boot-starter-parent:${BOOT[boot]}`, { relativePath: "" }),
      ...artifact(`dev.springav.test:${name}:1`),
      dependencies: { dependency: dependencies },
      build: { plugins: { plugin } },
      ...more,
    },
  });
}

export const reactor = (...names) => pom("all", { dependencies: [], packaging: "pom", modules: { module: names } });
