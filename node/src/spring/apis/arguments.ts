import type { Operation, Parameter, Payload, RequestBody } from "../../api/api.ts";
import { isField } from "../../api/forms.ts";
import { innermostOf, modelOf, type Schema } from "../../api/types.ts";
import { type Annotation, annotation, prose } from "../../java/annotations.ts";
import { JDK } from "../../java/jdk.ts";
import { NameScope } from "../../java/names.ts";
import { generic, isClass, type JavaType, withNullness } from "../../java/types.ts";
import { aliasClassOf, bodyTypeOf } from "../schemas/aliases.ts";
import { constrain, type Constrained, constrainWithin } from "../schemas/constraints.ts";
import { extraAnnotations } from "../schemas/extensions.ts";
import { javaTypeOf } from "../schemas/java-types.ts";
import { SPRING, SWAGGER } from "../platform/libraries.ts";
import { checkedName } from "../naming/model-names.ts";
import { variableName } from "../naming/words.ts";
import {
  type GenerationContext,
  hasDocAnnotations,
  isPlainLayout,
  isServer,
  supportType,
  type VersionContext,
} from "../context/context.ts";
import { orNull } from "../context/nullness.ts";
import { type Binding, bindingOf, dependsOnOthers, type Surroundings } from "./binding.ts";
import { isCascade } from "./body-checks.ts";
import { keepsEmptyValue } from "./empty-values.ts";
import { takesAbsentBody } from "./form-body.ts";
import { parameterDocs } from "./operation-docs.ts";
import { canBeNullParameter } from "./absent-values.ts";
import { isPaginated, isPagingParameter, pagedAnnotations } from "./paging.ts";
import { providedArgumentsOf } from "./provided-arguments.ts";

/** One parameter of a Java method. */
export interface Argument {
  readonly name: string;
  readonly origin: Origin;
  readonly required: boolean;
  readonly description: string | undefined;
  /** The type without constraints, as a delegate or a controller declares it. */
  readonly type: JavaType;
  /** The type as the API interface declares it: `List<@Valid Pet>`. */
  readonly constrainedType: JavaType;
  readonly annotations: readonly Annotation[];
}

export type Origin =
  | { readonly kind: "parameter"; readonly parameter: Parameter; readonly binding: Binding }
  | { readonly kind: "body"; readonly schema: Schema }
  | { readonly kind: "framework"; readonly isProvided?: boolean };

/** A parameter that several operations or versions share is made into an argument once. */
export class KnownArguments {
  readonly #arguments = new Map<Parameter, Argument>();

  of(parameter: Parameter, make: () => Argument): Argument {
    let argument = this.#arguments.get(parameter);
    if (!argument) this.#arguments.set(parameter, (argument = make()));
    return argument;
  }
}

export function argumentsOf(
  operation: Operation,
  payload: Payload,
  context: VersionContext,
  known: KnownArguments,
): Argument[] {
  const { options } = context;
  const framework = frameworkArguments(operation, context);
  const scope = new NameScope(framework.map(({ name }) => name));
  const paged = isPaginated(operation);
  const siblings = payload.kind === "form" ? [...operation.parameters, ...payload.fields] : operation.parameters;
  const parameters = siblings.filter((each) => !isImplicitHeader(each, context) && !(paged && isPagingParameter(each)));
  const surroundings = { siblings, isFormOptional: takesAbsentBody(operation, payload) };
  const written = parameters.map((parameter) => {
    const make = (): Argument => parameterArgument(parameter, surroundings, context);
    const isOwn = dependsOnOthers(parameter) || keepsEmptyValue(parameter, context);
    const argument = isOwn ? make() : known.of(parameter, make);
    const name = scope.numbered(argument.name);
    return name === argument.name ? argument : { ...argument, name };
  });
  if (operation.body && payload.kind === "value")
    written.push(bodyArgument(operation.body, payload.schema, scope, context));
  if (options.prependFormOrBodyParameters) written.sort((a, b) => Number(isInBody(b)) - Number(isInBody(a)));
  if (options.sortParamsByRequiredFlag && written.length > 1)
    written.sort((a, b) => Number(b.required) - Number(a.required));
  return [...written, ...framework];
}

