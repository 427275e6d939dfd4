import type { Operation, Parameter, Payload } from "../../api/api.ts";
import { isField } from "../../api/forms.ts";
import { isMultipart } from "../../api/media-types.ts";
import { unboundFields } from "../../diagnostics/rules/spring.ts";
import { type Annotation, annotation } from "../../java/annotations.ts";
import { isClass, nested } from "../../java/types.ts";
import { isServer, supportType } from "../context/context.ts";
import { SPRING } from "../platform/libraries.ts";
import type { Handler } from "./handlers.ts";
import { keysOf } from "./styled.ts";

/** Whether this payload's method takes a request without a body. Of an operation's methods, only the first does. */
export function takesAbsentBody({ body }: Operation, payload: Payload | undefined): boolean {
  return body?.required === false && body.contents[0]?.payload === payload;
}

/**
 * `@OptionalBody`. Spring knows that a `@RequestBody` is optional, but not a form, and before Spring 7 not in an
 * interface that a controller implements. It also finds a request without a body ambiguous if the operation has several
 * methods.
 */
export function optionalBodyOf({ operation, accepted, context }: Handler): Annotation[] {
  const { body } = operation;
  const payload = accepted[0]?.payload;
  if (body?.required !== false) return [];
  const marker = supportType("OptionalBody", context);
  const [isFirst, isForm] = [takesAbsentBody(operation, payload), payload?.kind === "form"];
  if (!isServer(context)) return isFirst && isForm ? [annotation(marker)] : [];
  if (isFirst) return [annotation(marker)];
  return isForm ? [] : [annotation(marker, { whenAbsent: false })];
}

/** `@FormBody`, which tells a server's support classes the names that come from the form. */
export function formBodyOf({ arguments: all, context, accepted, operation }: Handler): Annotation[] {
  if (!accepted.some(({ payload }) => payload.kind === "form")) return [];
  for (const { payload } of accepted)
    if (payload.kind === "form" && payload.otherFields)
      context.diagnostics.report(unboundFields, payload.otherFields, `${operation.method} ${operation.path}`);
  const fields = all.flatMap(({ origin, type }) =>
    origin.kind === "parameter" && isField(origin.parameter) ? { ...origin, type } : [],
  );
  if (fields.length === 0 || !isServer(context)) return [];
  const type = supportType("FormBody", context);
  // WebFlux notices that a `Flux` of files is missing only if the controller subscribes to it.
  const unchecked = fields.filter(
    ({ parameter, binding, type: declared }) =>
      parameter.required && !binding.styled && (binding.mayBeLeftOut || isClass(declared, SPRING.Flux)),
  );
  return [
    annotation(type, {
      fields: fields.flatMap(({ parameter, binding }) => (binding.styled || binding.isPart ? [] : parameter.name)),
      styled: fields.flatMap(({ parameter, binding }) => (binding.styled && keysOf(parameter)) ?? []),
      stringLists: accepted.some(({ mediaType }) => isMultipart(mediaType))
        ? fields.flatMap(({ parameter, binding }) => (isStringList(parameter) && !binding.isPart ? parameter.name : []))
        : [],
      files: fields.flatMap(({ parameter: { name, schema }, type: declared }) => {
        const isChecked = context.options.useBeanValidation && isClass(declared, SPRING.Flux);
        const { minSize, maxSize } = isChecked && schema.type.kind === "list" ? schema.type : {};
        const [min, max] = [minSize, maxSize].map((size) => size && Math.min(size, 2 ** 31 - 1));
        return min || max !== undefined ? annotation(nested(type, "Files"), { name, min, max }) : [];
      }),
      optional: fields.some(({ binding }) => binding.mayBeLeftOut) || undefined,
      required: unchecked.map(({ parameter }) => parameter.name),
      defaults: fields.flatMap(({ parameter: { name }, binding: { textDefault: value } }) =>
        value === undefined ? [] : annotation(nested(type, "Default"), { name, value }),
      ),
    }),
  ];
}

function isStringList({ schema: { type }, mediaType, explode }: Parameter): boolean {
  return type.kind === "list" && type.items.type.kind === "string" && mediaType === undefined && explode;
}
