import type { Content, Operation, Parameter } from "../../api/api.ts";
import { innermostOf, type Model, type Schema } from "../../api/types.ts";
import type { JavaType } from "../../java/types.ts";
import { isDefaultVersion } from "../../versions/route-prefix.ts";
import { isPlainLayout, isServer, type VersionContext } from "../context/context.ts";
import { isRetiring } from "../context/versions.ts";
import { isSameData, type Sameness } from "../lowering/same-data.ts";
import { constantOf } from "../routing/api-version.ts";
import type { BodyHandling } from "./bodies.ts";
import type { ApiGroup } from "./groups.ts";
import type { Handler } from "./handlers.ts";
import { pathConstantNamesOf } from "./path-constants.ts";

/**
 * All that the files of one version's API are built from, apart from the options. An element that is written in the
 * contract is listed as its node, with what a `$ref` in it leads to.
 */
export class ApiInputs {
  /** The names that may say the version. */
  readonly words: string[];
  readonly #facts: unknown[] = [];
  readonly #context: VersionContext;

  /** `types` are the classes of the files. */
  constructor(group: ApiGroup, types: readonly JavaType[], bodies: ReadonlyMap<Handler, BodyHandling>) {
    const { context, key, handlers } = group;
    const { api, options, segment, suffix } = context;
    const { version } = api;
    this.#context = context;
    this.words = [version.name, `v${version.name}`, segment, constantOf(context), key, ...pathConstantNamesOf(group)];
    const isPlainNewest = isPlainLayout(context) && suffix === "";
    this.#facts.push(isRetiring(version), version.preview, isDefaultVersion(version, options), isPlainNewest);
    this.#facts.push(api.serverUrl, api.basePath, api.tags.get(handlers[0]?.operation.tags[0] ?? ""));
    if (!isServer(context)) this.#facts.push(api.securitySchemes);
    for (const type of types) this.#addClass(type);
    for (const handler of handlers) {
      this.#addHandler(handler);
      this.#facts.push(bodies.get(handler)?.annotations);
    }
  }

  /** Whether the two differ in nothing but their words. */
  isLike(other: ApiInputs): boolean {
    return this.words.length === other.words.length && isSameData(other.#facts, this.#facts, AS_DATA);
  }

  #addHandler({ operation, context, name, isDropped, accepted, offered, sealed }: Handler): void {
    this.words.push(name);
    this.#facts.push(context === this.#context || unlikeAnyOther(), isDropped, accepted.length, offered.length);
    if (sealed) this.#addClass(sealed.type);
    this.#addOperation(operation);
  }

  #addOperation({ method, path, place, security, declaresSecurity, parameters, body, responses }: Operation): void {
    this.#facts.push(method, path, place, security, declaresSecurity, parameters.length, body?.place);
    for (const parameter of parameters) this.#addParameter(parameter);
    if (body) this.#addContents(body.contents);
    for (const response of responses) {
      this.#facts.push(response.place, response.headers.length);
      for (const header of response.headers) this.#addParameter(header);
      this.#addContents(response.contents);
    }
  }

  #addContents(contents: readonly Content[]): void {
    for (const { written, payload } of contents) {
      this.#facts.push(written, payload.kind);
      if (payload.kind === "value") this.#addSchema(payload.schema);
      if (payload.kind === "form") for (const field of payload.fields) this.#addParameter(field);
    }
  }

  #addParameter(parameter: Parameter): void {
    const { type } = innermostOf(parameter.schema);
    if (type.kind !== "model") this.#facts.push(parameter);
    // How an object is bound depends on its properties, at any depth.
    else if (type.model.kind !== "enum") this.#facts.push(unlikeAnyOther());
    else {
      this.#facts.push({ ...parameter, schema: undefined });
      this.#addSchema(parameter.schema);
    }
  }

  #addSchema(schema: Schema): void {
    const { type, nullable, deprecated, description, example, extensions, alias } = schema;
    this.#facts.push(type.kind, nullable, deprecated, description, schema.default, example, extensions, alias);
    // With that option an alias has a class, which is not among the words.
    if (alias !== undefined && this.#context.options.generateAliasAsModel) this.#facts.push(unlikeAnyOther());
    if (type.kind === "model") this.#addModel(type.model);
    else if (type.kind !== "list" && type.kind !== "map") this.#facts.push(type);
    else {
      this.#facts.push(type.minSize, type.maxSize, type.kind === "list" && type.unique);
      this.#addSchema(type.kind === "list" ? type.items : type.values);
    }
  }

  /** An API prints a body's class. What follows from that model's properties is in the annotations of `bodies`. */
  #addModel(model: Model): void {
    this.#facts.push(model.kind === "enum" ? model : model.kind, model.name, model.inline);
    this.#addClass(this.#context.names.typeOf(model));
  }

  #addClass(type: JavaType): void {
    this.words.push(type.package, type.name);
    this.#facts.push(type.deprecated);
  }
}

/** With this among its facts, an API is built for each version. */
const unlikeAnyOther = (): symbol => Symbol();

const AS_DATA: Sameness = { ignored: new Set(["constraints"]), decide: () => undefined };
