import type { Api, Content, Location, Operation, Parameter } from "../../api/api.ts";
import { plainParameter } from "../../api/parameters.ts";
import { emptyObject } from "../../api/schemas/models.ts";
import { innermostOf, type Model, plainSchema, type Property } from "../../api/types.ts";
import { beyondJavaLimit } from "../../diagnostics/rules/spring.ts";
import { MAX_PARAMETERS } from "../../java/jdk.ts";
import type { GenerationContext } from "../context/context.ts";

/** Leaves room for a body, the exchange and a `Pageable`. */
const MAX_ARGUMENTS = MAX_PARAMETERS - 3;

/**
 * Where an operation has more parameters than a Java method may have, turns those of its query or form into one object.
 *
 * `search` with 300 query parameters gets one exploded parameter `query` of a new model `search_query`, which has 300
 * properties. The request looks the same as before.
 */
export function withinParameterLimit(api: Api, { diagnostics }: GenerationContext): Api {
  if (!api.operations.some(hasTooManyParameters)) return api;
  const models: Model[] = [...api.models];
  const operations = api.operations.map((operation): Operation => {
    if (!hasTooManyParameters(operation)) return operation;
    const { id, path, method, place, body } = operation;
    diagnostics.report(
      beyondJavaLimit,
      place,
      `${method} ${path} has over ${MAX_ARGUMENTS} parameters`,
      "they are gathered in objects",
    );
    const gather = (
      parameters: readonly Parameter[],
      locations: readonly Location[],
      name: string,
    ): readonly Parameter[] => {
      const gathered = parameters.filter((each) => locations.includes(each.location) && canBeProperty(each));
      const [first] = gathered;
      if (!first || gathered.length < MAX_ARGUMENTS / 4) return parameters;
      const head = {
        name: `${id ?? `${path}_${method.toLowerCase()}`}_${name}`,
        inline: true,
        deprecated: false,
        place,
      };
      const properties = gathered.map((each) => ({
        ...each,
        schema: { ...each.schema, description: each.description },
        becomes: successorAsProperty(each),
      }));
      const model = { ...emptyObject({ ...head, description: undefined, extensions: new Map() }), properties };
      models.push(model);
      const object = plainParameter(name, first.location, plainSchema({ kind: "model", model }, place));
      return [
        ...parameters.filter((each) => !gathered.includes(each)),
        { ...object, required: gathered.some((each) => each.required) },
      ];
    };
    const contents = body?.contents.map((content): Content => {
      if (content.payload.kind !== "form") return content;
      return {
        ...content,
        payload: { kind: "form", fields: gather(content.payload.fields, ["form", "part"], "form") },
      };
    });
    return {
      ...operation,
      parameters: gather(operation.parameters, ["query"], "query"),
      body: body && contents && { ...body, contents },
    };
  });
  return { ...api, operations, models };
}

/** A successor in another location is outside the gathered object, so there the bridge names the value as dropped. */
function successorAsProperty({ becomes, location }: Parameter): Property["becomes"] {
  const target = becomes?.successor;
  if (!target) return becomes && { ...becomes, successor: undefined };
  if (target.location === "body") return location === "query" ? undefined : { ...becomes, successor: target.path };
  return target.location === location ? { ...becomes, successor: [target.name] } : undefined;
}

function hasTooManyParameters({ parameters, body }: Operation): boolean {
  const fields = body?.contents.map(({ payload }) => (payload.kind === "form" ? payload.fields.length : 0)) ?? [];
  return parameters.length + Math.max(0, ...fields) > MAX_ARGUMENTS;
}

/** Whether it reads the same as a property of an exploded object. */
function canBeProperty({ schema, style, explode, mediaType }: Parameter): boolean {
  const { type } = innermostOf(schema);
  const scalar = type.kind === "model" ? type.model.kind === "enum" : type.kind !== "binary";
  return (
    scalar &&
    schema.type.kind !== "map" &&
    mediaType === undefined &&
    style === "form" &&
    (explode || schema.type.kind !== "list")
  );
}
