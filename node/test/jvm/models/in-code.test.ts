import { describe, expect, test } from "vitest";
import { project, useProject } from "../harness/index.ts";

const library = new URL("../../models/fixtures/library.yaml", import.meta.url);

/** Gives each expression a method of one class, and each row a test of what it comes to. */
function evaluates(rows, recipe) {
  const source = `package com.acme;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.*;
import java.util.*;
import org.openapitools.model.*;
public class Check {
  ObjectMapper json = new ObjectMapper().findAndRegisterModules();
  ${rows.map(([expression], n) => `public Object row${n}() throws Exception { return ${expression}; }`).join("\n")}
  Object copy(Object value) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    new ObjectOutputStream(bytes).writeObject(value);
    return new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }
  Object attempt(java.util.concurrent.Callable<?> work) {
    try { return work.call(); } catch (Exception e) { return e.getClass().getSimpleName(); }
  }
}`;
  const made = useProject({ contract: library, sources: [source], libraries: ["data"], ...recipe });
  test.each(rows.map((row, n) => [...row, n]))("%s is %s", async (_, expected, n) => {
    expect(await made.call(`com.acme.Check#row${n}`)).toBe(expected);
  });
}

const only = { versions: ["2"], generateApis: false, scaffolding: false };
const xml = "new com.fasterxml.jackson.dataformat.xml.XmlMapper()";

describe("classes", () => {
  const options = {
    serializableModel: true,
    generateBuilders: true,
    bigDecimalAsString: true,
    booleanGetterPrefix: "is",
    enumUnknownDefaultCase: true,
    useEnumCaseInsensitive: true,
    withXml: true,
  };
  evaluates(
    [
      ['json.writeValueAsString(new Bookv2().title("T").kind("wrong"))', '{"kind":"book","title":"T","authors":[]}'],
      ['new Bookv2().kind("volume").getKind()', "volume"],
      ['json.readValue("{\\"kind\\": \\"book\\"}", Bookv2.class).getAuthors()', "null"],
      ["new Bookv2().cover(new byte[] {1}).equals(new Bookv2().cover(new byte[] {1}))", "true"],
      ["new Bookv2().cover(new byte[] {1}).hashCode() == new Bookv2().cover(new byte[] {1}).hashCode()", "true"],
      ['new Bookv2().title("A").equals(new Bookv2().title("B")) || new Itemv2().equals(new Bookv2())', "false"],
      [
        'new Memberv2().pin("1234").putAdditionalProperty("a", "b")',
        "Memberv2[mail=null, phone=null, pin=***, adult=null, additionalProperties={a=b}]",
      ],
      ["json.writeValueAsString(new Memberv2().adult(true))", '{"adult":true}'],
      [
        'json.writeValueAsString(new Loanv2().fine(new java.math.BigDecimal("1.50")))',
        '{"state":"open","fine":"1.50"}',
      ],
      ['Bookv2.builder().title("T").authors(List.of("A")).build().toBuilder().build().getAuthors()', "[A]"],
      ["((Loanv2) copy(new Loanv2().borrower(new LoanBorrowerv2.LongValue(7L)))).getBorrower()", "7"],
      [
        'List.of(json.readValue("\\"FICTION\\"", Genrev2.class).name(), Genrev2.fromValue("poetry").name())',
        "[FICTION, UNKNOWN_DEFAULT_OPEN_API]",
      ],
      [
        `${xml}.writeValueAsString(new Bookv2().addAuthorsItem("A").addAuthorsItem("B"))`,
        "<Book><kind>book</kind><authors>A</authors><authors>B</authors></Book>",
      ],
    ],
    { options: { ...only, ...options } },
  );
});

describe("default maps, and names that Jackson cannot pair with a field, keep the contract's order", () => {
  const texts = (...names) => Object.fromEntries(names.map((name) => [name, { type: "string", default: "" }]));
  const schemas = {
    Paint: { properties: texts("R", "G", "B", "class", "2k", "xAxis", "default", "plain") },
    Base: { properties: texts("ID", "kind"), discriminator: { propertyName: "kind" } },
    Sub: { allOf: [{ $ref: "#/components/schemas/Base" }, { properties: texts("URL", "plain") }] },
    Ranks: {
      properties: {
        of: { additionalProperties: { type: "integer" }, default: { z: 1, b: 2, y: 3, a: 4, m: 5, c: 6 } },
      },
    },
  };
  const contract = { openapi: "3.1.0", info: { title: "Order", version: "1" }, paths: {}, components: { schemas } };
  const keys = (model) => `json.convertValue(new ${model}v1(), LinkedHashMap.class).keySet()`;
  describe.each([false, true])("records: %s", (useRecords) => {
    const made = (model) => (useRecords ? keys(model).replace(/new (\w+)\(\)/, "$1.builder().build()") : keys(model));
    evaluates(
      [
        [made("Paint"), "[R, G, B, class, 2k, xAxis, default, plain]"],
        [made("Ranks").replace("keySet", "values"), "[{z=1, b=2, y=3, a=4, m=5, c=6}]"],
        ...(useRecords ? [] : [[made("Sub"), "[ID, kind, URL, plain]"]]),
      ],
      { contract, options: { generateApis: false, scaffolding: false, useRecords, generateBuilders: true } },
    );
  });
});