function isInBody({ origin }: Argument): boolean {
  return origin.kind === "parameter" ? isField(origin.parameter) : origin.kind === "body";
}

export function isImplicitHeader({ location, name }: Parameter, context: GenerationContext): boolean {
  const { options } = context;
  if (location !== "header") return false;
  if (options.implicitHeaders || options.implicitHeadersRegex === undefined) return options.implicitHeaders;
  // openapi-generator 7.27 ignores case, as HTTP does.
  return new RegExp(`^(?:${options.implicitHeadersRegex})$`, isPlainLayout(context) ? "i" : "").test(name);
}

function parameterArgument(parameter: Parameter, surroundings: Surroundings, context: VersionContext): Argument {
  const { options } = context;
  const { name, schema, required } = parameter;
  const mapped = checkedName(
    options.parameterNameMappings.get(name) ?? options.nameMappings.get(name),
    "parameterNameMappings",
    parameter.place,
    context,
  );
  const inForm = isField(parameter);
  const isFile = inForm && innermostOf(schema).type.kind === "binary";
  const valueType = isFile ? fileType(schema, context) : javaTypeOf(schema, context);
  const constrained = constrain(schema, valueType, context);
  const optional = options.useOptional && !required && !isFile && (!inForm || hasOptionalBodies(context));
  const binding = bindingOf(parameter, valueType, surroundings, context);
  const canBeNull = canBeNullParameter(parameter, valueType, binding, context);
  const constrainedType = optional
    ? constrainWithin(JDK.Optional, constrained)
    : orNull(constrained.type, context, canBeNull);
  return {
    name: mapped ?? variableName(name),
    origin: { kind: "parameter", parameter, binding },
    required,
    description: parameter.description,
    type: optional ? generic(JDK.Optional, valueType) : orNull(valueType, context, canBeNull),
    constrainedType,
    annotations: [
      ...(hasDocAnnotations(context) ? parameterDocs(parameter, binding.seenBySpringdoc) : []),
      ...(optional ? [] : constrained.annotations),
      ...validElementsOf(constrainedType, context),
      ...binding.annotations,
      ...extraAnnotations(parameter.extensions, "field", context),
    ],
  };
}

/** Spring's built-in validation needs a hint where a parameter's constraints are on its type arguments. */
function validElementsOf({ arguments: elements }: JavaType, context: VersionContext): Annotation[] {
  const isConstrained = (type: JavaType): boolean => !!type.annotations?.length || type.arguments.some(isConstrained);
  const needsHint = context.options.useSpringBuiltInValidation && isServer(context) && elements.some(isConstrained);
  return needsHint ? [annotation(supportType("ValidElements", context))] : [];
}

/** In openapi-generator 7.27, `useOptional` also covers a body and a form's fields. A reactive body is a publisher. */
function hasOptionalBodies(context: VersionContext): boolean {
  const { useOptional, reactive } = context.options;
  return useOptional && !reactive && isServer(context) && isPlainLayout(context);
}

function fileType(schema: Schema, context: VersionContext): JavaType {
  if (!context.options.reactive) return javaTypeOf(schema, context, { binary: SPRING.MultipartFile });
  if (!isServer(context)) return javaTypeOf(schema, context);
  return isPlainLayout(context) && schema.type.kind === "binary" ? SPRING.Part : generic(SPRING.Flux, SPRING.Part);
}

