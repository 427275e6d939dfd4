import { type Annotation, annotation, classOf, printAnnotation, prose } from "../../java/annotations.ts";
import type { Imports } from "../../java/imports.ts";
import { JDK } from "../../java/jdk.ts";
import { lowerFirst, NameScope } from "../../java/names.ts";
import { javadoc } from "../../java/text.ts";
import { generic, type JavaType } from "../../java/types.ts";
import type { ApiNeeds } from "../context/needs.ts";
import type { Selection } from "../context/selection.ts";
import { summaryOf } from "../schemas/documentation.ts";
import { javaFile, type JavaFile, type TypeView } from "../files/java-file.ts";
import { SPRING, SWAGGER } from "../platform/libraries.ts";
import { declarationOf } from "../models/declaration.ts";
import {
  feignConfigurationOf,
  type GenerationContext,
  hasDocAnnotations,
  isServer,
  supportType,
  type VersionContext,
} from "../context/context.ts";
import { orNull } from "../context/nullness.ts";
import { basePathPlaceholder, placeholder } from "../platform/verbatim.ts";
import { bodyNeedsOf, parameterNeedsOf } from "./api-needs.ts";
import { ApiReprints } from "./api-reprints.ts";
import { type BodyHandling, bodyHandlingOf } from "./bodies.ts";
import type { ApiGroup } from "./groups.ts";
import type { Handler } from "./handlers.ts";
import {
  forMethodOf,
  forwarding,
  type InterfaceScope,
  mappedMethod,
  type MethodView,
  overridingMethod,
  plainMethod,
} from "./methods.ts";
import { reportOwnServers } from "./own-servers.ts";
import { pathConstantsOf } from "./path-constants.ts";
import { responseFiles } from "./response-files.ts";
import { unimplemented } from "./results.ts";
import { basePathMapping } from "./routes.ts";
import { stubSuppressions } from "./absent-values.ts";

export interface Apis {
  /** Those that `apisToGenerate` chooses. */
  readonly groups: readonly ApiGroup[];
  readonly files: readonly JavaFile[];
  readonly needs: ApiNeeds;
}

export function apisOf(all: readonly ApiGroup[], selection: Selection, context: GenerationContext): Apis {
  const groups = all.filter(({ type, aliases }) => selection.includes(type.name, ...aliases));
  reportOwnServers(groups);
  const holders = new NameScope();
  const bodies = new Map<Handler, BodyHandling>();
  for (const { handlers } of groups)
    for (const handler of handlers) bodies.set(handler, bodyHandlingOf(handler, holders));
  const shared: Shared = { bodies, parameters: new Map() };
  const needs = {
    // These come from all APIs, chosen or not. Another module may generate the rest, with support classes of the same
    // names, and an application loads only one copy of each.
    ...parameterNeedsOf(
      all.flatMap(({ handlers }) => handlers),
      context,
    ),
    ...bodyNeedsOf([...bodies.values()]),
    interfaces: all.map(({ type }) => type),
    clients: isServer(context) ? [] : groups.map(({ type }) => type),
    validatesParameters: isServer(context) && context.options.useBeanValidation && groups.length > 0,
  };
  return { groups, files: filesOf(groups, shared, context), needs };
}

/** What is the same for all API interfaces. */
type Shared = Pick<InterfaceScope, "bodies" | "parameters">;

type View = (group: ApiGroup, imports: Imports, shared: Shared) => TypeView;

/** The API's interface, and beside it what the options ask for. Each comes with the suffix of its name. */
function viewsOf(context: GenerationContext): { suffix: string; view: View }[] {
  const { interfaceOnly, library, bridges } = context.options;
  const views: { suffix: string; view: View }[] = [{ suffix: "", view: apiView }];
  if (hasDelegate(context)) views.push({ suffix: "Delegate", view: delegateView });
  // With bridges there is no stub controller: it would take the place of a bridge, or of the user's controller.
  if (isServer(context) && !interfaceOnly && (hasDelegate(context) || !bridges))
    views.push({ suffix: "Controller", view: controllerView });
  if (library === "spring-cloud" && !interfaceOnly) views.push({ suffix: "Client", view: clientView });
  return views;
}

