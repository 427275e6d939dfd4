import type { Operation, Parameter, Payload, RequestBody } from "../../api/api.ts";
import { innermostOf, modelOf, type Schema } from "../../api/types.ts";
import { textOf } from "../../contract/node.ts";
import { type Annotation, annotation, prose } from "../../java/annotations.ts";
import { JDK } from "../../java/jdk.ts";
import { NameScope } from "../../java/names.ts";
import { generic, isClass, type JavaType } from "../../java/types.ts";
import { constrain, constrainWithin } from "../constraints.ts";
import { extraAnnotations } from "../extensions.ts";
import { javaTypeOf } from "../java-types.ts";
import { SPRING, SWAGGER } from "../libraries.ts";
import { checkedName } from "../naming/model-names.ts";
import { variableName } from "../naming/words.ts";
import { type Edition, hasDocAnnotations, isServer, type Run } from "../run.ts";
import { bindingOf, dependsOnOthers } from "./binding.ts";
import { isCascade } from "./body-checks.ts";
import { parameterDocs } from "./operation-docs.ts";

/** One parameter of a Java method. */
export interface Argument {
  readonly name: string;
  readonly origin: Origin;
  readonly required: boolean;
  readonly description: string | undefined;
  /** As a delegate or an implementation declares it. */
  readonly type: JavaType;
  /** As the API declares it, with constraints on its type arguments. */
  readonly constrainedType: JavaType;
  readonly annotations: readonly Annotation[];
}

export type Origin =
  | { readonly kind: "parameter"; readonly parameter: Parameter }
  | { readonly kind: "body"; readonly schema: Schema }
  | { readonly kind: "framework" };

export function argumentsOf(operation: Operation, payload: Payload, edition: Edition): Argument[] {
  const { options } = edition;
  const framework = frameworkArguments(operation, edition);
  const scope = new NameScope(framework.map(({ name }) => name));
  const paged = isPaginated(operation);
  const parameters = [
    ...operation.parameters.filter((each) => !isImplicitHeader(each, edition) && !(paged && isPagingParameter(each))),
    ...(payload.kind === "form" ? payload.fields : []),
  ];
  const written = parameters.map((parameter) => {
    const make = (): Argument => parameterArgument(parameter, parameters, edition);
    const argument = dependsOnOthers(parameter) ? make() : edition.arguments.of(parameter, make);
    const name = scope.numbered(argument.name);
    return name === argument.name ? argument : { ...argument, name };
  });
  if (operation.body && payload.kind === "value")
    written.push(bodyArgument(operation.body, payload.schema, scope, edition));
  if (options.sortParamsByRequiredFlag && written.length > 1)
    written.sort((a, b) => Number(b.required) - Number(a.required));
  return [...written, ...framework];
}

export function isImplicitHeader({ location, name }: Parameter, { options }: Run): boolean {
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

function parameterArgument(parameter: Parameter, all: readonly Parameter[], edition: Edition): Argument {
  const { options } = edition;
  const { name, schema, required, location } = parameter;
  const mapped = checkedName(
    options.parameterNameMappings.get(name) ?? options.nameMappings.get(name),
    "parameterNameMappings",
    parameter.place,
    edition,
  );
  const inForm = location === "form" || location === "part";
  const valueType =
    inForm && innermostOf(schema).type.kind === "binary" ? fileType(schema, edition) : javaTypeOf(schema, edition);
  const constrained = constrain(schema, valueType, edition);
  const optional = options.useOptional && !required && !inForm;
  const binding = bindingOf(parameter, valueType, all, edition);
  return {
    name: mapped ?? variableName(name),
    origin: { kind: "parameter", parameter },
    required,
    description: parameter.description,
    type: optional ? generic(JDK.Optional, valueType) : valueType,
    constrainedType: optional ? constrainWithin(JDK.Optional, constrained) : constrained.type,
    annotations: [
      ...(hasDocAnnotations(edition) ? parameterDocs(parameter, binding.seenBySpringdoc) : []),
      ...(optional ? [] : constrained.annotations),
      ...binding.annotations,
      ...extraAnnotations(parameter.extensions, "field", edition),
    ],
  };
}

function fileType(schema: Schema, edition: Edition): JavaType {
  if (!edition.options.reactive) return javaTypeOf(schema, edition, { binary: SPRING.MultipartFile });
  return isServer(edition) ? generic(SPRING.Flux, SPRING.Part) : javaTypeOf(schema, edition);
}

function bodyArgument(body: RequestBody, schema: Schema, scope: NameScope, edition: Edition): Argument {
  const { required, description } = body;
  const model = modelOf(schema);
  const valueType = javaTypeOf(schema, edition);
  const constrained = constrain(schema, valueType, edition);
  const type = edition.options.reactive ? publisherOf(schema, valueType, isServer(edition)) : valueType;
  // WebFlux validates the models that a publisher emits, given @Valid. See body-checks.ts for all else.
  const [element = JDK.Object] = type.arguments;
  const emitted = isClass(type, SPRING.Flux) && schema.type.kind === "list" ? schema.type.items : schema;
  const constraints = edition.options.reactive
    ? constrain(emitted, element, edition).annotations.filter((each) => isCascade(each, edition))
    : constrained.annotations;
  const docs =
    hasDocAnnotations(edition) && description
      ? [annotation(SWAGGER.Parameter, { description: prose(description) })]
      : [];
  return {
    name: scope.numbered(variableName(body.name ?? (model && !model.inline ? model.name : "body"))),
    origin: { kind: "body", schema },
    required,
    description,
    type,
    constrainedType: edition.options.reactive ? type : constrained.type,
    annotations: [...docs, ...constraints, annotation(SPRING.RequestBody, { required: required ? undefined : false })],
  };
}

/** A list streams as a `Flux` of its items, but Spring cannot read a list of lists so. Anything else is a `Mono`. */
export function publisherOf({ type: shape }: Schema, type: JavaType, isRead = false): JavaType {
  const [item] = type.arguments;
  const streams = shape.kind === "list" && !(isRead && shape.items.type.kind === "list");
  return streams && item ? generic(SPRING.Flux, item) : generic(SPRING.Mono, type);
}

function frameworkArguments(operation: Operation, edition: Edition): Argument[] {
  if (!edition.options.reactive && !isPaginated(operation)) return [];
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
  const { reactive, documentationProvider } = edition.options;
  edition.needs.paging ||= isPaginated(operation);
  const hidden = hasDocAnnotations(edition) ? [annotation(SWAGGER.Parameter, { hidden: true })] : [];
  const spread = documentationProvider === "springdoc" ? [annotation(edition.platform.ParameterObject)] : [];
  return [
    ...(reactive && isServer(edition) ? [supplied("exchange", SPRING.ServerWebExchange, hidden)] : []),
    ...(isPaginated(operation) ? [supplied("pageable", SPRING.Pageable, spread)] : []),
  ];
}
