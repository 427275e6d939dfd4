import { expect, test } from "vitest";

export const contract = new URL("kennel.yaml", import.meta.url);

/** The options that change what a controller is given. */
export const options = {
  versionLayout: "plain",
  interfaceOnly: true,
  skipDefaultInterface: true,
  useTags: true,
  prependFormOrBodyParameters: true,
  generateAliasAsModel: true,
  useOptional: true,
  removeOperationIdPrefix: true,
  removeOperationIdPrefixDelimiter: "\\.",
  removeOperationIdPrefixCount: -1,
  operationIdNameMappings: { replace_pet: "store" },
  inlineSchemaOptions: { RESOLVE_INLINE_ENUMS: true, ARRAY_ITEM_SUFFIX: "Item" },
  openapiNormalizer: { REF_AS_PARENT_IN_ALLOF: true },
};

export const IMPORTS = `package com.acme;
import java.util.*;
import org.openapitools.api.*;
import org.openapitools.model.*;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.*;
`;

export const mvcController = (ee = "jakarta") => `${IMPORTS}
@RestController
class Kennel implements PetsApi {
  public ResponseEntity<Pets> addMany(
      Pets pets, Integer limit, Optional<KennelPetsAddManyModeParameter> mode, ${ee}.servlet.http.HttpServletRequest request) {
    if (mode.equals(Optional.of(KennelPetsAddManyModeParameter.DRY_RUN))) pets.clear();
    return ResponseEntity.ok().header("Seen", request.getMethod()).body(pets);
  }
  public ResponseEntity<Pet> store(Optional<Pet> given, ${ee}.servlet.http.HttpServletRequest request) {
    Pet pet = given.orElse(new Cat().title("none"));
    pet.getTricks().clear();
    pet.getToys().add(new PetToysItem().size(1));
    pet.setState(Optional.of(pet.getState().orElse(PetState.STATE_SHUT)));
    return ResponseEntity.ok(pet);
  }
  public ResponseEntity<Dog> addDog(Dog dog, ${ee}.servlet.http.HttpServletRequest request) {
    Pet pet = dog;
    return ResponseEntity.ok().header("Seen", pet.getTitle().get()).body(dog);
  }
  public ResponseEntity<Void> addNames(List<String> names, ${ee}.servlet.http.HttpServletRequest request) {
    return ResponseEntity.noContent().build();
  }
  public ResponseEntity<Notes> addPhoto(
      org.springframework.web.multipart.MultipartFile photo, String pet, Optional<String> note, ${ee}.servlet.http.HttpServletRequest request) {
    Notes notes = new Notes();
    notes.put(photo.getName(), note.orElse("none"));
    return ResponseEntity.ok(notes);
  }
}`;

/** `vets` may not be empty, so it stays absent. */
export const emptyListsOf = (version: string) => (version === "v1" ? { toys: [] } : { toys: [], tricks: [] });

function photoForm(note?: string): FormData {
  const form = new FormData();
  form.set("photo", new Blob(["x"]), "rex.png");
  if (note) form.set("note", note);
  return form;
}

/** Version 2 calls the controller directly, and version 1 through a bridge. */
export function testExchanges(app): void {
  const versions = [
    ["v1", "name"],
    ["v2", "title"],
  ];

  test.each(versions)(
    "%s takes and returns a named list, and the controller gets the request",
    async (version, name) => {
      const answer = await app.post(`/${version}/pets?limit=1`, { json: [{ [name]: "Rex" }] });
      expect(answer.json, await app.log()).toEqual([{ [name]: "Rex", ...emptyListsOf(version) }]);
      expect(answer.headers.seen).toBe("POST");
      expect((await app.post(`/${version}/pets?limit=1&mode=dryRun`, { json: [{ [name]: "Rex" }] })).json).toEqual([]);
    },
  );

  test.each(versions)("%s refuses what breaks the contract", async (version, name) => {
    const rex = { [name]: "Rex" };
    const refused = [
      ["pets?limit=10", [rex]],
      ["pets?limit=1&mode=slow", [rex]],
      ["pets?limit=1", [rex, rex, rex]],
      ["pets?limit=1", [{ [name]: "R" }]],
      ["pets?limit=1", [{ ...rex, vets: [] }]],
      ["dogs", rex],
      ["names", ["R"]],
    ];
    expect((await app.post(`/${version}/names`, { json: ["Rex"] })).status).toBe(204);
    for (const [path, json] of refused)
      expect((await app.post(`/${version}/${path}`, { json })).status, `${path} ${JSON.stringify(json)}`).toBe(400);
    expect((await app.send("PUT", `/${version}/pets`, { json: { [name]: "R" } })).status).toBe(400);
    expect((await app.post(`/${version}/photos?pet=a`, { body: photoForm("long") })).status).toBe(400);
  });

  test("optional bodies and properties may be absent, and their values are converted and checked", async () => {
    const added = { state: "STATE_SHUT", toys: [{ size: 1 }] };
    const put = (path, json?) => app.send("PUT", path, json && { json });
    expect((await put("/v2/pets")).json).toEqual({ title: "none", tricks: [], ...added });
    expect((await put("/v1/pets")).json).toEqual({ name: "none", ...added });
    expect((await put("/v1/pets?alias=R", { name: "Rex", city: "Ulm" })).json).toEqual({
      name: "Rex",
      city: "Ulm",
      ...added,
    });
    expect((await put("/v2/pets", { title: "Rex", nick: "R" })).json).toEqual({
      title: "Rex",
      nick: "R",
      tricks: [],
      ...added,
    });
    expect((await put("/v2/pets", { title: "Rex", nick: "Rexxie" })).status).toBe(400);
  });

  test.each(versions)("%s has a subclass without a discriminator", async (version, name) => {
    const dog = { [name]: "Rex", state: "STATE_OPEN", chip: "AQI=", ...emptyListsOf(version) };
    const answer = await app.post(`/${version}/dogs`, { json: dog });
    expect([answer.json, answer.headers.seen]).toEqual([dog, "Rex"]);
  });

  test.each(versions)("%s reads a form whose fields come first", async (version) => {
    expect((await app.post(`/${version}/photos?pet=a`, { body: photoForm("hi") })).json).toEqual({ photo: "hi" });
    expect((await app.post(`/${version}/photos?pet=a`, { body: photoForm() })).json).toEqual({ photo: "none" });
  });
}
