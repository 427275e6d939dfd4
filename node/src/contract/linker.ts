// Resolves the text of a `$ref` to a place in the written files. It forgives the mistakes that other tools forgive:
//
//     #/components/schemas/Pet    as written
//     pets.yaml#/Pet              asks the caller to load pets.yaml, and is then called again
//     Pet, #/definitions/Pet      a guess: #/components/schemas/Pet, which the caller reports
//     #/…/Alias/properties/id     where Alias is a `$ref`, the pointer goes on in its target
import { type Documents, isRemote } from "./documents.ts";
import { type Kind, variantsOf } from "./grammar.ts";
import { LIMITS } from "./limits.ts";
import { locationOf } from "./location.ts";
import { child, entriesOf, type Node, type TextNode } from "./node.ts";
import { percentDecoded, type Pointer, pointerText, stepInto } from "./pointer.ts";
import { SchemaIds } from "./schema-ids.ts";
import type { Failure } from "./text-file.ts";

/** The place that a reference names, in the files as written. */
export interface Destination {
  readonly root: Node;
  readonly pointer: Pointer;
  /** The node at that place. There are several if `definitions` replace one of its parents. */
  readonly nodes: readonly Node[];
  /** The nodes that the pointer passes through, starting with the root. */
  readonly ancestors: readonly Node[];
  /** Set if the reference is wrong as written, and this is what it must have meant. */
  readonly isGuess?: boolean;
}

export interface BrokenLink extends Failure {
  /** The step that was not found, and the map that lacks it. */
  readonly missing?: readonly [step: string, parent: Node];
  readonly cause?: Failure;
  /** The URL that may not be fetched. */
  readonly refused?: string;
}

/** The reference leads into a file that must be loaded first. */
export interface FileNeeded {
  readonly needed: string;
}

export type Link = Destination | BrokenLink | FileNeeded;

/** Where each kind of element is shared from, in OpenAPI 3 and in Swagger 2.0. */
const COMPONENT_SECTIONS: Partial<Record<Kind, readonly string[]>> = {
  schema: ["/components/schemas", "/definitions"],
  parameter: ["/components/parameters", "/parameters"],
  response: ["/components/responses", "/responses"],
  requestBody: ["/components/requestBodies"],
  header: ["/components/headers"],
};

/** Resolves references. It reads no file itself, but returns the location of one that it needs. */
export class Linker {
  readonly #documents: Documents;
  readonly #main: Node;
  readonly #allowsRemote: boolean;
  readonly #ids: SchemaIds;
  readonly #known = new Map<Node, Map<string, Destination>>();
  readonly #resolving = new Set<TextNode>();

  constructor(documents: Documents, main: Node, allowsRemote: boolean) {
    this.#documents = documents;
    this.#main = main;
    this.#allowsRemote = allowsRemote;
    this.#ids = new SchemaIds(documents);
    this.#ids.add(main);
  }

  link(reference: TextNode, kind: Kind | undefined): Link {
    const link = this.#linkAsWritten(reference);
    if (!("reason" in link) || link.refused !== undefined) return link;
    const guess = this.#guess(reference, kind);
    return guess ? { ...guess, isGuess: true } : link;
  }

  /** A discriminator's mapping may give the bare name of a schema. */
  linkMapping(reference: TextNode): Link {
    return this.#shared(reference, "schema", reference.value) ?? this.link(reference, "schema");
  }

  /** The schemas with a `$dynamicAnchor` that belong to the same schema resource as this one. */
  dynamicAnchorsBeside(schema: Node): Node[] {
    return this.#ids.dynamicAnchorsBeside(schema);
  }

  #linkAsWritten(reference: TextNode): Link {
    const scope = this.#ids.resourceOf(reference) ?? this.#documents.rootOf(reference);
    let known = this.#known.get(scope);
    if (!known) this.#known.set(scope, (known = new Map<string, Destination>()));
    const earlier = known.get(reference.value);
    if (earlier) return earlier;
    if (this.#resolving.has(reference) || this.#resolving.size > LIMITS.chain)
      return { reason: "it leads through itself" };

    this.#resolving.add(reference);
    const link = this.#find(reference, scope);
    this.#resolving.delete(reference);
    if ("root" in link) known.set(reference.value, link);
    return link;
  }

  #find(reference: TextNode, scope: Node): Link {
    const [address, fragment] = partsOf(reference);
    const start = address === "" ? scope : (this.#ids.withId(address, reference) ?? this.#file(address, reference));
    if (!("kind" in start)) return start;
    const link = this.#within(start, fragment);
    // Beside an `$id`, people still write pointers from the top of the file.
    const root = this.#documents.rootOf(start);
    return "reason" in link && address === "" && start !== root ? this.#within(root, fragment) : link;
  }

  #file(address: string, from: Node): Node | BrokenLink | FileNeeded {
    const location = locationOf(address, from.file.path);
    if (typeof location !== "string") return location;
    if (isRemote(location) && !this.#allowsRemote)
      return { reason: "remote references are not allowed", refused: location };
    const loaded = this.#documents.at(location);
    if (!loaded) return { needed: location };
    if ("reason" in loaded) return { reason: `cannot read ${address}: ${loaded.reason}`, cause: loaded };
    if (loaded.kind === "null") return { reason: `${address} is empty` };
    this.#ids.add(loaded);
    return loaded;
  }

