// One made-up API in two forms: marked for Spring AV, and with every version spelled out for openapi-generator.

const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const json = (schema) => ({ "application/json": { schema } });
const label = (version) => `${version}.0`;
const upTo = (count) => Array.from({ length: count }, (_, index) => index + 1);

/** Three of the eleven are marked. Their versions differ from one resource to the next, so each version has changes. */
function propertiesOf(resource, versions) {
  const later = (shift) => 2 + ((resource + shift) % (versions - 1));
  return [
    { name: "id", schema: { type: "string", format: "uuid", readOnly: true } },
    { name: "name", schema: { type: "string", description: "What people call it.", minLength: 1, maxLength: 80 } },
    { name: "code", schema: { type: "string", pattern: "^[A-Z]{3}-[0-9]+$" } },
    { name: "quantity", schema: { type: "integer", format: "int32", minimum: 0, default: 1 } },
    { name: "price", schema: { type: "number", description: "Without tax." } },
    { name: "status", schema: { type: "string", enum: ["draft", "active", "retired"] } },
    { name: "labels", schema: { type: "array", items: { type: "string" } } },
    { name: "createdAt", schema: { type: "string", format: "date-time" } },
    { name: "fragile", schema: { type: "boolean" }, from: later(0) },
    { name: "weight", schema: { type: "number", format: "double" }, from: later(1) },
    { name: "fax", schema: { type: "string" }, to: later(2) - 1 },
  ];
}

function modelOf(resource, properties) {
  const description = `An item of kind ${resource}.`;
  return { type: "object", description, required: ["id", "name"], properties: Object.fromEntries(properties) };
}

function pathsOf(resource, prefix = "", suffix = "") {
  const model = `Item${resource}${suffix}`;
  const operation = (verb, rest) => ({
    operationId: `${verb}${model}`,
    tags: [`Items${resource}${suffix}`],
    summary: `${verb} items of kind ${resource}`,
    ...rest,
  });
  const answer = (schema) => ({ description: "Done.", content: json(schema) });
  return [
    [
      `${prefix}/items${resource}`,
      {
        get: operation("list", {
          parameters: [{ name: "limit", in: "query", schema: { type: "integer", minimum: 1, maximum: 100 } }],
          responses: { 200: answer({ type: "array", items: ref(model) }) },
        }),
        post: operation("create", {
          requestBody: { required: true, content: json(ref(model)) },
          responses: { 201: answer(ref(model)) },
        }),
      },
    ],
    [
      `${prefix}/items${resource}/{id}`,
      {
        get: operation("get", {
          parameters: [{ name: "id", in: "path", required: true, schema: { type: "string", format: "uuid" } }],
          responses: { 200: answer(ref(model)), 404: { description: "No item has this id." } },
        }),
      },
    ],
  ];
}

function contractOf(paths, schemas) {
  return {
    openapi: "3.0.3",
    info: { title: "Stock", version: label(1) },
    paths: Object.fromEntries(paths),
    components: { schemas: Object.fromEntries(schemas) },
  };
}

export function markedContract(resources, versions) {
  const marked = ({ name, schema, from, to }) => {
    const marker = from ? { from: label(from) } : to && { to: label(to) };
    return [name, { ...schema, ...(marker && { "x-av-versions": marker }) }];
  };
  return contractOf(
    upTo(resources).flatMap((each) => pathsOf(each)),
    upTo(resources).map((each) => [`Item${each}`, modelOf(each, propertiesOf(each, versions).map(marked))]),
  );
}

export function spelledOutContract(resources, versions) {
  const all = upTo(versions).flatMap((version) => upTo(resources).map((resource) => ({ resource, version })));
  return contractOf(
    all.flatMap(({ resource, version }) => pathsOf(resource, `/v${label(version)}`, `v${version}0`)),
    all.map(({ resource, version }) => {
      const present = propertiesOf(resource, versions)
        .filter(({ from = 1, to = versions }) => from <= version && version <= to)
        .map(({ name, schema }) => [name, schema]);
      return [`Item${resource}v${version}0`, modelOf(resource, present)];
    }),
  );
}
