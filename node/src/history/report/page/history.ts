import type { Api } from "../../../api/api.ts";
import { changelogOf, entriesOf } from "../../changelog/build-changelog.ts";
import type { Changelog, ChangelogEntry } from "../../changelog/changelog.ts";
import { Comparison } from "../../compare/comparison.ts";
import { allOperationsOf } from "../../compare/operations.ts";
import { namedSchemasOf, type Row } from "../overview.ts";
import { type Packed, unpackApi } from "../packing.ts";

/** Answers the page's questions. A version is an index, and is unpacked when it is first asked about. */
export class History {
  readonly #apis: (Api | undefined)[] = [];

  constructor(private readonly packed: Packed) {}

  changelog(from: number, to: number): Changelog {
    return changelogOf(new Comparison(this.#api(from), this.#api(to)));
  }

  /** What changed in a row between one version and the one before. */
  step({ name, method, cells }: Row, version: number): ChangelogEntry[] {
    const comparison = new Comparison(this.#api(version - 1), this.#api(version));
    if (method === undefined) {
      const [before, after] = [comparison.before, comparison.after].map((api) => namedSchemasOf(api).get(name));
      return before && after ? entriesOf(comparison.ofSchema(name, before, after)) : [];
    }
    const [before, after] = [version - 1, version].map((at) => allOperationsOf(this.#api(at))[cells[at]?.index ?? -1]);
    return entriesOf(comparison.ofOperation({ before, after }));
  }

  #api(version: number): Api {
    return (this.#apis[version] ??= unpackApi(this.packed, version));
  }
}
