// A PUT replaces the whole object, so an old client's PUT resets what its version does not have. This names each such
// property, and writes the class `UnseenValues`, whose `keep(sent, stored)` copies them from the stored object.
import type { Operation } from "../../../api/api.ts";
import { modelOf, type Schema } from "../../../api/types.ts";
import { resetProperty } from "../../../diagnostics/rules/conversions.ts";
import { annotation, printAnnotation } from "../../../java/annotations.ts";
import type { Imports } from "../../../java/imports.ts";
import { enclosed } from "../../../java/layout.ts";
import { javadoc, stringLiteral } from "../../../java/text.ts";
import { javaType, qualifiedName } from "../../../java/types.ts";
import type { MethodView } from "../../apis/methods.ts";
import { type GenerationContext, supportType, type VersionContext } from "../../context/context.ts";
import { orNull, uncheckedNulls } from "../../context/nullness.ts";
import { javaFile, type JavaFile } from "../../files/java-file.ts";
import { pascalCase } from "../../naming/words.ts";
import { SPRING } from "../../platform/libraries.ts";
import { apiVersionType } from "../../routing/api-version.ts";
import type { Step } from "../conversions/step.ts";
import { bodyOf, type Caller, type VersionedOperation, visibleBodies } from "./callers.ts";
import { KeepMethods } from "./keep-methods.ts";
import { OneWayMethods } from "./one-way.ts";
import { eitherTrip, type RoundTrip, RoundTripFinder, settlingMethods } from "./round-trips.ts";
import { canBeMatched, partsWithin, type UnseenParts, UnseenPartsFinder, type UnseenProperty } from "./unseen-parts.ts";
import { memoized, Visibilities, type Visibility } from "./visibility.ts";

const CLASS = "UnseenValues";

/** The model of some PUT's body in one version. */
interface PutBody {
  readonly context: VersionContext;
  readonly schema: Schema;
  readonly callers: Map<VersionContext, Visibility | undefined>;
  readonly trips: Map<VersionContext, RoundTrip>;
}

/** One class file has room for the overloads of about this many bodies. Beyond it, the oldest versions get none. */
const MAX_BODIES = 4_000;

/** `served` are the operations that are generated. `bridged` has each older one with the one that its bridge calls. */
export function unseenValuesFiles(
  versions: readonly VersionContext[],
  served: readonly VersionedOperation[],
  bridged: readonly (readonly [older: VersionedOperation, newer: VersionedOperation])[],
  migrations: readonly Step[],
  context: GenerationContext,
): JavaFile[] {
  if (!served.some(({ operation }) => operation.method === "PUT")) return [];
  const bodies = putBodiesOf(served, versions);
  const targets = new Map(bridged.map(([older, newer]) => [older.operation, newer]));
  const roundTrips = new RoundTripFinder(migrations);
  const visibilities = new Visibilities();
  const steps = memoized((older: VersionContext) =>
    memoized((newer: VersionContext) => {
      const skipped = versions.slice(versions.indexOf(older) + 1, versions.indexOf(newer));
      return new Visibilities(skipped.map(({ api }) => api));
    }),
  );
  const finders = memoized((version: VersionContext) => new UnseenPartsFinder(version));
  const isMatchable = memoized(canBeMatched);
  const leadsToPut = (operation: Operation): boolean => {
    const next = targets.get(operation)?.operation;
    return next !== undefined && (next.method === "PUT" || leadsToPut(next));
  };
  for (const older of new Map(bridged.map(([each]) => [each.operation, each])).values()) {
    if (!leadsToPut(older.operation)) continue;
    visibleBodies(older, targets, (from, to) => steps(from)(to)).forEach(
      ([{ context: version, operation }, visibility], index, way) => {
        const schema = operation.method === "PUT" ? bodyOf(operation) : undefined;
        if (!schema) return;
        const root = index === 0 && finders(version).of(schema, [{ version: older.context, visibility }]);
        if (root) {
          roundTrips.reportUndecidable(root, older.context, version);
          reportResets(older, schema, root, version, isMatchable);
        }
        const body = bodies.get(typeNameOf(schema, version) ?? "");
        // The class may be shared with a version that no longer has this operation.
        body?.callers.set(older.context, visibilities.either(body.callers.get(older.context), visibility));
        const trip = roundTrips.along(older, way.slice(0, index + 1));
        if (trip.legs.length + trip.untraced.length > 0)
          body?.trips.set(older.context, eitherTrip(body.trips.get(older.context), trip));
      },
    );
  }
  return bodies.size > 0 ? [classFile([...bodies.values()], versions, context)] : [];
}

