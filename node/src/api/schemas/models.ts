import { LIMITS } from "../../contract/limits.ts";
import { isTrue, type Node, textAt } from "../../contract/node.ts";
import { PastLimit } from "../../contract/past-limit.ts";
import type { Place } from "../../diagnostics/place.ts";
import { extensionsOf } from "../nodes.ts";
import { nameKeys } from "../read-migration.ts";
import type { AllFields, Model, ModelHead, ModelType, ObjectModel } from "../types.ts";
import type { DeclaredDiscriminator } from "./declared-discriminator.ts";
import { linkDiscriminators } from "./discriminators.ts";
import { type Editable, editable } from "./editable.ts";
import { linkParents, linkUnions } from "./inheritance.ts";
import { type WrittenPart, type InlineName, type Part, renamed, titleOf } from "./parts.ts";
import type { SchemaReader } from "./schema-reader.ts";

/**
 * Reads a model's contents. `rename` updates a part's name to the model's final one, which may be its title or have a
 * number.
 */
type ReadContents<Made extends Model> = (model: Editable<Made>, rename: (part: Part) => Part) => void;

/**
 * The models of one snapshot. A model is created before its contents are read, so that it may contain itself. The
 * contents of components are read after the operations, since an inline model is named for its first use.
 */
export class Models {
  readonly discriminators = new Map<Model, DeclaredDiscriminator>();
  /** The names in each model's `required`, which may include inherited properties. */
  readonly requiredNamesByModel = new Map<ObjectModel, ReadonlySet<string>>();
  readonly #known = new Map<Node | string, ModelType>();
  readonly #waiting = new Map<Node, () => void>();
  readonly #lastSteps: (() => void)[] = [];
  #names: Set<string> | undefined;
  readonly #filling: Place[] = [];
  #nestedModels = 0;

  constructor(private readonly reader: SchemaReader) {}

  /** The model for a schema, created on first use. Inline schemas that are equal share one. */
  make<Made extends Model>(self: WrittenPart, create: (head: ModelHead) => Made, fill?: ReadContents<Made>): ModelType {
    const { node, written } = self;
    const inline = this.reader.parts.nameOf(written) === undefined;
    const scope = this.reader.rules.sharesInlineModels ? self.naming.scope : self.naming.name;
    const identity = inline ? `${scope ?? ""} ${this.reader.fingerprints.of(node)}` : written;
    const known = this.#known.get(identity);
    if (known) return known;

    const naming = inline ? this.uniqueName({ ...self.naming, name: titleOf(node) ?? self.naming.name }) : self.naming;
    this.#names?.add(naming.name);
    const model = create({
      name: naming.name,
      inline,
      description: textAt(node, "description"),
      deprecated: isTrue(node, "deprecated"),
      becomes: inline ? undefined : nameKeys(this.reader.keys.own(written)).becomes,
      extensions: extensionsOf([node]),
      place: written,
    });
    const type: ModelType = { kind: "model", model };
    this.#known.set(identity, type);
    const rename = (part: Part): Part => ({ ...part, naming: renamed(part.naming, self.naming, naming) });
    const fillIn = (): void => {
      this.#withinLimit(model, () => {
        this.reader.insideModel(() => fill?.(editable(model), rename));
      });
    };
    if (inline) fillIn();
    else this.#waiting.set(written, fillIn);
    return type;
  }

  #withinLimit({ place }: Model, fill: () => void): void {
    const depth = this.#filling.push(place);
    this.#nestedModels = depth === 1 ? 0 : this.#nestedModels + depth;
    if (this.#nestedModels > LIMITS.nestedModels)
      throw new PastLimit(this.#filling[0], "a schema that comes to thousands of models, nested in each other");
    fill();
    this.#filling.pop();
  }

  /** Appends a number if a model has this name already. The names of its nested models then have the number too. */
  uniqueName({ name, scope, omitsElementSuffix, stem }: InlineName): InlineName {
    this.#names ??= new Set(this.reader.parts.names);
    let free = name;
    for (let number = 1; this.#names.has(free); number++) free = `${name}_${number}`;
    return { name: free, scope, omitsElementSuffix, stem };
  }

  whenAllAreRead(step: () => void): void {
    this.#lastSteps.push(step);
  }

  complete(node: Node): void {
    const fill = this.#waiting.get(node);
    this.#waiting.delete(node);
    fill?.();
  }

  finish(): Model[] {
    for (const node of this.#waiting.keys()) this.complete(node);
    for (const step of this.#lastSteps) step();
    const made = [...this.#known.values()].map(({ model }) => model);
    const models = [...made.filter(({ inline }) => !inline), ...made.filter(({ inline }) => inline)];
    linkParents(models, this.requiredNamesByModel, this.discriminators, this.reader.diagnostics);
    linkUnions(models);
    linkDiscriminators(models, this.discriminators, this.reader.diagnostics);
    return models;
  }
}

/** The fields are listed, since a spread takes several times as long. */
export function emptyObject(head: ModelHead): AllFields<ObjectModel> {
  const { name, inline, description, deprecated, becomes, extensions, place } = head;
  return {
    name,
    inline,
    description,
    deprecated,
    becomes,
    extensions,
    place,
    kind: "object",
    parent: undefined,
    children: [],
    properties: [],
    refinements: [],
    additional: undefined,
    additionalBecomes: undefined,
    requiredChoices: [],
    minSize: undefined,
    maxSize: undefined,
    discriminator: undefined,
    tags: new Map(),
    unions: [],
  };
}
