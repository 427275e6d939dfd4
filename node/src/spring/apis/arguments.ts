import type { Operation, Parameter, Payload, RequestBody } from "../../api/api.ts";
import { innermostOf, modelOf, type Schema } from "../../api/types.ts";
import { textOf } from "../../contract/node.ts";
import { type Annotation, annotation, prose } from "../../java/annotations.ts";
import { JDK } from "../../java/jdk.ts";
import { NameScope } from "../../java/names.ts";
import { generic, isClass, type JavaType } from "../../java/types.ts";
import { constrain, constrainWithin } from "../schemas/constraints.ts";
import { extraAnnotations } from "../schemas/extensions.ts";
import { javaTypeOf } from "../schemas/java-types.ts";
import { SPRING, SWAGGER } from "../platform/libraries.ts";
import { checkedName } from "../naming/model-names.ts";
import { variableName } from "../naming/words.ts";
import { type GenerationContext, hasDocAnnotations, isServer, type VersionContext } from "../context/context.ts";
import { type Binding, bindingOf, dependsOnOthers } from "./binding.ts";
import { isCascade } from "./body-checks.ts";
import { parameterDocs } from "./operation-docs.ts";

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
  | { readonly kind: "framework" };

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
  const parameters = [
    ...operation.parameters.filter((each) => !isImplicitHeader(each, context) && !(paged && isPagingParameter(each))),
    ...(payload.kind === "form" ? payload.fields : []),
  ];
  const written = parameters.map((parameter) => {
    const make = (): Argument => parameterArgument(parameter, parameters, context);
    const argument = dependsOnOthers(parameter) ? make() : known.of(parameter, make);
    const name = scope.numbered(argument.name);
    return name === argument.name ? argument : { ...argument, name };
  });
  if (operation.body && payload.kind === "value")
    written.push(bodyArgument(operation.body, payload.schema, scope, context));
  if (options.sortParamsByRequiredFlag && written.length > 1)
    written.sort((a, b) => Number(b.required) - Number(a.required));
  return [...written, ...framework];
}

export function isImplicitHeader({ location, name }: Parameter, { options }: GenerationContext): boolean {
  if (location !== "header") return false;
  return (
    options.implicitHeaders ||
    (options.implicitHeadersRegex !== undefined && new RegExp(`^(?:${options.implicitHeadersRegex})$`).test(name))
  );
}

function isPaginated({ extensions }: Operation): boolean {
  return textOf(extensions.get("x-spring-paginated")) === "true";
}

/** A `Pageable` reads these itself. */
function isPagingParameter({ location, name }: Parameter): boolean {
  return location === "query" && /^(page|size|sort)$/.test(name);
}

function parameterArgument(parameter: Parameter, all: readonly Parameter[], context: VersionContext): Argument {
  const { options } = context;
  const { name, schema, required, location } = parameter;
  const mapped = checkedName(
    options.parameterNameMappings.get(name) ?? options.nameMappings.get(name),
    "parameterNameMappings",
    parameter.place,
    context,
  );
  const inForm = location === "form" || location === "part";
  const valueType =
    inForm && innermostOf(schema).type.kind === "binary" ? fileType(schema, context) : javaTypeOf(schema, context);
  const constrained = constrain(schema, valueType, context);
  const optional = options.useOptional && !required && !inForm;
  const binding = bindingOf(parameter, valueType, all, context);
  return {
    name: mapped ?? variableName(name),
    origin: { kind: "parameter", parameter, binding },
    required,
    description: parameter.description,
    type: optional ? generic(JDK.Optional, valueType) : valueType,
    constrainedType: optional ? constrainWithin(JDK.Optional, constrained) : constrained.type,
    annotations: [
      ...(hasDocAnnotations(context) ? parameterDocs(parameter, binding.seenBySpringdoc) : []),
      ...(optional ? [] : constrained.annotations),
      ...binding.annotations,
      ...extraAnnotations(parameter.extensions, "field", context),
    ],
  };
}

function fileType(schema: Schema, context: VersionContext): JavaType {
  if (!context.options.reactive) return javaTypeOf(schema, context, { binary: SPRING.MultipartFile });
  return isServer(context) ? generic(SPRING.Flux, SPRING.Part) : javaTypeOf(schema, context);
}

function bodyArgument(body: RequestBody, schema: Schema, scope: NameScope, context: VersionContext): Argument {
  const { required, description } = body;
  const model = modelOf(schema);
  const valueType = javaTypeOf(schema, context);
  const constrained = constrain(schema, valueType, context);
  const type = context.options.reactive ? publisherOf(schema, valueType, isServer(context)) : valueType;
  // WebFlux validates the models that a publisher emits, given @Valid. See body-checks.ts for all else.
  const [element = JDK.Object] = type.arguments;
  const emitted = isClass(type, SPRING.Flux) && schema.type.kind === "list" ? schema.type.items : schema;
  const constraints = context.options.reactive
    ? constrain(emitted, element, context).annotations.filter((each) => isCascade(each, context))
    : constrained.annotations;
  const docs =
    hasDocAnnotations(context) && description
      ? [annotation(SWAGGER.Parameter, { description: prose(description) })]
      : [];
  return {
    name: scope.numbered(variableName(body.name ?? (model && !model.inline ? model.name : "body"))),
    origin: { kind: "body", schema },
    required,
    description,
    type,
    constrainedType: context.options.reactive ? type : constrained.type,
    annotations: [...docs, ...constraints, annotation(SPRING.RequestBody, { required: required ? undefined : false })],
  };
}

/**
 * A list is a `Flux` of its items and anything else a `Mono`. Spring cannot read a `Flux` of lists, so with `isRead` a
 * list of lists is a `Mono` too.
 */
export function publisherOf({ type: shape }: Schema, type: JavaType, isRead = false): JavaType {
  const [item] = type.arguments;
  const streams = shape.kind === "list" && !(isRead && shape.items.type.kind === "list");
  return streams && item ? generic(SPRING.Flux, item) : generic(SPRING.Mono, type);
}

function frameworkArguments(operation: Operation, context: VersionContext): Argument[] {
  if (!context.options.reactive && !isPaginated(operation)) return [];
  const supplied = (name: string, type: JavaType, docs: Annotation[]): Argument => {
    return {
      name,
      origin: { kind: "framework" },
      required: false,
      description: undefined,
      type,
      constrainedType: type,
      annotations: docs,
    };
  };
  const { reactive, documentationProvider } = context.options;
  const hidden = hasDocAnnotations(context) ? [annotation(SWAGGER.Parameter, { hidden: true })] : [];
  const asParameters = documentationProvider === "springdoc" ? [annotation(context.platform.ParameterObject)] : [];
  return [
    ...(reactive && isServer(context) ? [supplied("exchange", SPRING.ServerWebExchange, hidden)] : []),
    ...(isPaginated(operation) ? [supplied("pageable", SPRING.Pageable, asParameters)] : []),
  ];
}
