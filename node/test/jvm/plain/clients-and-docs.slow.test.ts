import { expect, test } from "vitest";
import { project, useApp } from "../harness/index.ts";
import { contract, HEAD, PLAIN, sourcesFor } from "./kennel.ts";

const byHeader = { versionStrategy: "header" };

const server = useApp({
  contract,
  options: {
    ...PLAIN,
    ...byHeader,
    documentationProvider: "springdoc",
    interfaceOnly: true,
    skipDefaultInterface: true,
  },
  sources: sourcesFor({}),
});

test.each([
  ["1", ["/dogs", "/medal", "/owners", "/owners/{id}"], ["dog", "fax", "telephone"]],
  ["2", ["/dogs", "/owners", "/owners/{id}"], ["dog", "phone"]],
  ["4", ["/dogs", "/owners/{id}"], ["dog", "email", "fax", "nickname", "phone"]],
])("springdoc shows version %s with its own routes and models", async (version, paths, properties) => {
  const { json } = await server.get(`/v3/api-docs/v${version}`);
  expect(Object.keys(json.paths).sort()).toEqual(paths);
  expect(Object.keys(json.components.schemas.Owner.properties).sort()).toEqual(properties);
  expect(json.paths["/owners/{id}"].get.operationId).toMatch(/^getOwner/);
});

const reader = `${HEAD}
public class Reader {
  private final OwnersApi newest;
  private final OwnersV1Api oldest;
  public Reader(OwnersApi newest, OwnersV1Api oldest) { this.newest = newest; this.oldest = oldest; }
  public String call() {
    Owner owner = newest.getOwner(1).getBody();
    OwnerV1 old = oldest.getOwnerV1(1).getBody();
    return owner.getPhone() + " " + owner.getDog().getWeight() + ", " + old.getTelephone() + " " + old.getDog().getWeight();
  }
}`;

const feign = `${HEAD}
@org.springframework.context.annotation.Configuration
@org.springframework.cloud.openfeign.EnableFeignClients(clients = {OwnersApiClient.class, OwnersV1ApiClient.class})
class Clients {}`;

test.each([
  ["spring-http-interface", [reader], ["openapi.kennel.url"]],
  ["spring-cloud", [reader, feign], ["owners.url", "ownersv1.url"]],
])("a %s client calls the newest version by plain names, and an older one", async (library, sources, urls) => {
  const made = await project({ contract, options: { ...PLAIN, ...byHeader, bridges: false, library }, sources });
  const app = await made.start({
    properties: {
      ...Object.fromEntries(urls.map((key) => [key, server.url])),
      "spring.main.web-application-type": "none",
    },
  });
  expect(await app.call("com.acme.Reader")).toBe("5 7000, 5 7");
});
