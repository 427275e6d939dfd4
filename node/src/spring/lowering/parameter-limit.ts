import type { Api, Content, Location, Operation, Parameter } from "../../api/api.ts";
import { plainParameter } from "../../api/parameters.ts";
import { emptyObject } from "../../api/schemas/models.ts";
import { innermostOf, type Model, plainSchema, type Property } from "../../api/types.ts";
import { beyondJavaLimit } from "../../diagnostics/rules/spring.ts";
import { MAX_PARAMETERS } from "../../java/jdk.ts";
import type { GenerationContext } from "../context/context.ts";

/** Leaves room for a body, the exchange and a `Pageable`. */
const MOST = MAX_PARAMETERS - 3;

/** Where an operation has more parameters than a Java method may, gathers those of its query or form in a model. */
export function withinParameterLimit(api: Api, { diagnostics }: GenerationContext): Api {
  if (!api.operations.some(isCrowded)) return api;
  const models: Model[] = [...api.models];
  const operations = api.operations.map((operation): Operation => {
    if (!isCrowded(operation)) return operation;
    const { id, path, method, place, body } = operation;
    diagnostics.report(
      beyondJavaLimit,
      place,
      `${method} ${path} has over ${MOST} parameters`,
      "they are gathered in objects",
    );
    const gather = (
      parameters: readonly Parameter[],
      locations: readonly Location[],
      name: string,
    ): readonly Parameter[] => {
      const gathered = parameters.filter((each) => locations.includes(each.location) && isPlain(each));
      const [first] = gathered;
      if (!first || gathered.length < MOST / 4) return parameters;
      const head = {
        name: `${id ?? `${path}_${method.toLowerCase()}`}_${name}`,
        inline: true,
        deprecated: false,
        place,
      };
      const model = emptyObject({ ...head, description: undefined, extensions: new Map() });
      model.properties = gathered.map((each) => ({
        ...each,
        schema: { ...each.schema, description: each.description },
        becomes: successorAsProperty(each),
      }));
      models.push(model);
      const object = plainParameter(name, first.location, plainSchema({ kind: "model", model }, place));
      return [
        ...parameters.filter((each) => !gathered.includes(each)),
        { ...object, required: gathered.some((each) => each.required) },
      ];
    };
    const contents = body?.contents.map(({ mediaType, payload }): Content => ({
      mediaType,
      payload:
        payload.kind === "form" ? { kind: "form", fields: gather(payload.fields, ["form", "part"], "form") } : payload,
    }));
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

function isCrowded({ parameters, body }: Operation): boolean {
  const fields = body?.contents.map(({ payload }) => (payload.kind === "form" ? payload.fields.length : 0)) ?? [];
  return parameters.length + Math.max(0, ...fields) > MOST;
}

/** Whether it reads the same as a property of an exploded object. */
function isPlain({ schema, style, explode, mediaType }: Parameter): boolean {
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
