/** Random histories of resources, as one marked contract, and random values that are valid in one version of it. */
import fc from "fast-check";

export const VERSIONS = [1, 2, 3, 4, 5];

const version = fc.integer({ min: 2, max: 5 });
const sometimes = (arbitrary) => fc.oneof({ arbitrary: fc.constant(undefined), weight: 3 }, arbitrary);

/** Each is a schema, and what it may be redefined as. */
const SCALARS = [
  [{ type: "string" }, { maxLength: 3 }],
  [{ type: "string", maxLength: 3 }, { maxLength: 9 }],
  [{ type: "integer", format: "int32" }, { format: "int64" }],
  [{ type: "integer" }, { type: "string" }],
  [{ type: "boolean" }, { nullable: true }],
  [{ type: "string", nullable: true }, { nullable: false }],
  [{ type: "string", default: "ab" }, { default: "cd" }],
  [{ type: "string", format: "date" }, { format: null }],
];

const property = fc.record({
  kind: fc.constantFrom("scalar", "scalar", "scalar", "enum", "object", "list", "map", "self", "choice"),
  scalar: fc.constantFrom(...SCALARS),
  from: sometimes(version),
  to: sometimes(version),
  exclude: sometimes(version),
  renamed: sometimes(version),
  redefined: sometimes(version),
  requiredFrom: sometimes(fc.integer({ min: 1, max: 5 })),
  valueFrom: version,
});

const resource = fc.record({
  outer: fc.array(property, { minLength: 3, maxLength: 7 }),
  inner: fc.array(property, { minLength: 1, maxLength: 4 }),
});

const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const json = (schema) => ({ content: { "application/json": { schema } } });

function schemaOf(
  { kind, scalar: [base, later], from, to, exclude, renamed, redefined, requiredFrom, valueFrom },
  name,
  inner,
  self,
) {
  const marker = {
    from,
    to: to >= (from ?? 1) ? to : undefined,
    exclude: exclude && [exclude],
    renamed: renamed && { [renamed]: `${name}Renamed` },
  };
  const required = requiredFrom && { from: requiredFrom };
  const shapes = {
    enum: [
      { type: "string", enum: ["a", "b", "c"] },
      { required, values: { c: { from: valueFrom } } },
    ],
    object: inner && [ref(inner), {}],
    list: inner && [{ type: "array", items: ref(inner) }, {}],
    map: inner && [{ type: "object", additionalProperties: ref(inner) }, {}],
    self: [ref(self), {}],
    choice: inner && [{ oneOf: [{ type: "integer" }, ref(inner)] }, {}],
  };
  const [schema, more] = shapes[kind] || [base, { required, definitions: redefined && { [redefined]: later } }];
  return { ...schema, "x-av-versions": { ...marker, ...more } };
}

/** A property's name is unique in the contract, and ends in a letter so that none is the start of another. */
export function contractOf(count, seed) {
  const [paths, schemas] = [{}, {}];
  fc.sample(resource, { numRuns: count, seed }).forEach(({ outer, inner }, index) => {
    const [name, part] = [`Thing${index}x`, `Part${index}x`];
    const object = (properties, prefix, ...refers) => {
      const named = properties.map((each, at) => [`${prefix}${index}n${at}x`, each]);
      // One property that every version has, so that no model ever turns into a free-form object.
      const always = { [`${prefix}${index}idx`]: { type: "string" } };
      return {
        type: "object",
        properties: {
          ...always,
          ...Object.fromEntries(named.map(([key, each]) => [key, schemaOf(each, key, ...refers)])),
        },
      };
    };
    schemas[name] = object(outer, "p", part, name);
    schemas[part] = object(inner, "q", undefined, part);
    const responses = { 200: { description: "OK", ...json(ref(name)) } };
    paths[`/things/${index}`] = {
      post: { operationId: `echo${index}x`, requestBody: { required: true, ...json(ref(name)) }, responses },
      get: { operationId: `last${index}x`, responses },
    };
  });
  return {
    openapi: "3.0.3",
    info: { title: "Random", version: "1" },
    "x-av-versions": { versions: VERSIONS },
    paths,
    components: { schemas },
  };
}

/** A value that has every default spelled out, so that it should come back just as it is. */
export function valueOf(schema, schemas, depth = 0) {
  const inner = (each) => valueOf(each, schemas, depth + 1);
  if (schema.$ref) return valueOf(schemas[schema.$ref.split("/").at(-1)], schemas, depth);
  if (schema.nullable) return fc.option(valueOf({ ...schema, nullable: false }, schemas, depth));
  if (schema.oneOf) return fc.oneof(...schema.oneOf.map(inner));
  if (schema.enum) return fc.constantFrom(...schema.enum);
  if (schema.items) return fc.array(inner(schema.items), { maxLength: 2 });
  if (schema.additionalProperties && !schema.properties)
    return fc.dictionary(fc.constantFrom("k", "l"), inner(schema.additionalProperties), { noNullPrototype: true });
  if (schema.properties) {
    const properties = Object.entries(schema.properties).filter(([, each]) => depth < 3 || !each.$ref);
    const requiredKeys = properties
      .filter(([name, each]) => schema.required?.includes(name) || "default" in each)
      .map(([name]) => name);
    return fc.record(Object.fromEntries(properties.map(([name, each]) => [name, inner(each)])), {
      requiredKeys,
      noNullPrototype: true,
    });
  }
  if (schema.format === "date") return fc.constantFrom("2026-02-28", "1999-12-31");
  if (schema.type === "string") return fc.string({ maxLength: schema.maxLength ?? 12 });
  return schema.type === "integer" ? fc.integer() : fc.boolean();
}

/** The migrations for which the log of a generation lists gaps. */
export const stepsWithGaps = (log) => log.flatMap((line) => /implements (\w+)$/.exec(line)?.[1] ?? []);

/** Fills every gap with a value that any of the random schemas of its type allows. */
export const filledMigrations = (log) => `package com.acme;
  import java.lang.reflect.*;
  import java.util.Map;
  import org.openapitools.api.*;
  import org.openapitools.jackson.nullable.JsonNullable;
  import org.springframework.context.annotation.*;
  @Configuration class Migrations {
    ${stepsWithGaps(log)
      .map((name) => `@Bean ${name} my${name}() { return filled(${name}.class); }`)
      .join("\n")}

    static <M> M filled(Class<M> type) {
      return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (proxy, method, values) -> {
        if (method.isDefault()) return InvocationHandler.invokeDefault(proxy, method, values);
        return method.getName().equals("equals") ? proxy == values[0] : any(method.getGenericReturnType());
      }));
    }

    static Object any(Type type) {
      if (type instanceof ParameterizedType held) return JsonNullable.of(any(held.getActualTypeArguments()[0]));
      Class<?> plain = (Class<?>) type;
      return plain.isEnum() ? plain.getEnumConstants()[0] : Map.of(String.class, "ab", Integer.class, 1, int.class, 1, Long.class, 1L,
          Boolean.class, true, java.time.LocalDate.class, java.time.LocalDate.EPOCH).get(plain);
    }
  }`;
