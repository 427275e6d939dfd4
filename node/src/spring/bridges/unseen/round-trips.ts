// The method by which `keep` learns what an old client sets through a migration. The runtime class `RoundTrips` calls it.
//
//     private static Userv2 roundTripOfUser(Userv2 body, ApiVersion caller, Bridges bridges) {
//       if (caller == ApiVersion.V1) {
//         Migrationv1Tov2 step1 = bridges.migration(Migrationv1Tov2.class);
//         return step1.upUser(step1.downUser(body));
//       }
//       return null;
//     }
import { allPropertiesOf, type Model, modelOf, modelsHeldBy } from "../../../api/types.ts";
import { undecidableProperty } from "../../../diagnostics/rules/conversions.ts";
import type { Imports } from "../../../java/imports.ts";
import { enclosed } from "../../../java/layout.ts";
import { stringLiteral } from "../../../java/text.ts";
import { qualifiedName } from "../../../java/types.ts";
import type { MethodView } from "../../apis/methods.ts";
import { supportType, type VersionContext } from "../../context/context.ts";
import { pascalCase } from "../../naming/words.ts";
import { SPRING } from "../../platform/libraries.ts";
import { apiVersionType, constantOf } from "../../routing/api-version.ts";
import { migrationLookup } from "../bridge-methods.ts";
import { modelPropertiesOf } from "../conversions/model-properties.ts";
import { type Signature, signatureOfMethod } from "../conversions/signatures.ts";
import type { MigrationMethod, Step } from "../conversions/step.ts";
import { bodyOf, type VersionedOperation } from "./callers.ts";
import { type Leg, type OneWayMethods, oneWayMigrations } from "./one-way.ts";
import { partsWithin, type UnseenParts } from "./unseen-parts.ts";
import { FULLY_VISIBLE, memoized, type Visibility } from "./visibility.ts";

/** From a caller's version to that of the controller. */
export interface RoundTrip {
  /** Oldest first. */
  readonly legs: readonly Leg[];
  /** The steps of a request that has no round trip, since one of them has no converter for its body. */
  readonly untraced: readonly Step[];
}

/** For two operations whose bodies have one class, which is all that `keep` gets to see. */
export function eitherTrip(a: RoundTrip | undefined, b: RoundTrip): RoundTrip {
  if (!a) return b;
  return {
    legs: a.legs.length > b.legs.length ? a.legs : b.legs,
    untraced: [...new Set([...a.untraced, ...b.untraced])],
  };
}

interface Converter {
  readonly method: MigrationMethod;
  readonly signature: Signature;
  readonly source: Model | undefined;
}

export class RoundTripFinder {
  /** A step's converters of models, by the model that they give. */
  readonly #converters = memoized((step: Step) => {
    const byResult = new Map<Model | undefined, Converter[]>();
    for (const method of step.methods) {
      const signature = signatureOfMethod(method);
      const input = signature?.inputs[0];
      if (!input || signature.kind !== "converter" || signature.direction.patch) continue;
      const result = modelOf(signature.result);
      byResult.set(result, [...(byResult.get(result) ?? []), { method, signature, source: modelOf(input.schema) }]);
    }
    return byResult;
  });
  readonly #used = memoized((step: Step) => step.usedMethods());
  readonly #judged = memoized<Step, Set<UnseenParts>>(() => new Set());

  constructor(private readonly steps: readonly Step[]) {}

  /** `way` is the operation in each later version that a request passes, with what its caller can give of the body. */
  along(start: VersionedOperation, way: readonly [VersionedOperation, Visibility | undefined][]): RoundTrip {
    let legs: Leg[] = [];
    let steps: Step[] = [];
    let isTraced = true;
    for (const [index, [newer, visibility]] of way.entries()) {
      const older = way[index - 1]?.[0] ?? start;
      const [from, to] = [modelOfBody(older), modelOfBody(newer)];
      const step = this.#between(older.context, newer.context);
      const [up, down] = step && from && to ? [this.#converter(step, from, to), this.#converter(step, to, from)] : [];
      const isShared =
        from && to && qualifiedName(older.context.names.typeOf(from)) === qualifiedName(newer.context.names.typeOf(to));
      if (step) steps.push(step);
      if (step && up && down) legs.push({ step, up, down });
      else if (isShared) continue;
      // A body that is converted by hand may have any value, so the round trip need only go back that far.
      else if (visibility === FULLY_VISIBLE) [legs, steps, isTraced] = [[], [], true];
      else isTraced = false;
    }
    return isTraced ? { legs, untraced: [] } : { legs: [], untraced: steps };
  }

  /** Names each unseen property whose gap may be filled from an older one that no response shows. */
  reportUndecidable(root: UnseenParts, older: VersionContext, newer: VersionContext): void {
    const step = this.#between(older, newer);
    if (!step) return;
    for (const { model, properties } of partsWithin(root, undefined, this.#judged(step))) {
      for (const { signature, source } of this.#converters(step).get(model) ?? []) {
        const origins = signature.properties;
        if (!origins || source?.kind !== "object" || signature.direction.name !== "up") continue;
        const down = this.#converter(step, model, source);
        const isShown = down !== undefined && this.#used(step).has(down);
        const hidden = modelPropertiesOf(source, older).find(
          ({ name, schema }) =>
            !schema.readOnly && (!isShown || schema.writeOnly) && !origins.paths.some(([from]) => from[0] === name),
        )?.name;
        if (hidden === undefined) continue;
        for (const { property, unseenBy } of properties) {
          const { name = "", schema } = property;
          if (unseenBy.length === 0 || !origins.methods.get(name)?.some(({ statements }) => !statements)) continue;
          const label = `${pascalCase(model.name)}.${name}`;
          newer.diagnostics.report(undecidableProperty, schema.place, label, older.api.version.name, hidden);
        }
      }
    }
  }

  #between(older: VersionContext, newer: VersionContext): Step | undefined {
    return this.steps.find((step) => step.older === older && step.newer === newer);
  }

  #converter(step: Step, from: Model, to: Model): MigrationMethod | undefined {
    return this.#converters(step)
      .get(to)
      ?.find(({ source }) => source === from)?.method;
  }
}

