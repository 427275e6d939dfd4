import { modelOf, type Schema } from "../../api/types.ts";
import type { Place } from "../../diagnostics/place.ts";
import { editOf, type Change, type Subject } from "./change.ts";
import { compareModels } from "./models.ts";
import { type Link, Notes, type Sides, type Spot } from "./notes.ts";

/** Two models, compared one level deep. */
interface Level {
  readonly notes: Notes;
  readonly users: Level[];
  /** Whether it has a change, or leads to one. */
  differs: boolean;
}

/** What a use calls its model. `pinned` is set within an inline model whose places are those of an equal one elsewhere. */
interface Use extends Subject {
  readonly pinned: boolean;
}

/**
 * A thousand operations share a few hundred models, so each pair of models is compared once. An operation then
 * collects its changes along only those links that lead to one. Nothing here recurses, since chains of models are long.
 */
export class ModelGraph {
  readonly #levels = new Map<object, Map<object, Level>>();
  readonly #unread: [Level, Link][] = [];

  constructor(readonly sides: Sides) {}

  /** All that `compare` notes, and all that differs in the models that it links to. */
  changesOf(part: string, compare: (notes: Notes) => void): Change[] {
    const start = new Notes(this.sides);
    compare(start);
    for (const link of start.links) this.#levelOf(link);
    this.#readLevels();

    const changes = new Map<string, Change>();
    const met = new Set<Level | Link>();
    const queue: [Notes, Use | undefined][] = [[start, undefined]];
    for (const [notes, use] of queue) {
      for (const { spot, difference } of notes.found) {
        const { noun, element, place, was } = subjectOf(spot, use);
        const change = { part, noun, element, place, was, ...difference };
        if (!changes.has(editOf(change))) changes.set(editOf(change), change);
      }
      for (const link of notes.links) {
        const level = this.#levelOf(link);
        const model = modelOf(link.after);
        const visit = model && !model.inline ? level : link;
        if (!level.differs || met.has(visit)) continue;
        met.add(visit);
        const borrowed = model?.inline === true && !isSamePlace(model.place, link.after.place);
        const pinned = visit === link && (borrowed || (use?.pinned ?? false));
        queue.push([level.notes, { ...subjectOf(link.spot, use), pinned }]);
      }
    }
    return [...changes.values()];
  }

  #levelOf(link: Link): Level {
    const [before, after] = [keyOf(link.before), keyOf(link.after)];
    const levels = this.#levels.get(before) ?? new Map<object, Level>();
    this.#levels.set(before, levels);
    let level = levels.get(after);
    if (!level) {
      levels.set(after, (level = { notes: new Notes(this.sides), users: [], differs: false }));
      this.#unread.push([level, link]);
    }
    return level;
  }

  #readLevels(): void {
    const differing = new Set<Level>();
    for (const [level, { before, after }] of this.#unread) {
      compareModels(before, after, level.notes);
      const used = level.notes.links.map((link) => this.#levelOf(link));
      for (const { users } of used) users.push(level);
      if (level.notes.found.length > 0 || used.some(({ differs }) => differs)) differing.add(level);
    }
    this.#unread.length = 0;
    for (const level of differing) {
      level.differs = true;
      for (const user of level.users) if (!user.differs) differing.add(user);
    }
  }
}

const keyOf = (schema: Schema): object => modelOf(schema) ?? schema.type;

const isSamePlace = (a: Place, b: Place): boolean => a.file === b.file && a.offset === b.offset;

function subjectOf({ noun, root, path, place, was }: Spot, use: Use | undefined): Subject {
  const start = root ?? use?.element ?? "";
  const pin = root === undefined && use?.pinned ? use : undefined;
  return {
    noun: noun ?? use?.noun ?? "schema",
    element: start === "" ? path.replace(/^\./, "") : start + path,
    place: pin?.place ?? place,
    was: pin ? undefined : was,
  };
}
