import fc from "fast-check";

/**
 * Versions of one random API. All are built from the same choices, and each version makes a few of them anew, so that
 * they are alike as real versions are. Names come from small pools, so that they meet: a `required` name is often
 * absent from `properties`, and an operation's parameter often has a namesake on its path.
 */
export const releases = fc
  .record({
    seed: fc.integer(),
    count: fc.integer({ min: 1, max: 4 }),
    drift: fc.constantFrom(0.02, 0.08, 0.3),
    dialect: fc.constantFrom("3.0.3", "3.1.0", "2.0"),
  })
  .map(({ seed, count, drift, dialect }) =>
    Array.from({ length: count }, (_, version) => documentOf(chooser(`${seed}`, version, drift), dialect)),
  );

function chance(text) {
  let hash = 2166136261;
  for (const character of text) hash = Math.imul(hash ^ character.charCodeAt(0), 16777619);
  hash = Math.imul(hash ^ (hash >>> 15), 2246822507);
  return ((hash ^ (hash >>> 13)) >>> 0) / 2 ** 32;
}

function chooser(place, version, drift) {
  const at = (step) => chooser(`${place}/${step}`, version, drift);
  const roll = () => chance(chance(`${version} ${place} drifts`) < drift ? `${version} ${place}` : place);
  const pick = (...options) => options[Math.floor(roll() * options.length)];
  const maybe = (odds, make) => (roll() < odds ? make(at("then")) : undefined);
  const some = (names, odds = 0.5) => {
    const chosen = names.filter((name) => at(name).maybe(odds, () => true));
    return at("order").pick(chosen, chosen, chosen.toReversed());
  };
  const named = (names, make, odds) =>
    Object.fromEntries(some(names, odds).map((name) => [name, make(at(`${name}=`), name)]));
  return { at, pick, maybe, some, named };
}

const NAMES = ["id", "kind", "to", "default"];
const SCHEMAS = ["A", "B", "C", "D"];