describe("records", () => {
  evaluates(
    [
      ['Bookv2.builder().kind("wrong").build().kind()', "book"],
      [
        'attempt(() -> Bookv2.builder().authors(new ArrayList<>()).build().authors().add("A"))',
        "UnsupportedOperationException",
      ],
      ["Bookv2.builder().cover(new byte[] {1}).build().equals(Bookv2.builder().cover(new byte[] {1}).build())", "true"],
      ['Memberv2.builder().pin("1234").build().toString().contains("1234")', "false"],
      ["json.writeValueAsString(Loanv2.builder().returned(null).build())", '{"returned":null,"state":"open"}'],
    ],
    { options: { ...only, useRecords: true, generateBuilders: true } },
  );
});

describe("a oneOf as one class, without JsonNullable, and enums that have the usual stand-in as a value", () => {
  const member = (name) => ({ required: [name], properties: { [name]: { type: ["string", "null"] } } });
  const oneOf = ["A", "B"].map((name) => ({ $ref: `#/components/schemas/${name}` }));
  const schemas = {
    Either: { oneOf, discriminator: { propertyName: "is" } },
    A: member("a"),
    B: member("b"),
    Word: { enum: ["unknown_default_open_api"] },
    Code: { enum: [11184809, 11184810] },
  };
  evaluates(
    [
      ['json.readValue("{\\"is\\": \\"B\\", \\"b\\": \\"x\\"}", Eitherv1.class).getB()', "x"],
      ["json.writeValueAsString(new Av1())", '{"a":null}'],
      ['Wordv1.fromValue("new").getValue()', "unknown_default_open_api_2"],
      ["Codev1.fromValue(7).getValue()", "11184811"],
    ],
    {
      contract: { openapi: "3.1.0", info: { title: "T", version: "1" }, components: { schemas } },
      options: { useOneOfInterfaces: false, openApiNullable: false, enumUnknownDefaultCase: true },
    },
  );
});

describe("at the limits of a class file", () => {
  const numbered = (count, value) => Array.from({ length: count }, (_, n) => value(n));
  const properties = Object.fromEntries(
    numbered(4_005, (n) => [`p${n}`, { type: "string", format: n ? undefined : "password" }]),
  );
  const entries = (value) => Object.fromEntries(numbered(300, (n) => [`k${n}`, value(n)]));
  const Filled = {
    properties: {
      map: { additionalProperties: { type: "array", items: { type: "integer" } }, default: entries((n) => [n]) },
      free: { type: "object", default: entries((n) => [n, "text", { n }, null][n % 4]) },
      rows: { items: { items: { type: "integer" } }, default: numbered(300, (n) => [n, n]) },
    },
  };
  const schemas = { Filled, Huge: { properties }, Many: { type: "number", enum: numbered(2_000, (n) => n + 0.5) } };
  evaluates(
    [
      [
        'json.writeValueAsString(json.readValue("{\\"p3999\\": \\"a\\", \\"p4004\\": 1}", Hugev1.class))',
        '{"p3999":"a","p4004":1}',
      ],
      [
        'List.of(new Hugev1().p7("a").equals(new Hugev1().p7("a")), new Hugev1().p7("a").equals(new Hugev1()))',
        "[true, false]",
      ],
      ['new Hugev1().p0("secret").toString().substring(0, 22)', "Hugev1{p0=***, p1=null"],
      ['List.of(new Filledv1().getMap().get("k299"), new Filledv1().getRows().get(299))', "[[299], [299, 299]]"],
      ['Manyv1.fromValue(new java.math.BigDecimal("1999.50")).name()', "NUMBER_1999_DOT_5"],
    ],
    { contract: { openapi: "3.1.0", info: { title: "T", version: "1" }, components: { schemas } } },
  );
});

test.each([false, true])(
  "models named as the classes that they use compile, with useRecords=%s",
  async (useRecords) => {
    const names =
      "Object String List Map Objects Schema Valid Size Generated JsonProperty Builder StringValue PEnum Override";
    const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
    const properties = {
      ...Object.fromEntries(names.split(" ").map((name) => [`my${name}`, ref(name)])),
      p: { type: "array", maxItems: 1, items: { enum: ["a"] }, default: ["a"] },
      choice: { oneOf: [{ type: "string" }, ref("StringValue"), ref("List")] },
    };
    const schemas = {
      ...Object.fromEntries(names.split(" ").map((name) => [name, { properties, additionalProperties: true }])),
      Base: { properties: { is: { type: "string" } }, discriminator: { propertyName: "is" } },
      Child: { allOf: [ref("Base"), { properties }] },
    };
    const contract = { openapi: "3.1.0", info: { title: "T", version: "1" }, components: { schemas } };
    const made = await project({ contract, options: { versionLayout: "package", generateBuilders: true, useRecords } });
    await made.compile();
    expect(made.source("ModelString")).toContain("java.util.List<");
  },
);