function modelOfBody({ operation }: VersionedOperation): Model | undefined {
  const body = bodyOf(operation);
  return body && modelOf(body);
}

/** The method `name`, which hands a body to `RoundTrips`, and those that it passes along. `keeper` restores values. */
export function settlingMethods(
  keeper: string,
  model: Model,
  trips: ReadonlyMap<VersionContext, RoundTrip>,
  oneWayMethods: OneWayMethods,
  context: VersionContext,
  imports: Imports,
): { name: string; methods: MethodView[] } {
  const named = (verb: string): string => keeper.replace("keep", verb);
  const [name, roundTrip, isOneWay] = [named("settle"), named("roundTripOf"), named("isOneWay")];
  const oneWay = oneWayMethods.of(isOneWay, trips, context, imports);
  const type = imports.name(context.names.typeOf(model));
  const parameters = [
    `${type} sent`,
    `${type} stored`,
    `${imports.name(apiVersionType(context))} caller`,
    `${imports.name(SPRING.BeanFactory)} application`,
  ];
  const values = [
    "sent",
    "stored",
    `body -> ${keeper}(body, stored, caller)`,
    `(body, bridges) -> ${roundTrip}(body, caller, bridges)`,
    `bridges -> ${oneWay ? `${isOneWay}(caller, bridges)` : "false"}`,
  ];
  const runner = imports.name(supportType("RoundTrips", context));
  const facts = [
    stringLiteral(context.options.modelPackage),
    "application",
    ...readOnlyFieldsIn(model, context).map((field) => stringLiteral(field)),
  ];
  const settle = {
    head: enclosed(`private static ${type} ${name}(`, parameters, ") {", 4),
    body: {
      statements: [
        ...enclosed(`${runner} roundTrips = new ${runner}(`, facts, ");", 6),
        ...enclosed("return roundTrips.keep(", values, ");", 6),
      ],
    },
  };
  return {
    name,
    methods: [settle, roundTripMethod(roundTrip, model, trips, context, imports), ...(oneWay ? [oneWay] : [])],
  };
}

/** The fields that a request need not have, at any depth of the body: `Petv2.id`. */
function readOnlyFieldsIn(body: Model, { names }: VersionContext): string[] {
  const fields: string[] = [];
  // The set grows while it is walked.
  const models = new Set([body]);
  for (const model of models) {
    if (names.isMapped(model)) continue;
    for (const held of modelsHeldBy(model)) models.add(held);
    if (model.kind !== "object") continue;
    for (const relative of model.parent ? [model.parent, ...model.children] : model.children) models.add(relative);
    for (const { name, schema } of allPropertiesOf(model))
      if (schema.readOnly) fields.push(`${names.typeOf(model).name}.${names.of(model, name).field}`);
  }
  return fields;
}

/** The method gives null for a caller without a round trip, and `keep` then restores every unseen value. */
function roundTripMethod(
  name: string,
  model: Model,
  trips: ReadonlyMap<VersionContext, RoundTrip>,
  context: VersionContext,
  imports: Imports,
): MethodView {
  const type = imports.name(context.names.typeOf(model));
  const apiVersion = imports.name(apiVersionType(context));
  const branches = [...trips].flatMap(([caller, { legs, untraced }]) => {
    const labels = [type, `v${caller.api.version.name}`].map((each) => stringLiteral(each)).join(", ");
    const steps = legs.map((leg, index) => ({ variable: `step${index + 1}`, ...leg }));
    const shown = steps.reduceRight((value, { variable, down }) => `${variable}.${down.name}(${value})`, "body");
    const echo = steps.reduce((value, { variable, up }) => `${variable}.${up.name}(${value})`, shown);
    return [
      `if (caller == ${apiVersion}.${constantOf(caller)}) {`,
      ...(untraced.length > 0 ? [`  ${oneWayMigrations(untraced, imports)}.noteMissingConverter(${labels});`] : []),
      ...steps.map(
        ({ variable, step }) => `  ${imports.name(step.type)} ${variable} = ${migrationLookup(step, imports)};`,
      ),
      ...(legs.length > 0 ? [`  return ${echo};`] : []),
      "}",
    ];
  });
  const parameters = [
    `${type} body`,
    `${apiVersion} caller`,
    `${imports.name(supportType("Bridges", context))} bridges`,
  ];
  return {
    head: enclosed(`private static ${type} ${name}(`, parameters, ") {", 4),
    body: { statements: [...branches, "return null;"] },
  };
}