function documentOf(root, dialect) {
  const isSwagger = dialect === "2.0";
  const isNew = dialect === "3.1.0";
  const schemaNames = root.at("schemas").some(SCHEMAS, 0.8);
  const sharedNames = root.at("shared").some(["P", "Q"], 0.8);
  const home = isSwagger ? "#/definitions/" : "#/components/schemas/";
  const text = (c) => c.at("text").pick(undefined, undefined, "one", "two\nlines", "1.10");
  const data = (c) =>
    c.pick(null, 0, "x", [2, 1], [1, 2], { required: ["b", "a"] }, { required: ["a", "b"] }, { a: null });

  /** A component refers only to those after it, so that no `allOf` holds itself. */
  function schema(c, depth, targets = schemaNames) {
    const shape = c
      .at("shape")
      .pick("reference", "scalar", "scalar", ...(depth > 0 ? ["object", "object", "list", "composed"] : []));
    const target = c.at("target").pick(...SCHEMAS);
    const inner = (each) => schema(each, depth - 1, targets);
    const common = {
      description: text(c),
      default: c.at("default").maybe(0.15, data),
      "x-note": c.at("note").maybe(0.1, data),
    };
    const required = c.at("required").maybe(0.5, (each) => each.some(NAMES, 0.4));
    if (shape === "reference" && targets.includes(target)) {
      return {
        $ref: home + target,
        ...c.at("beside").maybe(0.2, () => ({ description: text(c), maxLength: c.at("max").pick(1, 2) })),
      };
    }
    if (shape === "list") return { type: "array", items: c.at("items").maybe(0.9, inner), ...common };
    if (shape === "object") {
      const property = (each) => (isNew && each.at("boolean").maybe(0.05, () => true)) || inner(each);
      return {
        type: "object",
        required,
        properties: c.at("properties").maybe(0.9, (each) => each.named(NAMES, property)),
        additionalProperties: c.at("more").maybe(0.2, (each) => each.at("how").pick(true, false, inner(each))),
        dependentRequired: c
          .at("dependent")
          .maybe(isNew ? 0.1 : 0, (each) => each.named(NAMES, (list) => list.some(NAMES))),
        ...common,
      };
    }
    if (shape === "composed") {
      const mapping = (each) => each.named(SCHEMAS, (_, name) => home + name);
      return {
        [c.at("keyword").pick("allOf", "oneOf", "anyOf")]: Object.values(
          c.at("members").named(["a", "b", "c"], inner, 0.7),
        ),
        required,
        discriminator: c
          .at("discriminator")
          .maybe(0.3, (each) => (isSwagger ? "kind" : { propertyName: "kind", mapping: each.maybe(0.7, mapping) })),
      };
    }
    const values = c.at("enum").maybe(0.5, (each) => each.some(["x", "y", "from", 1, "1", 0, null, true], 0.35));
    const names = values && c.at("names").maybe(0.15, () => values.map((value) => `N${value}`));
    return {
      type: c.at("type").pick("string", "string", "integer"),
      enum: values,
      "x-enum-varnames": names,
      ...common,
    };
  }

  const value = (c) =>
    isSwagger ? { type: c.at("type").pick("string", "integer") } : { schema: schema(c.at("schema"), 1) };
  const parameter = (c, name) => ({
    name,
    in: c.at("in").pick("query", "query", "header"),
    required: c.at("required").pick(undefined, true, false),
    ...value(c),
  });
  const parameters = (c) =>
    c.at("parameters").maybe(0.6, (each) => [
      ...Object.values(each.named(["p", "q", "r"], parameter)),
      ...each
        .at("shared")
        .some(sharedNames, 0.2)
        .map((name) => ({ $ref: `#/${isSwagger ? "" : "components/"}parameters/${name}` })),
    ]);
  const mediaType = (c) => ({
    schema: c.at("schema").maybe(0.9, (each) => schema(each, 2)),
    encoding: c.at("encoding").maybe(0.15, (each) => each.named(NAMES, () => ({ contentType: "text/plain" }))),
    examples: c.at("examples").maybe(0.2, (each) => each.named(["e", "f"], (example) => ({ value: data(example) }))),
  });
  const content = (c) => c.named(["application/json", "text/plain"], mediaType);
  const response = (c) => ({
    description: text(c) ?? "",
    headers: c.at("headers").maybe(0.2, (each) => each.named(["ETag", "Link"], value)),
    ...c.at("body").maybe(0.6, (each) => (isSwagger ? { schema: schema(each, 2) } : { content: content(each) })),
  });
  const sharedResponse = { $ref: `#/${isSwagger ? "" : "components/"}responses/Gone` };
  const servers = (c) =>
    c
      .at("servers")
      .maybe(isSwagger ? 0 : 0.1, (each) => each.some(["/a", "/b"]).map((url) => ({ url, description: text(each) })));
  const operation = (c) => ({
    summary: text(c),
    tags: c.at("tags").maybe(0.5, (each) => each.some(["s", "t"])),
    deprecated: c.at("deprecated").pick(undefined, undefined, true),
    security: c.at("security").maybe(0.2, (each) => each.some(["key", "other"]).map((name) => ({ [name]: [] }))),
    servers: servers(c),
    parameters: parameters(c),
    requestBody: c.at("body").maybe(isSwagger ? 0 : 0.3, (each) => ({
      required: each.at("required").pick(true, false),
      content: content(each),
    })),
    responses: {
      ...c
        .at("responses")
        .named(
          ["200", "404", "x-why"],
          (each) => each.at("shared").maybe(0.2, () => sharedResponse) ?? response(each),
          0.4,
        ),
      default: { description: "" },
    },
  });
  const pathItem = (c) => ({
    parameters: parameters(c),
    servers: servers(c),
    ...c.at("methods").named(["get", "put"], operation, 0.7),
  });

  const after = (name) => schemaNames.filter((other) => other > name);
  const schemas = Object.fromEntries(
    schemaNames.map((name) => [name, schema(root.at(`schema ${name}`), 2, after(name))]),
  );
  const last = schemas.A?.oneOf?.length - 1;
  if (last >= 0 && root.at("pointer").pick(true, false)) schemas.Last = { $ref: `${home}A/oneOf/${last}` };
  const shared = Object.fromEntries(sharedNames.map((name) => [name, parameter(root.at(`parameter ${name}`), name)]));
  const responses = { Gone: response(root.at("gone")) };
  const schemes = root
    .at("schemes")
    .maybe(0.8, (each) => each.named(["key", "other"], (_, name) => ({ type: "apiKey", in: "header", name }), 0.8));
  const document = {
    [isSwagger ? "swagger" : "openapi"]: dialect,
    info: { title: text(root) ?? "T", version: "0" },
    tags: root
      .at("tags")
      .maybe(0.5, (each) => Object.values(each.named(["s", "t"], (tag, name) => ({ name, description: text(tag) })))),
    paths: root.at("paths").named(["/a", "/b"], pathItem, 0.8),
    webhooks: root.at("webhooks").maybe(isNew ? 0.3 : 0, (each) => each.named(["w"], pathItem)),
    ...(isSwagger
      ? { definitions: schemas, parameters: shared, responses, securityDefinitions: schemes }
      : { components: { schemas, parameters: shared, responses, securitySchemes: schemes } }),
  };
  return JSON.parse(JSON.stringify(document));
}
