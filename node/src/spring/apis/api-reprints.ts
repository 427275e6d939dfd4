import { lazy } from "../../caching/lazy.ts";
import type { JavaType } from "../../java/types.ts";
import type { JavaFile } from "../files/java-file.ts";
import { Stencil } from "../files/stencil.ts";
import { ApiInputs } from "./api-inputs.ts";
import type { BodyHandling } from "./bodies.ts";
import type { ApiGroup } from "./groups.ts";
import type { Handler } from "./handlers.ts";

/** An API's files as they were last built. */
interface Built {
  readonly inputs: () => ApiInputs;
  readonly files: readonly JavaFile[];
  /** One for each file, if the build before this one differed only in its words. */
  readonly stencils: () => readonly (Stencil | undefined)[];
}

/**
 * Builds an API's files twice for each run of versions in which its operations are the same. Those two show where the
 * version stands in the files, and each further version only puts its own names there.
 */
export class ApiReprints {
  /** By the API's first route. */
  readonly #built = new Map<string, Built>();

  constructor(private readonly bodies: ReadonlyMap<Handler, BodyHandling>) {}

  /** `types` are the classes of the files that `build` gives. */
  filesOf(group: ApiGroup, types: readonly JavaType[], build: () => JavaFile[]): readonly JavaFile[] {
    const { method = "", path = "" } = group.handlers[0]?.operation ?? {};
    const route = `${method} ${path}`;
    const inputs = lazy(() => new ApiInputs(group, types, this.bodies));
    const last = this.#built.get(route);
    const stencils = last?.stencils() ?? [];
    if (last && stencils.length > 0 && inputs().isLike(last.inputs())) {
      const files = stencils.map((stencil) => stencil?.fileWith(inputs().words));
      if (files.every((file) => file !== undefined)) return files;
    }
    const { diagnostics } = group.context;
    const { reports } = diagnostics;
    const files = build();
    // A mistake must be reported for each version that has it.
    if (diagnostics.reports !== reports) this.#built.delete(route);
    else this.#built.set(route, { inputs, files, stencils: lazy(() => stencilsOf(last, inputs, files)) });
    return files;
  }
}

function stencilsOf(
  before: Built | undefined,
  inputs: () => ApiInputs,
  files: readonly JavaFile[],
): (Stencil | undefined)[] {
  if (!before || !inputs().isLike(before.inputs())) return [];
  return files.map((file, index) => {
    const earlier = before.files[index];
    return earlier && Stencil.between({ file: earlier, words: before.inputs().words }, { file, words: inputs().words });
  });
}