/**
 * By Java type. Every version has its overloads, also with nothing to keep, so that a controller's call still compiles
 * when a version is added. Of the versions that share a class, the newest counts, since it has the most callers.
 */
function putBodiesOf(served: readonly VersionedOperation[], versions: readonly VersionContext[]): Map<string, PutBody> {
  const puts = served.filter(({ operation }) => operation.method === "PUT");
  const bodies = new Map<string, PutBody>();
  for (const version of versions.slice(1)) {
    for (const { operation, context } of puts.filter((each) => each.context === version)) {
      const schema = bodyOf(operation);
      const type = schema && typeNameOf(schema, context);
      if (schema && type !== undefined) bodies.set(type, { context, schema, callers: new Map(), trips: new Map() });
    }
  }
  return new Map([...bodies].slice(-MAX_BODIES));
}

function typeNameOf(body: Schema, { names }: VersionContext): string | undefined {
  const model = modelOf(body);
  return model && model.kind !== "enum" && !names.isMapped(model) ? qualifiedName(names.typeOf(model)) : undefined;
}

function reportResets(
  older: VersionedOperation,
  body: Schema,
  root: UnseenParts,
  context: VersionContext,
  isMatchable: typeof canBeMatched,
): void {
  const resetting = partsWithin(root).filter(({ properties }) => properties.some(isReset));
  if (resetting.length === 0) return;
  const kept = new Set(typeNameOf(body, context) === undefined ? [] : partsWithin(root, isMatchable));
  const { method, path } = older.operation;
  for (const parts of resetting) {
    const remedy = kept.has(parts)
      ? `to keep it, call ${CLASS}.keep(body, stored) in the controller`
      : `keep it in the controller by ApiVersion.ofCaller(), since ${CLASS}.keep cannot tell the elements of its list apart`;
    for (const declared of parts.properties.filter(isReset).flatMap(({ property }) => property.declared ?? [])) {
      const label = `${pascalCase(parts.model.name)}.${declared.name}`;
      context.diagnostics.report(
        resetProperty,
        declared.schema.place,
        label,
        older.context.api.version.name,
        `${method} ${path}`,
        remedy,
      );
    }
  }
}

function isReset({ property: { declared }, unseenBy }: UnseenProperty): boolean {
  return unseenBy.length > 0 && declared !== undefined && !declared.before;
}

