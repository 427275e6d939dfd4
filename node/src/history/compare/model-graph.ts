import { modelOf, type Schema } from "../../api/types.ts";
import type { Place } from "../../diagnostics/place.ts";
import { changeKey, type Change, type ChangedElement } from "./change.ts";
import { compareModels } from "./models.ts";
import { type Finding, type ModelPair, Findings, type ComparisonContext, type ElementPath } from "./findings.ts";

/** Two models, compared without the models that they refer to. */
interface ComparedModels {
  readonly findings: Findings;
  readonly referrers: ComparedModels[];
  /** Whether these two differ, or any models that they refer to. */
  differs: boolean;
}

/**
 * The place that refers to a model, which gives an inline model its name. Equal inline schemas share one model, whose
 * places are those of the first of them. For the others, `reportsAtReference` moves each change to this place.
 */
interface Reference extends ChangedElement {
  readonly reportsAtReference: boolean;
}

/**
 * Compares each pair of models once, since a thousand operations share a few hundred models.
 *
 * Say `Order` refers to `Customer` and `Line`, and only `Line.price` changed. The three pairs are compared, and `Line`
 * and then `Order` are marked as differing. An operation that returns an `Order` collects its changes by visiting those
 * two, and skips `Customer`. Work lists stand in for recursion, since a long chain of models would overflow the stack.
 */
export class ModelGraph {
  readonly #compared = new Map<object, Map<object, ComparedModels>>();
  readonly #pending: [ComparedModels, ModelPair][] = [];

  constructor(readonly context: ComparisonContext) {}

  /** The differences that `compare` finds, and those in all models that the compared schemas refer to. */
  changesOf(part: string, compare: (findings: Findings) => void): Change[] {
    const start = new Findings(this.context);
    compare(start);
    for (const pair of start.modelPairs) this.#comparisonOf(pair);
    this.#comparePending();

    const changes = new Map<string, Change>();
    const visited = new Set<ComparedModels | ModelPair>();
    const queue: [Findings, Reference | undefined][] = [[start, undefined]];
    for (const [findings, reference] of queue) {
      for (const { at, difference } of findings.found.filter((finding) => this.#holds(finding))) {
        const { noun, element, place, was } = subjectOf(at, reference);
        const change = { part, noun, element, place, was, ...difference };
        if (!changes.has(changeKey(change))) changes.set(changeKey(change), change);
      }
      for (const pair of findings.modelPairs) {
        const compared = this.#comparisonOf(pair);
        const model = modelOf(pair.after);
        const visit = model && !model.inline ? compared : pair;
        if (!compared.differs || visited.has(visit)) continue;
        visited.add(visit);
        const isDeduplicated = model?.inline === true && !isSamePlace(model.place, pair.after.place);
        const reportsAtReference = visit === pair && (isDeduplicated || (reference?.reportsAtReference ?? false));
        queue.push([compared.findings, { ...subjectOf(pair.at, reference), reportsAtReference }]);
      }
    }
    return [...changes.values()];
  }

  #holds({ difference, condition }: Finding): boolean {
    if (!condition) return true;
    const needsBreak = condition.holdsIf === "breaking" || difference.breaks !== undefined;
    // The set grows while it is walked.
    const reached = new Set([condition.on]);
    for (const { found, modelPairs } of reached) {
      if (found.some((each) => !each.condition && (!needsBreak || each.difference.breaks !== undefined)))
        return condition.holdsIf === "breaking";
      const compared = modelPairs.map((pair) => this.#comparisonOf(pair));
      this.#comparePending();
      for (const { findings, differs } of compared) if (differs) reached.add(findings);
    }
    return condition.holdsIf === "unreported";
  }

  #comparisonOf(pair: ModelPair): ComparedModels {
    const [before, after] = [keyOf(pair.before), keyOf(pair.after)];
    const byAfter = this.#compared.get(before) ?? new Map<object, ComparedModels>();
    this.#compared.set(before, byAfter);
    let compared = byAfter.get(after);
    if (!compared) {
      byAfter.set(after, (compared = { findings: new Findings(this.context), referrers: [], differs: false }));
      this.#pending.push([compared, pair]);
    }
    return compared;
  }

  #comparePending(): void {
    const differing = new Set<ComparedModels>();
    for (const [compared, { before, after }] of this.#pending) {
      compareModels(before, after, compared.findings);
      const used = compared.findings.modelPairs.map((pair) => this.#comparisonOf(pair));
      for (const { referrers } of used) referrers.push(compared);
      if (compared.findings.found.length > 0 || used.some(({ differs }) => differs)) differing.add(compared);
    }
    this.#pending.length = 0;
    for (const compared of differing) {
      compared.differs = true;
      for (const referrer of compared.referrers) if (!referrer.differs) differing.add(referrer);
    }
  }
}

const keyOf = (schema: Schema): object => modelOf(schema) ?? schema.type;

const isSamePlace = (a: Place, b: Place): boolean => a.file === b.file && a.offset === b.offset;

function subjectOf({ noun, root, path, place, was }: ElementPath, reference: Reference | undefined): ChangedElement {
  const start = root ?? reference?.element ?? "";
  const override = root === undefined && reference?.reportsAtReference ? reference : undefined;
  return {
    noun: noun ?? reference?.noun ?? "schema",
    element: start === "" ? path.replace(/^\./, "") : start + path,
    place: override?.place ?? place,
    was: override ? undefined : was,
  };
}
