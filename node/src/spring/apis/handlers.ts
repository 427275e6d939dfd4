import { type Content, type Operation, type Payload, successOf } from "../../api/api.ts";
import { isJson, isMultipart, isUrlEncoded } from "../../api/media-types.ts";
import type { Schema } from "../../api/types.ts";
import { textOf } from "../../contract/node.ts";
import { repeatedOperationId } from "../../diagnostics/rules/spring.ts";
import { isKeyword, type NameScope, upperFirst } from "../../java/names.ts";
import { isSameType } from "../../java/types.ts";
import { javaTypeOf } from "../java-types.ts";
import { withVersion } from "../naming/version-suffix.ts";
import { lowerFirstLetter, pascalCase } from "../naming/words.ts";
import { type Edition, isServer } from "../run.ts";
import { type Argument, argumentsOf } from "./arguments.ts";

/** One Java method. An operation has several where its media types have different schemas. */
export interface Handler {
  readonly operation: Operation;
  readonly edition: Edition;
  readonly name: string;
  readonly arguments: readonly Argument[];
  readonly consumes: readonly string[];
  readonly produces: readonly string[];
  /** The body of the successful response, if it has one. */
  readonly result: Schema | undefined;
}

/** The media types that share a Java type. */
interface Variant {
  readonly mediaTypes: string[];
  payload: Payload;
}

const NOTHING: Payload = { kind: "unspecified" };

export function handlersOf(operation: Operation, edition: Edition, methods: NameScope): Handler[] {
  const requests = variantsOf(operation.body?.contents ?? [], edition);
  const responses = variantsOf(successOf(operation)?.contents ?? [], edition);
  const offered = new Set(responses.flatMap(({ mediaTypes }) => mediaTypes));
  const ofErrors = operation.responses
    .flatMap(({ contents }) => contents.map(({ mediaType }) => mediaType))
    .filter((each) => !offered.has(each));
  const plainName = methodName(operation, edition);

  return requests.flatMap((request, requestIndex) =>
    responses.map((response, responseIndex) => {
      const wanted =
        plainName + (requestIndex > 0 ? labelOf(request) : "") + (responseIndex > 0 ? `As${labelOf(response)}` : "");
      const name = methods.claim(
        (attempt) => (attempt === 0 ? wanted : `${wanted}_${attempt + 1}`),
        (each) => [each],
      );
      if (name !== wanted) edition.diagnostics.report(repeatedOperationId, operation.place, wanted, name);
      const produces = [...new Set([...response.mediaTypes, ...(responseIndex === 0 ? ofErrors : [])])];
      return {
        operation,
        edition,
        name,
        arguments: argumentsOf(operation, request.payload, edition),
        consumes: narrowed(request.mediaTypes, requestIndex === 0 && "x-content-type", operation, edition),
        produces: narrowed(produces, responseIndex === 0 && "x-accepts", operation, edition),
        result: response.payload.kind === "value" ? response.payload.schema : undefined,
      };
    }),
  );
}

function variantsOf(contents: readonly Content[], edition: Edition): Variant[] {
  const variants: Variant[] = [];
  for (const { mediaType, payload } of contents) {
    const known = variants.find((variant) => isSamePayload(variant.payload, payload, edition));
    if (!known) variants.push({ mediaTypes: [mediaType], payload });
    else {
      known.mediaTypes.push(mediaType);
      if (known.payload.kind === "unspecified") known.payload = payload;
    }
  }
  return variants.length > 0 ? variants : [{ mediaTypes: [], payload: NOTHING }];
}

function isSamePayload(a: Payload, b: Payload, edition: Edition): boolean {
  const alike = (x: Schema, y: Schema): boolean => isSameType(javaTypeOf(x, edition), javaTypeOf(y, edition));
  if (a.kind === "unspecified" || b.kind === "unspecified") return true;
  if (a.kind === "value" || b.kind === "value")
    return a.kind === "value" && b.kind === "value" && alike(a.schema, b.schema);
  // A server binds a plain field alike from both kinds of form, but not a file or a document.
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

function narrowed(
  mediaTypes: readonly string[],
  extension: string | false,
  operation: Operation,
  edition: Edition,
): readonly string[] {
  if (extension === "x-content-type" && mediaTypes.join() === "*/*") return [];
  const single = edition.options.singleContentTypes || (extension === "x-content-type" && !isServer(edition));
  if (!single) return mediaTypes;
  const chosen = extension ? textOf(operation.extensions.get(extension)) : undefined;
  if (chosen !== undefined) return chosen.split(",").map((each) => each.trim());
  const preferred = mediaTypes.find(isJson) ?? mediaTypes[0];
  return preferred === undefined ? [] : [preferred];
}

function labelOf({ mediaTypes: [mediaType = ""] }: Variant): string {
  if (isUrlEncoded(mediaType)) return "Form";
  if (isMultipart(mediaType)) return "Multipart";
  const [type = "", ...rest] = mediaType.split("/");
  return pascalCase(rest.join(" ").replace(/[+;=]/g, " ")) || pascalCase(type) || "Any";
}

/** Without a version in its name, a method could be one of these. */
const OBJECT_METHODS =
  /^(clone|equals|finalize|getClass|getDelegate|getRequest|hashCode|notify|notifyAll|toString|wait)$/;

function methodName({ id, path, method }: Operation, { options, suffix }: Edition): string {
  const [, first = "", ...others] = path.split("/");
  const unprefixed = options.removeOperationIdPrefix ? id?.replace(/^[^_]*_(?=.)/, "") : id;
  const name =
    unprefixed === undefined
      ? withVersion(first, suffix) + others.map(pascalCase).join("") + upperFirst(pascalCase(method.toLowerCase()))
      : withVersion(unprefixed, suffix);
  const lowered = lowerFirstLetter(name);
  if (isKeyword(lowered) || OBJECT_METHODS.test(lowered)) return `call${name}`;
  return /^\p{L}/u.test(name) ? lowered : `call${lowered}`;
}