function filesOf(groups: readonly ApiGroup[], shared: Shared, context: GenerationContext): JavaFile[] {
  const [views, reprints, suppress] = [viewsOf(context), new ApiReprints(shared.bodies), stubSuppressions(context)];
  return groups.flatMap((group) => {
    const types = views.map(({ suffix }) => sibling(group, suffix));
    const build = (): JavaFile[] =>
      views.map(({ suffix, view }) =>
        javaFile(sibling(group, suffix), "api", context, (imports) => ({ suppress, ...view(group, imports, shared) })),
      );
    return reprints.filesOf(group, types, build).concat(responseFiles(group.handlers));
  });
}

function sibling({ type }: ApiGroup, suffix: string): JavaType {
  return suffix ? { ...type, name: type.name + suffix } : type;
}

export function hasDelegate(context: GenerationContext): boolean {
  return isServer(context) && context.options.delegatePattern && !context.options.interfaceOnly;
}

function apiView(group: ApiGroup, imports: Imports, shared: Shared): TypeView {
  const { context, handlers } = group;
  const { options } = context;
  const server = isServer(context);
  const withDefaults = server && !options.skipDefaultInterface;
  const tag = sharedTagOf(group);
  const description = tag === undefined ? undefined : context.api.tags.get(tag);
  const scope = { imports, withTags: tag === undefined, bodies: shared.bodies, parameters: shared.parameters };
  const validated = options.useBeanValidation && !options.useSpringBuiltInValidation;

  const methodsOf = (handler: Handler): MethodView[] => {
    const stub = (): string[] | undefined => (hasDefault(handler) ? unimplemented(handler, imports) : undefined);
    if (hasDelegate(context))
      return [mappedMethod(handler, withDefaults ? forwarding(handler, "getDelegate().") : undefined, scope)];
    if (!server || !options.delegatePattern) return [mappedMethod(handler, stub(), scope)];
    // With `interfaceOnly` there is no delegate type, so the mapped method `_getPet` calls `getPet` in the same
    // interface.
    return [
      mappedMethod(handler, forwarding(handler, ""), scope, `_${handler.name}`),
      plainMethod(handler, stub(), imports),
    ];
  };
  const methods: MethodView[] = [];
  for (const handler of handlers) methods.push(...forMethodOf(handler, imports, () => methodsOf(handler)));
  const annotations: Annotation[] = [
    ...(tag !== undefined && hasDocAnnotations(context)
      ? [annotation(SWAGGER.Tag, { name: tag, description: prose(description) })]
      : []),
    ...(server ? [] : [annotation(supportType("ContractClient", context))]),
    ...(validated ? [annotation(SPRING.Validated)] : []),
    ...(server && options.useSpringController ? [annotation(SPRING.RestController)] : []),
    ...(server && options.requestMappingMode === "api_interface" ? [basePathMapping(context)] : []),
  ];
  const delegate = withDefaults && hasDelegate(context) && imports.name(sibling(group, "Delegate"));
  const needsBean = delegate && !handlers.every(hasDefault);
  if (needsBean) methods.unshift({ head: [`${delegate} getDelegate();`], body: false });
  const request = withDefaults && !delegate && !options.reactive && requestView(imports);
  return {
    template: "api",
    javadoc: javadoc(summaryOf(description, context), 0),
    annotations,
    body: {
      name: imports.self.name,
      constants: pathConstantsOf(group),
      delegate: !needsBean && delegate,
      request,
      methods,
    },
  };
}

/** A dropped operation is abstract, so that javac asks for what old clients still call. */
function hasDefault({ context, isDropped }: Handler): boolean {
  return isServer(context) && !context.options.skipDefaultInterface && !isDropped;
}

