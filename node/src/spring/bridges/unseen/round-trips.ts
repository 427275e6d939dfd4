// The method by which `keep` learns what an old client sets through a migration. The runtime class `RoundTrips` calls it.
//
//     private static Userv2 roundTripOfUser(Userv2 body, ApiVersion caller, Bridges bridges) {
//       if (caller == ApiVersion.V1) {
//         Migrationv1Tov2 step1 = bridges.migration(Migrationv1Tov2.class);
//         return step1.upUser(step1.downUser(body));
//       }
//       return body;
//     }
import { type Model, modelOf } from "../../../api/types.ts";
import { undecidableProperty } from "../../../diagnostics/rules/conversions.ts";
import type { Imports } from "../../../java/imports.ts";
import { enclosed } from "../../../java/layout.ts";
import { qualifiedName } from "../../../java/types.ts";
import type { MethodView } from "../../apis/methods.ts";
import { supportType, type VersionContext } from "../../context/context.ts";
import { pascalCase } from "../../naming/words.ts";
import { apiVersionType, constantOf } from "../../routing/api-version.ts";
import { migrationLookup } from "../bridge-methods.ts";
import { modelPropertiesOf } from "../conversions/model-properties.ts";
import { type Signature, signatureOfMethod } from "../conversions/signatures.ts";
import type { MigrationMethod, Step } from "../conversions/step.ts";
import { bodyOf, type VersionedOperation } from "./callers.ts";
import { partsWithin, type UnseenParts } from "./unseen-parts.ts";
import { memoized } from "./visibility.ts";

/** A body's converters in one step. */
interface Leg {
  readonly step: Step;
  readonly up: MigrationMethod;
  readonly down: MigrationMethod;
}

/** From a caller's version to that of the controller, oldest first. */
export type RoundTrip = readonly Leg[];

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

  /** `way` is an operation in each version that a request passes. Undefined if a step has no converter for its body. */
  along(way: readonly VersionedOperation[]): RoundTrip | undefined {
    const legs: Leg[] = [];
    for (const [index, newer] of way.slice(1).entries()) {
      const older = way[index] ?? newer;
      const [from, to] = [modelOfBody(older), modelOfBody(newer)];
      const step = this.#between(older.context, newer.context);
      if (!step || !from || !to) return undefined;
      const [up, down] = [this.#converter(step, from, to), this.#converter(step, to, from)];
      if (up && down) legs.push({ step, up, down });
      else if (qualifiedName(older.context.names.typeOf(from)) !== qualifiedName(newer.context.names.typeOf(to)))
        return undefined;
    }
    return legs;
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

export function roundTripMethod(
  name: string,
  model: Model,
  trips: ReadonlyMap<VersionContext, RoundTrip>,
  context: VersionContext,
  imports: Imports,
): MethodView {
  const type = imports.name(context.names.typeOf(model));
  const apiVersion = imports.name(apiVersionType(context));
  const branches = [...trips].flatMap(([caller, legs]) => {
    const steps = legs.map((leg, index) => ({ variable: `step${index + 1}`, ...leg }));
    const shown = steps.reduceRight((value, { variable, down }) => `${variable}.${down.name}(${value})`, "body");
    const echo = steps.reduce((value, { variable, up }) => `${variable}.${up.name}(${value})`, shown);
    return [
      `if (caller == ${apiVersion}.${constantOf(caller)}) {`,
      ...steps.map(
        ({ variable, step }) => `  ${imports.name(step.type)} ${variable} = ${migrationLookup(step, imports)};`,
      ),
      `  return ${echo};`,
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
    body: { statements: [...branches, "return body;"] },
  };
}
