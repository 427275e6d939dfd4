import {
  type Content,
  isSuccessOrRedirect,
  type Operation,
  type Payload,
  successOf,
  usualResponseOf,
} from "../../api/api.ts";
import { isJson, isMultipart, isRange, isSequence, isUrlEncoded } from "../../api/media-types.ts";
import type { Schema } from "../../api/types.ts";
import { textOf } from "../../contract/node.ts";
import { repeatedOperationId } from "../../diagnostics/rules/spring.ts";
import { isKeyword, type NameScope, startsWithLetter, upperFirst } from "../../java/names.ts";
import { isSameType } from "../../java/types.ts";
import { javaTypeOf } from "../schemas/java-types.ts";
import { checkedName } from "../naming/model-names.ts";
import { type VersionSuffix, withVersion } from "../naming/version-suffix.ts";
import { isReservedWord, lowerFirstLetter, pascalCase } from "../naming/words.ts";
import { isPlainLayout, isServer, type VersionContext } from "../context/context.ts";
import { type Argument, argumentsOf, type KnownArguments } from "./arguments.ts";
import type { SealedInterface } from "./response-records.ts";

/**
 * One Java method. An operation has several if its media types have different schemas.
 *
 * `addPet`, which takes a `Pet` as JSON or as XML, or else a form, has two: `addPet(Pet pet)` for the first two media
 * types and `addPetForm(String name, ...)`. A second response type would add `addPetAsCsv` and `addPetFormAsCsv`.
 */
export interface Handler {
  readonly operation: Operation;
  readonly context: VersionContext;
  readonly name: string;
  /** Set in the plain layout if later versions lack the operation. No bridge can serve it, so the team must. */
  readonly isDropped: boolean;
  readonly arguments: readonly Argument[];
  readonly consumes: readonly string[];
  readonly produces: readonly string[];
  /** The body of the successful response, if it has one. */
  readonly result: Schema | undefined;
  /** Whether the result is a `Stream`, whose items Spring MVC sends one by one. */
  readonly streams: boolean;
  /** The request body's media types that this method takes. */
  readonly accepted: readonly Content[];
  /** The successful response's media types that it returns. */
  readonly offered: readonly Content[];
  /** What it returns with `useSealedResponseInterfaces`. */
  readonly sealed?: SealedInterface;
}

/** The media types that share a Java type. */
interface Variant {
  readonly mediaTypes: string[];
  readonly contents: Content[];
  readonly streams: boolean;
  payload: Payload;
}

const NOTHING: Payload = { kind: "unspecified" };

export function handlersOf(
  operation: Operation,
  context: VersionContext,
  methods: NameScope,
  known: KnownArguments,
  isDropped: boolean,
): Handler[] {
  const requests = variantsOf(operation.body?.contents ?? [], context, false);
  const responses = variantsOf(successOf(operation)?.contents ?? [], context);
  const lasting = isDropped ? methodName(operation, { ...context, suffix: "" }) : undefined;
  const plainName = lasting !== undefined && !methods.has(lasting) ? lasting : methodName(operation, context);

  const handlers: Handler[] = [];
  for (const request of requests) {
    for (const response of responses) {
      const [firstRequest, firstResponse] = [request === requests[0], response === responses[0]];
      const wanted =
        plainName + (firstRequest ? "" : labelOf(request)) + (firstResponse ? "" : `As${labelOf(response)}`);
      const name = methods.numbered(wanted, "_");
      if (name !== wanted) context.diagnostics.report(repeatedOperationId, operation.place, wanted, name);
      const own = inOrderOfChoice(response.mediaTypes, context);
      handlers.push({
        operation,
        context,
        name,
        isDropped,
        arguments: argumentsOf(operation, request.payload, context, known),
        consumes: consumesOf(request.mediaTypes, firstRequest, operation, context),
        produces: producesOf(own, firstResponse, operation, context),
        result: response.payload.kind === "value" ? response.payload.schema : undefined,
        streams: response.streams,
        accepted: request.contents,
        offered: response.contents,
      });
    }
  }
  return handlers;
}

export function variantsOf(
  contents: readonly Content[],
  context: VersionContext,
  mayStream = isServer(context) && !context.options.reactive,
): Variant[] {
  const variants: Variant[] = [];
  for (const content of contents) {
    const { mediaType, payload } = content;
    const streams = mayStream && payload.kind === "value" && payload.sequence === true && isSequence(mediaType);
    const known = variants.find((each) => each.streams === streams && isSamePayload(each.payload, payload, context));
    if (!known) variants.push({ mediaTypes: [mediaType], contents: [content], streams, payload });
    else {
      known.mediaTypes.push(mediaType);
      known.contents.push(content);
      if (known.payload.kind === "unspecified") known.payload = payload;
    }
  }
  return variants.length > 0 ? variants : [{ mediaTypes: [], contents: [], streams: false, payload: NOTHING }];
}

function isSamePayload(a: Payload, b: Payload, context: VersionContext): boolean {
  const alike = (x: Schema, y: Schema): boolean => isSameType(javaTypeOf(x, context), javaTypeOf(y, context));
  if (a.kind === "unspecified" || b.kind === "unspecified") return true;
  if (a.kind === "value" || b.kind === "value")
    return a.kind === "value" && b.kind === "value" && alike(a.schema, b.schema);
  // One method can take a plain field from a URL-encoded and a multipart form, but not a file or a JSON part.
  return (
    a.fields.length === b.fields.length &&
    a.fields.every((field, index) => {
      const other = b.fields[index];
      if (other?.name !== field.name || !alike(field.schema, other.schema)) return false;
      return (
        field.location === other.location || (field.mediaType === undefined && field.schema.type.kind !== "binary")
      );
    })
  );
}

