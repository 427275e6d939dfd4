import type { Model } from "../../api/types.ts";
import { itemsOf, textOf } from "../../contract/node.ts";
import { isPlainLayout, type VersionContext } from "../context/context.ts";
import { type JavaFile, sourcePathOf } from "../files/java-file.ts";
import { isNode } from "../lowering/same-data.ts";
import { unchangedModels } from "../lowering/unchanged-models.ts";

/** A model's file, cut wherever the version stands in it. */
interface Stencil {
  readonly parts: readonly string[];
  /** Without the classes of the version's own models. */
  readonly references: readonly string[];
}

/**
 * Builds a model's file once for each run of versions in which it is the same. If neither `Pet` nor any model that it
 * reaches changes in version 2, then `Petv2.java` is `Petv1.java` with `v2` in each class name. Each field of
 * `ModelContext` must therefore be compared here.
 *
 * Wherever the version's mark could mean something else, as in a description or in `rev1`, the file is built anew.
 */
export class Reprints {
  /** Of the version before, and of this one. */
  #earlier = new Map<Model, () => Stencil | undefined>();
  #current = new Map<Model, () => Stencil | undefined>();
  #predecessors = new Map<Model, Model>();
  readonly #anyMark: RegExp;
  readonly #isOn: boolean;

  constructor(private readonly versions: readonly VersionContext[]) {
    this.#anyMark = new RegExp(versions.map(markOf).map(patternOf).join("|"));
    const [first] = versions;
    // With `shareModels` and in the plain layout, such a run has one class anyway. An alias's class is no model's.
    this.#isOn =
      first !== undefined &&
      versions.length > 1 &&
      !isPlainLayout(first) &&
      !first.options.shareModels &&
      !first.options.generateAliasAsModel &&
      !first.templates.hasOverrides &&
      !this.#hasMark([first.options, first.supportPackage], new Set());
  }

  /** To be called for each version in turn, before its files are asked for. */
  enter(context: VersionContext): void {
    [this.#earlier, this.#current] = [this.#current, new Map<Model, () => Stencil | undefined>()];
    const before = this.versions[this.versions.indexOf(context) - 1];
    if (!before || !this.#isOn) return;
    const [oldMark, newMark] = [markOf(before), markOf(context)];
    const models = new Set<unknown>(before.api.models);
    const searched = this.#predecessors;
    const isAlike = (was: Model, is: Model): boolean => {
      const [old, own] = [before.names.typeOf(was), context.names.typeOf(is)];
      const isNamedAlike = `${old.package}.${old.name}`.replaceAll(oldMark, newMark) === `${own.package}.${own.name}`;
      const isUsedAlike = old.deprecated === own.deprecated && before.patchRoleOf(was) === context.patchRoleOf(is);
      return isNamedAlike && isUsedAlike && (searched.has(was) || !this.#hasMark(was, models));
    };
    // The length of a name decides where lines break.
    this.#predecessors =
      oldMark.length === newMark.length && before.hasXmlBody === context.hasXmlBody
        ? unchangedModels(before.api.models, context.api.models, {
            unionsCount: true,
            constraintsCount: false,
            isAlike,
          })
        : new Map<Model, Model>();
  }

  fileOf(model: Model, context: VersionContext, build: () => JavaFile): JavaFile {
    const predecessor = this.#predecessors.get(model);
    const stencil = predecessor && this.#earlier.get(predecessor)?.();
    if (stencil) {
      this.#current.set(model, () => stencil);
      return {
        path: sourcePathOf(context.names.typeOf(model), context),
        text: stencil.parts.join(markOf(context)),
        role: "model",
        references: stencil.references,
      };
    }
    const { reports } = context.diagnostics;
    const file = build();
    // A mistake must be reported for each version that has it.
    if (this.#isOn && context.diagnostics.reports === reports) this.#current.set(model, () => stencilOf(file, context));
    return file;
  }

  /** Searches all texts below a value, but not those of other models, which are searched by themselves. */
  #hasMark(value: object, models: ReadonlySet<unknown>): boolean {
    const isMarked = (each: unknown): boolean => {
      if (typeof each === "string") return this.#anyMark.test(each);
      return typeof each === "object" && each !== null && !models.has(each) && this.#hasMark(each, models);
    };
    if (Array.isArray(value)) return value.some(isMarked);
    if (value instanceof Map) return value.size > 0 && [...value].some(isMarked);
    if (isNode(value)) return isMarked(textOf(value) ?? (value.kind === "map" ? value.entries : itemsOf(value)));
    const fields = value as Record<string, unknown>;
    for (const key in fields) if (key !== "place" && key !== "constraints" && isMarked(fields[key])) return true;
    return false;
  }
}

/**
 * What tells the version's classes from those of others: `v10` in their names, or else their whole package. Its last
 * segment would not do, since `v3` is also one of Swagger's packages.
 */
function markOf({ suffix, segment, options }: VersionContext): string {
  return suffix || `${options.modelPackage}.${segment}`;
}

const patternOf = (mark: string): string => mark.replace(/[.$]/g, "\\$&");

const wordsByVersion = new WeakMap<VersionContext, Set<string>>();

/** Undefined if the mark, in any case, is also part of a word that is no class of a model, such as `ofPetv1`. */
function stencilOf(file: JavaFile, context: VersionContext): Stencil | undefined {
  const mark = markOf(context);
  const known =
    wordsByVersion.get(context) ??
    new Set(context.suffix ? context.api.models.map((model) => context.names.typeOf(model).name) : [context.segment]);
  wordsByVersion.set(context, known);
  // A library's package that lies below ours.
  if (!context.suffix && new RegExp(`${patternOf(mark)}\\.[a-z]`).test(file.text)) return undefined;
  for (const [found, start = "", end = ""] of file.text.matchAll(
    new RegExp(`${patternOf(mark)}(?<=(\\w*))(\\w*)`, "gi"),
  ))
    if (!found.startsWith(mark) || !known.has(start + end)) return undefined;
  return { parts: file.text.split(mark), references: file.references.filter((name) => !name.includes(mark)) };
}