/** The one tag of all the operations, if they agree on it. */
function sharedTagOf({ handlers }: ApiGroup): string | undefined {
  const [tag] = handlers[0]?.operation.tags ?? [];
  return handlers.every(({ operation: { tags } }) => tags.length === 1 && tags[0] === tag) ? tag : undefined;
}

function requestView(imports: Imports): object {
  return {
    type: imports.type(generic(JDK.Optional, SPRING.NativeWebRequest)),
    optional: imports.name(JDK.Optional),
    parameter: imports.name(SPRING.NativeWebRequest),
  };
}

function delegateView(group: ApiGroup, imports: Imports): TypeView {
  const withDefaults = !group.context.options.skipDefaultInterface;
  const methods = group.handlers.map((handler) =>
    forMethodOf(handler, imports, () =>
      plainMethod(handler, hasDefault(handler) ? unimplemented(handler, imports) : undefined, imports),
    ),
  );
  return {
    template: "api",
    javadoc: [`/** Implement this in a bean, and {@link ${sibling(group, "Controller").name}} calls it. */`],
    annotations: [],
    body: {
      name: imports.self.name,
      constants: [],
      delegate: false,
      request: withDefaults && requestView(imports),
      methods,
    },
  };
}

function controllerView(group: ApiGroup, imports: Imports): TypeView {
  const { context, handlers } = group;
  const { skipDefaultInterface, reactive, requestMappingMode } = context.options;
  const delegate = hasDelegate(context) && delegateFieldView(group, imports);
  const methods = handlers
    .filter((handler) => (delegate ? skipDefaultInterface : !hasDefault(handler)))
    .map((handler) =>
      forMethodOf(handler, imports, () =>
        overridingMethod(
          handler,
          delegate ? forwarding(handler, "this.delegate.") : unimplemented(handler, imports),
          imports,
        ),
      ),
    );
  const { name } = imports.self;
  return {
    template: "controller",
    javadoc: [],
    annotations: [
      annotation(SPRING.RestController, { value: beanNameOf(imports.self, context) }),
      ...(requestMappingMode === "controller" ? [basePathMapping(context)] : []),
    ],
    body: {
      name,
      declaration: declarationOf(`public class ${name}`, { implements: [group.type] }, imports),
      delegate,
      request: !delegate && !reactive && { ...requestView(imports), overrides: !skipDefaultInterface },
      methods,
    },
  };
}

/** A delegate whose methods all have defaults need not be a bean. */
function delegateFieldView(group: ApiGroup, imports: Imports): object {
  const type = imports.name(sibling(group, "Delegate"));
  const optional =
    group.handlers.every(hasDefault) && printAnnotation(annotation(SPRING.Autowired, { required: false }), imports);
  return {
    type,
    parameter: optional
      ? `${optional} ${imports.type(orNull(sibling(group, "Delegate"), group.context))} delegate`
      : `${type} delegate`,
    value: optional ? `delegate != null ? delegate : new ${type}() {}` : "delegate",
    overrides: !group.context.options.skipDefaultInterface,
    // Only users' templates read this.
    optional,
  };
}

/** Spring names a bean by its class's simple name, which is the same in the package of every version. */
function beanNameOf({ name }: JavaType, { options, label }: VersionContext): string | undefined {
  return options.versionLayout === "package" ? lowerFirst(name) + label : undefined;
}

function clientView({ context, key, type }: ApiGroup, imports: Imports): TypeView {
  const { serverUrl = "", basePath } = context.api;
  const address = /^\w+:\/\//.test(serverUrl) ? serverUrl : `http://localhost${basePath}`;
  const attributes = {
    name: placeholder(`${key}.name`, key),
    // Without an address, service discovery finds the host, and the base path is still needed.
    ...(context.options.useFeignClientUrl
      ? { url: placeholder(`${key}.url`, address) }
      : { path: basePathPlaceholder(context.service, basePath) }),
    configuration: classOf(feignConfigurationOf(context)),
  };
  return {
    template: "client",
    javadoc: [],
    annotations: [annotation(SPRING.FeignClient, attributes)],
    body: { name: imports.self.name, api: imports.name(type) },
  };
}