/** Puts JSON first. Without an `Accept` header Spring picks the first type, even if it has no converter for it. */
export function inOrderOfChoice(mediaTypes: readonly string[], { options }: VersionContext): readonly string[] {
  return options.withXml || mediaTypes.length < 2 ? mediaTypes : mediaTypes.toSorted((a, b) => rankOf(a) - rankOf(b));
}

function rankOf(mediaType: string): number {
  return isJson(mediaType) && /^application\//i.test(mediaType) && !isRange(mediaType) ? 0 : 1;
}

/**
 * For a client, all that it can get. For a server, what a caller must accept to be served at all: an error's media type
 * is no reason to run the operation, and any caller can take a success that has no body.
 */
function producesOf(
  own: readonly string[],
  first: boolean,
  operation: Operation,
  context: VersionContext,
): readonly string[] {
  const { singleContentTypes, useResponseEntity } = context.options;
  const main = successOf(operation);
  const usual = isServer(context) ? usualResponseOf(operation) : undefined;
  const successes = useResponseEntity ? operation.responses.filter(isSuccessOrRedirect) : [];
  const takesAny = first && usual?.contents.length === 0;
  if (!singleContentTypes && takesAny) return [];
  const others = new Set<string>();
  for (const { contents } of usual ? successes : operation.responses)
    for (const { mediaType } of first ? contents : []) others.add(mediaType);
  for (const { mediaType } of main?.contents ?? []) others.delete(mediaType);
  if (singleContentTypes)
    return single(takesAny ? [] : own.length > 0 ? own : [...others], first && "x-accepts", operation);
  return others.size > 0 ? [...own, ...others] : own;
}

function consumesOf(
  mediaTypes: readonly string[],
  first: boolean,
  operation: Operation,
  context: VersionContext,
): readonly string[] {
  if (first && mediaTypes.length === 1 && mediaTypes[0] === "*/*") return [];
  const extension = first && "x-content-type";
  // A client sends one media type. If the contract has only a range such as `image/*`, the client's converter picks it.
  if (!isServer(context))
    return single(
      mediaTypes.filter((each) => !isRange(each)),
      extension,
      operation,
    );
  return context.options.singleContentTypes ? single(mediaTypes, extension, operation) : mediaTypes;
}

function single(mediaTypes: readonly string[], extension: string | false, operation: Operation): readonly string[] {
  const chosen = extension ? textOf(operation.extensions.get(extension)) : undefined;
  if (chosen !== undefined) return chosen.split(",").map((each) => each.trim());
  return mediaTypes.toSorted((a, b) => rankOf(a) - rankOf(b)).slice(0, 1);
}

export function labelOf({ mediaTypes: [mediaType = ""] }: Variant): string {
  if (isUrlEncoded(mediaType)) return "Form";
  if (isMultipart(mediaType)) return "Multipart";
  const [type = "", ...rest] = mediaType.split("/");
  return pascalCase(rest.join(" ").replace(/[+;=]/g, " ")) || pascalCase(type) || "Any";
}

/** Methods that every API has already. An operation's can clash with them if no version is appended to its name. */
const OBJECT_METHODS =
  /^(clone|equals|finalize|getClass|getDelegate|getRequest|hashCode|notify|notifyAll|toString|wait)$/;

function methodName({ id, path, method, place }: Operation, context: VersionContext): string {
  const { options, suffix } = context;
  const mapping = id === undefined ? undefined : options.operationIdNameMappings.get(id);
  const mapped = checkedName(mapping, "operationIdNameMappings", place, context);
  if (mapped !== undefined) return mapped + suffix;
  const unprefixed = id !== undefined && options.removeOperationIdPrefix ? withoutPrefixes(id, context) : id;
  // The plain layout has openapi-generator's names: `rootGet` for `GET /`, and `callList` for the operationId `list`.
  const isPlain = isPlainLayout(context);
  const route = isPlain && path === "/" ? "/root" : path;
  const name = unprefixed === undefined ? nameOfRoute(route, method, suffix) : withVersion(unprefixed, suffix);
  const lowered = lowerFirstLetter(name);
  if (isKeyword(lowered) || OBJECT_METHODS.test(lowered) || (isPlain && isReservedWord(lowered))) return `call${name}`;
  return startsWithLetter(name) ? lowered : `call${lowered}`;
}

/** `pets_admin_list` gives `admin_list`, or `list` if two prefixes are to go. The last word always stays. */
function withoutPrefixes(id: string, { options }: VersionContext): string {
  const wanted = Number(options.removeOperationIdPrefixCount);
  const starts = Array.from(
    id.matchAll(new RegExp(options.removeOperationIdPrefixDelimiter, "g")),
    (delimiter) => delimiter.index + delimiter[0].length,
  ).filter((start) => start < id.length);
  return id.slice((wanted < 0 ? starts : starts.slice(0, wanted)).at(-1));
}

function nameOfRoute(path: string, method: string, suffix: VersionSuffix): string {
  const [, first = "", ...others] = path.split("/");
  return withVersion(first, suffix) + others.map(pascalCase).join("") + upperFirst(pascalCase(method.toLowerCase()));
}