  #within(start: Node, fragment: string): Link {
    if (fragment === "" || fragment === "/") return this.#below(start, []);
    if (/%2f/i.test(fragment)) {
      // `%2F` separates steps like `/` (RFC 6901, section 6), but is often written for the `~1` of `#/paths/~1pets`.
      const link = this.#within(start, fragment.replace(/%2f/gi, "/"));
      const meant = "reason" in link && fragment.startsWith("/") ? this.#below(start, stepsOf(fragment)) : link;
      return meant !== link && "root" in meant ? { ...meant, isGuess: true } : link;
    }
    if (fragment.startsWith("/")) return this.#below(start, stepsOf(fragment));
    const anchored = this.#ids.withAnchor(percentDecoded(fragment), start);
    return anchored ? this.#below(anchored, []) : { reason: `no schema has the anchor "${fragment}"` };
  }

  #below(start: Node, steps: Pointer): Link {
    const root = this.#documents.rootOf(start);
    return this.#descend(
      root,
      start === root ? steps : [...this.#documents.parentIndexOf(start).pointerTo(start), ...steps],
    );
  }

  #descend(root: Node, steps: Pointer, hops = 0): Link {
    const pointer: string[] = [];
    const ancestors: Node[] = [];
    let nodes = [root];
    /**
     * The last `$ref` that the pointer passed. If a step is missing, the remaining steps are tried in that reference's
     * target.
     */
    let lastReference: { readonly text: TextNode; readonly index: number } | undefined;
    for (const [index, written] of steps.entries()) {
      const parents: Node[] = [];
      for (const node of nodes) parents.push(...variantsOf(node));
      const decoded = percentDecoded(written);
      const step = decoded === written || parents.some((parent) => stepInto(parent, decoded)) ? decoded : written;
      ancestors.push(...nodes);
      const [parent = root] = nodes;
      const text = child(parent, "$ref");
      if (text?.kind === "text") lastReference = { text, index };
      nodes = parents
        .map((each) => stepInto(each, step))
        .filter((node): node is Node => !!node && node.kind !== "null");
      if (nodes.length === 0) {
        if (parent.kind === "list" && parent.items.length === 1 && !/^\d+$/.test(step)) {
          // The pointer was written for an `allOf` that is a map by mistake, and that the walker has turned into a
          // list.
          const link = this.#descend(root, [...pointer, "0", ...steps.slice(index)], hops);
          if ("root" in link) return { ...link, isGuess: true };
        }
        if (!lastReference || hops > LIMITS.chain) {
          const where = index === 0 ? "the file" : pointerText(pointer);
          return { reason: `${where} has no "${decoded}"`, missing: [decoded, parent] };
        }
        const link = this.#linkAsWritten(lastReference.text);
        return "root" in link
          ? this.#descend(link.root, [...link.pointer, ...steps.slice(lastReference.index)], hops + 1)
          : link;
      }
      pointer.push(step);
    }
    return { root, pointer, nodes, ancestors };
  }

  /** Resolves a reference with a common mistake, such as a bare name or `#/definitions/` in OpenAPI 3. */
  #guess(reference: TextNode, kind: Kind | undefined): Destination | undefined {
    const [address, fragment] = partsOf(reference);
    if (address !== "") return /^[\w-]+$/.test(reference.value) ? this.#shared(reference, kind, address) : undefined;

    const steps = stepsOf(fragment.replace(/^\/?/, "/"));
    const [first = "", second = ""] = steps;
    const isLocal = first === "$defs" || first === "definitions";
    const around = isLocal ? this.#documents.parentIndexOf(reference).ancestorsOf(reference) : [];
    const starts = [
      ...around.filter((node) => entriesOf(child(node, first)).has(second)),
      this.#documents.rootOf(reference),
      this.#main,
    ];
    const found = starts.map((start) => this.#below(start, steps)).find(isDestination);
    const isComponent =
      steps.length === (first === "components" ? 3 : 2) &&
      /^(components|definitions|parameters|responses)$/.test(first);
    return found ?? (isComponent ? this.#shared(reference, kind, steps.at(-1) ?? "") : undefined);
  }

  #shared(from: Node, kind: Kind | undefined, name: string): Destination | undefined {
    if (!kind || name.includes("#")) return undefined;
    return [this.#documents.rootOf(from), this.#main]
      .flatMap((root) =>
        (COMPONENT_SECTIONS[kind] ?? []).map((section) => this.#descend(root, [...stepsOf(section), name])),
      )
      .find(isDestination);
  }
}

function isDestination(link: Link): link is Destination {
  return "root" in link;
}

function partsOf(reference: TextNode): [address: string, fragment: string] {
  const text = reference.value.trim();
  const hash = text.indexOf("#");
  return hash < 0 ? [text, ""] : [text.slice(0, hash), text.slice(hash + 1)];
}

/** Splits a JSON pointer. Percent-encoding is not decoded here, since a key may contain `%20` literally. */
export function stepsOf(fragment: string): Pointer {
  const steps = fragment.split("/").slice(1);
  if (!/[~%]/.test(fragment)) return steps;
  return steps.map((step) => step.replace(/(?:~|%7E)1/gi, "/").replace(/(?:~|%7E)0/gi, "~"));
}