function bodyArgument(body: RequestBody, schema: Schema, scope: NameScope, context: VersionContext): Argument {
  const { required, description } = body;
  const model = modelOf(schema);
  const valueType = bodyTypeOf(schema, context);
  const constrained = bodyConstraintsOf(schema, valueType, context);
  const optional = !required && hasOptionalBodies(context);
  const type = context.options.reactive ? publisherOf(schema, valueType, isServer(context)) : valueType;
  // WebFlux validates the models that a publisher emits, given @Valid. See body-checks.ts for all else.
  const [element = JDK.Object] = type.arguments;
  const emitted = isClass(type, SPRING.Flux) && schema.type.kind === "list" ? schema.type.items : schema;
  const constraints = context.options.reactive
    ? constrain(emitted, element, context).annotations.filter((each) => isCascade(each, context))
    : constrained.annotations.filter((each) => !optional || isCascade(each, context));
  // Spring validates what an `Optional` holds if the parameter itself is `@Valid`.
  const within = optional && constrained.annotations.filter((each) => !isCascade(each, context));
  const blockingType = within
    ? constrainWithin(JDK.Optional, { type: constrained.type, annotations: within })
    : constrained.type;
  // WebFlux gives a server an empty publisher.
  const canBeNull = !required && !optional && !(context.options.reactive && isServer(context));
  const constrainedType = orNull(context.options.reactive ? type : blockingType, context, canBeNull);
  // WebFlux takes a required `Flux` without items for a missing body.
  const mayBeEmpty = schema.type.kind === "list" && !schema.type.minSize;
  const isRequiredList = required && mayBeEmpty && isServer(context) && isClass(type, SPRING.Flux);
  const docs =
    hasDocAnnotations(context) && description
      ? [annotation(SWAGGER.Parameter, { description: prose(description) })]
      : [];
  return {
    name: scope.numbered(variableName(body.name ?? (model && !model.inline ? model.name : "body"))),
    origin: { kind: "body", schema },
    required,
    description,
    type: optional ? generic(JDK.Optional, type) : orNull(type, context, canBeNull),
    constrainedType,
    annotations: [
      ...docs,
      ...constraints,
      ...validElementsOf(constrainedType, context),
      ...(isRequiredList ? [annotation(supportType("RequiredList", context))] : []),
      annotation(SPRING.RequestBody, { required: required ? undefined : false }),
    ],
  };
}

/** The class of a named list or map has its constraints within it. */
function bodyConstraintsOf(schema: Schema, type: JavaType, context: VersionContext): Constrained {
  if (type !== aliasClassOf(schema, context)) return constrain(schema, type, context);
  return { type, annotations: context.options.useBeanValidation ? [annotation(context.platform.Valid)] : [] };
}

/**
 * A list is a `Flux` of its items and anything else a `Mono`. Spring cannot read a `Flux` of lists, so with `isRead` a
 * list of lists is a `Mono` too.
 */
export function publisherOf({ type: shape }: Schema, type: JavaType, isRead = false): JavaType {
  const [item] = type.arguments;
  const streams = shape.kind === "list" && !(isRead && shape.items.type.kind === "list");
  return streams && item ? generic(SPRING.Flux, withNullness(item, false)) : generic(SPRING.Mono, type);
}

function frameworkArguments(operation: Operation, context: VersionContext): Argument[] {
  const takesRequest = context.options.includeHttpRequestContext && isServer(context);
  const provided = providedArgumentsOf(operation, context);
  if (!takesRequest && !isPaginated(operation) && provided.length === 0) return [];
  const supplied = (name: string, type: JavaType, annotations: readonly Annotation[]): Argument => {
    return {
      name,
      origin: { kind: "framework" },
      required: false,
      description: undefined,
      type,
      constrainedType: type,
      annotations,
    };
  };
  const { reactive, documentationProvider } = context.options;
  const hidden = hasDocAnnotations(context) ? [annotation(SWAGGER.Parameter, { hidden: true })] : [];
  const asParameters = documentationProvider === "springdoc" ? [annotation(context.platform.ParameterObject)] : [];
  const request = reactive
    ? supplied("exchange", SPRING.ServerWebExchange, hidden)
    : supplied("servletRequest", context.platform.HttpServletRequest, hidden);
  return [
    ...(takesRequest ? [request] : []),
    ...(isPaginated(operation)
      ? [
          supplied("pageable", SPRING.Pageable, [
            ...asParameters,
            ...pagedAnnotations(operation, context),
            ...extraAnnotations(operation.extensions, "pageable", context),
          ]),
        ]
      : []),
    ...provided.map(({ name, type, annotations }): Argument => {
      return { ...supplied(name, type, annotations), origin: { kind: "framework", isProvided: true } };
    }),
  ];
}
