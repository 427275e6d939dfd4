import { memoized } from "../../caching/memoized.ts";
import { asciiOnly, NameScope, upperFirst } from "../../java/names.ts";
import { identityOf } from "../../versions/label.ts";
import type { Version } from "../../versions/snapshot.ts";
import { pascalCase } from "./words.ts";

/** What a version adds to a name: `v10` for 1.0. */
export type VersionSuffix = string;

/** One for each version, oldest first. 1.1 and 11 would both give `v11`, so the later one gets `v11_0` or `v1_1`. */
export function versionSuffixes(versions: readonly Version[]): VersionSuffix[] {
  const scope = new NameScope();
  return versions.map(({ name }) => {
    const words = (text: string): string => pascalCase(`v${asciiOnly(text)}`).slice(1);
    const plain = `v${words(name.replaceAll(".", ""))}`;
    const spelled = name.includes(".") ? `v${name.split(".").map(words).join("_")}` : `${plain}_0`;
    return scope.claim(
      (attempt) => (attempt === 0 ? plain : spelled + "_0".repeat(attempt - 1)),
      (suffix) => [suffix.toLowerCase()],
    );
  });
}

/** For the plain layout: `V1` for 1 or 1.0, `V1_1` for 1.1, `V2026_03_01` for a date and `VBeta` for `beta`. */
export function readableSuffixes(versions: readonly Version[]): VersionSuffix[] {
  const scope = new NameScope();
  return versions.map(({ name }) => {
    const words = identityOf(name).match(/[a-z\d]+/gi) ?? [];
    const suffix = `V${words.map(upperFirst).join("_")}`;
    return scope.claim(
      (attempt) => suffix + "_0".repeat(attempt),
      (each) => [each.toLowerCase()],
    );
  });
}

/** `pet` gives `Petv10`, but `pet_` gives `PetV10`: the original generator appends the suffix before it camel-cases. */
export function withVersion(name: string, suffix: VersionSuffix): string {
  const { stem, startsWord } = beforeVersion(name);
  return stem + (startsWord ? upperFirst(suffix) : suffix);
}

const beforeVersion = memoized((name) => {
  const glued = pascalCase(`${name}v`);
  return { stem: glued.slice(0, -1), startsWord: glued.endsWith("V") };
});