function classFile(
  bodies: readonly PutBody[],
  versions: readonly VersionContext[],
  context: GenerationContext,
): JavaFile {
  const type = javaType(`${context.options.apiPackage}.${CLASS}`);
  const generated = annotation(supportType("SpringAvGenerated", context));
  return javaFile(type, "api", context, (imports) => {
    // A class for each version, since one class file could not hold the constants of a large contract's versions.
    const nestedNameOf = ({ label }: VersionContext): string => `In${label}`;
    imports.reserve(versions.map(nestedNameOf));
    const oneWay = new OneWayMethods();
    const byVersion = versions.map((version) => {
      const finder = new UnseenPartsFinder(version);
      const roots = bodies
        .filter((body) => body.context === version)
        .flatMap(({ schema, callers, trips }) => {
          const root = finder.of(schema, callersInOrder(callers, versions));
          return root ? { root, trips } : [];
        });
      const keepers = new KeepMethods(
        roots.map(({ root }) => root),
        version,
        versions,
        imports,
      );
      const methods = [...keepers.methods];
      const overloads = roots.flatMap(({ root, trips }) => {
        const keeper = keepers.nameOf(root);
        const nested = nestedNameOf(version);
        if (keeper === undefined) return overloadsFor(root, "sent", undefined, version, imports);
        if (trips.size === 0)
          return overloadsFor(root, `${nested}.${keeper}(sent, stored, caller)`, undefined, version, imports);
        const settling = settlingMethods(keeper, root.model, trips, oneWay, version, imports);
        methods.push(...settling.methods);
        const settle = `${nested}.${settling.name}`;
        return overloadsFor(root, `${settle}(sent, stored, caller, null)`, settle, version, imports);
      });
      return {
        name: nestedNameOf(version),
        annotation: printAnnotation(generated, imports),
        methods,
        overloads,
      };
    });
    const summary = [
      "Keeps what the caller of a PUT cannot see.",
      "A PUT replaces the whole object, and a client of an older version knows nothing of newer properties. Pass the request's body and the stored object to keep, and store what that returns.",
    ];
    return {
      template: "static-methods",
      javadoc: javadoc(summary, 0),
      annotations: [generated],
      // The private methods give null for null.
      suppress: uncheckedNulls(context),
      body: {
        declaration: `public final class ${CLASS}`,
        constructor: `private ${CLASS}() {}`,
        methods: [...byVersion.flatMap(({ overloads }) => overloads), noCallerMethod(imports)],
        nested: byVersion.filter(({ methods }) => methods.length > 0),
      },
    };
  });
}

function callersInOrder(callers: PutBody["callers"], versions: readonly VersionContext[]): Caller[] {
  return versions
    .filter((version) => callers.has(version))
    .map((version) => ({ version, visibility: callers.get(version) }));
}

/** `result` is what `keep` returns. `settle` is the method that takes the application to ask, if one must be asked. */
function overloadsFor(
  root: UnseenParts,
  result: string,
  settle: string | undefined,
  context: VersionContext,
  imports: Imports,
): MethodView[] {
  const type = imports.name(context.names.typeOf(root.model));
  const stored = imports.type(orNull(context.names.typeOf(root.model), context));
  const apiVersion = imports.name(apiVersionType(context));
  const overload = (about: string, further: readonly string[], statements: readonly string[]): MethodView => ({
    head: [
      ...javadoc([about], 2),
      ...enclosed(`public static ${type} keep(`, [`${type} sent`, `${stored} stored`, ...further], ") {", 2),
    ],
    body: { statements },
  });
  const { reactive } = context.options;
  const exchange = reactive ? [`${imports.name(SPRING.ServerWebExchange)} exchange`] : [];
  const caller = `${apiVersion}.ofCaller(${reactive ? "exchange" : ""}).orElseThrow(${CLASS}::noCaller)`;
  return [
    overload(
      "What was sent, with the stored values that the current caller cannot see. If nothing is stored yet, pass null.",
      exchange,
      reactive && settle !== undefined
        ? [
            `${apiVersion} caller = ${caller};`,
            `return ${settle}(sent, stored, caller, exchange.getAttribute(${imports.name(supportType("Bridges", context))}.APPLICATION));`,
          ]
        : [`return keep(sent, stored, ${caller});`],
    ),
    overload(
      "The same for a given version, as in a test or on another thread.",
      [`${apiVersion} caller`],
      [`return ${result};`],
    ),
  ];
}

/** To guess that the caller sees everything would reset values without a word. */
function noCallerMethod(imports: Imports): MethodView {
  const exception = imports.name(javaType("java.lang.IllegalStateException"));
  const message = stringLiteral(
    `No request of this API is being served here. Pass the caller's ApiVersion to ${CLASS}.keep.`,
  );
  return {
    head: [`private static ${exception} noCaller() {`],
    body: { statements: enclosed(`return new ${exception}(`, [message], ");", 4) },
  };
}
