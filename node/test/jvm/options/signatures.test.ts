import { describe, expect, test } from "vitest";
import { project, useApp } from "../harness/index.ts";
import { contract, emptyListsOf, IMPORTS, mvcController, options, testExchanges } from "./kennel.ts";

const served = { ...options, bridges: true, documentationProvider: "none" };

const handlers = `${IMPORTS}
@RestControllerAdvice
class Handlers {
  @ExceptionHandler(org.springframework.web.method.annotation.HandlerMethodValidationException.class)
  ResponseEntity<String> invalid() { return ResponseEntity.badRequest().body("built in"); }
}`;

describe("Spring MVC with its built-in validation", () => {
  const app = useApp({
    contract,
    options: { ...served, includeHttpRequestContext: true, useSpringBuiltInValidation: true },
    sources: [mvcController(), handlers],
  });
  testExchanges(app);

  test.each(["v1", "v2"])("%s reports a parameter by Spring's own exception", async (version) => {
    expect((await app.post(`/${version}/pets?limit=10`, { json: [] })).text).toBe("built in");
  });
});

const reactiveController = (exchange: string) => `${IMPORTS}
import reactor.core.publisher.*;
@RestController
class Kennel implements PetsApi {
  public Mono<ResponseEntity<Flux<Pet>>> addMany(Flux<Pet> pets, Integer limit, Optional<KennelPetsAddManyModeParameter> mode${exchange}) {
    return pets.collectList().map(all -> ResponseEntity.ok(Flux.fromIterable(all)));
  }
  public Mono<ResponseEntity<Pet>> store(Mono<Pet> pet${exchange}) { return pet.map(ResponseEntity::ok); }
  public Mono<ResponseEntity<Dog>> addDog(Mono<Dog> dog${exchange}) { return dog.map(ResponseEntity::ok); }
  public Mono<ResponseEntity<Void>> addNames(Flux<String> names${exchange}) { return Mono.empty(); }
  public Mono<ResponseEntity<Map<String, String>>> addPhoto(
      org.springframework.http.codec.multipart.Part photo, String pet, String note${exchange}) {
    return Mono.just(ResponseEntity.ok(Map.of(photo.name(), note)));
  }
}`;

test.each([
  ["through a bridge", "v1", "name", {}, ", org.springframework.web.server.ServerWebExchange exchange"],
  ["without the exchange", "v2", "title", { bridges: false, versions: "2", includeHttpRequestContext: false }, ""],
])("WebFlux answers %s", async (_, version, name, own, exchange) => {
  const settings = { ...served, reactive: true, useSpringBuiltInValidation: true, ...own };
  const app = await (await project({ contract, options: settings, sources: [reactiveController(exchange)] })).start();
  const add = (limit, title) => app.post(`/${version}/pets?limit=${limit}`, { json: [{ [name]: title }] });
  expect((await add(1, "Rex")).json, await app.log()).toEqual([{ [name]: "Rex", ...emptyListsOf(version) }]);
  expect([(await add(10, "Rex")).status, (await add(1, "R")).status]).toEqual([400, 400]);
  const body = new FormData();
  body.set("photo", new Blob(["x"]), "rex.png");
  body.set("note", "hi");
  expect((await app.post(`/${version}/photos?pet=a`, { body })).json, await app.log()).toEqual({ photo: "hi" });
});

test("records take the options that name types", async () => {
  const controller = `${IMPORTS}
@RestController
class Kennel implements PetsApi {
  public ResponseEntity<Pets> addMany(Pets pets, Integer limit, Optional<KennelPetsAddManyModeParameter> mode) {
    pets.removeIf(pet -> pet.state() == PetState.STATE_SHUT);
    return ResponseEntity.ok(pets);
  }
}`;
  const settings = { ...served, skipDefaultInterface: false, useRecords: true, openapiNormalizer: {} };
  const app = await (await project({ contract, options: settings, sources: [controller] })).start();
  const json = [{ name: "Rex" }, { name: "Tom", state: "STATE_SHUT" }];
  expect((await app.post("/v1/pets?limit=1", { json })).json, await app.log()).toEqual([{ name: "Rex" }]);
  expect((await app.post("/v1/pets?limit=1", { json: [{ name: "R" }] })).status).toBe(400);
});
