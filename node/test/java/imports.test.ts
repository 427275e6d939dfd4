import { expect, test } from "vitest";
import { annotation, annotationLines, classOf } from "../../src/java/annotations.ts";
import { Imports } from "../../src/java/imports.ts";
import { JDK } from "../../src/java/jdk.ts";
import { NameScope, shortenedForFile } from "../../src/java/names.ts";
import { annotated, generic, javaType, nested } from "../../src/java/types.ts";

const self = javaType("app.Pet");
const valid = [annotation(javaType("v.Valid"))];

test("only what is printed is imported, and never java.lang or the file's package", () => {
  const imports = new Imports(self);
  expect(imports.type(generic(JDK.Map, JDK.String, nested(javaType("app.Toy"), "Kind")))).toBe("Map<String, Toy.Kind>");
  expect(imports.names).toEqual(["java.util.Map"]);
});

test("a simple name has one meaning, and a later or reserved one is qualified", () => {
  const imports = new Imports(self);
  imports.reserve(["UUID"]);
  const types = [javaType("app.List"), JDK.List, javaType("other.Pet"), JDK.UUID];
  expect(types.map((type) => imports.type(type))).toEqual(["List", "java.util.List", "other.Pet", "java.util.UUID"]);
  expect(imports.names).toEqual([]);
});

test("a nested type needs its owner's name only before the body", () => {
  const [imports, kind] = [new Imports(self), nested(self, "Kind")];
  expect([imports.beforeBody(() => imports.type(kind)), imports.type(kind)]).toEqual(["Pet.Kind", "Kind"]);
});

test("an annotation on a type stands where Java allows it", () => {
  const imports = new Imports(self);
  const types = [JDK.String, javaType("other.Pet"), JDK.bytes].map((type) => imports.type(annotated(type, valid)));
  expect(types).toEqual(["@Valid String", "other.@Valid Pet", "byte @Valid []"]);
});

test("an annotation leaves out what is absent, and wraps only where it must", () => {
  const lines = (attributes) => annotationLines([annotation(javaType("v.A"), attributes)], new Imports(self), 2);
  expect(lines({ value: [classOf(JDK.bytes)], none: undefined, empty: [] })).toEqual(["@A(byte[].class)"]);
  const long = "x".repeat(60);
  expect(lines({ a: long, b: [long, 1] })).toEqual(["@A(", `    a = "${long}",`, `    b = {"${long}", 1})`]);
});

test("class names differ on a disk that ignores case, and fit a file's name", () => {
  const scope = new NameScope();
  expect(["Pet", "PET", "Pet2"].map((name) => scope.numberedClass(name))).toEqual(["Pet", "PET2", "Pet22"]);
  const [a, b] = ["a", "b"].map((middle) => shortenedForFile("x".repeat(200) + middle + "x".repeat(200)));
  expect([a.length <= 100, a === b]).toEqual([true, false]);
});
