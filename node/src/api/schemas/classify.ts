import type { Type } from "../types.ts";
import { readAlternatives } from "./alternatives.ts";
import { readList, readMap } from "./containers.ts";
import { hasProperties, kindsOf } from "./kind.ts";
import { isNullable } from "./annotations.ts";
import { readObject } from "./objects.ts";
import { type WrittenPart, keywordOf, type Part } from "./parts.ts";
import { readScalar } from "./scalars.ts";
import type { SchemaReader } from "./schema-reader.ts";
import { reportFreeForm, reportUnchecked, reportUntyped } from "./unenforced.ts";
import { readUnion, readUnionOfKinds } from "./unions.ts";

/** Reads a schema as one of the closed set of types. `flat` are all its parts, ending in the schema itself. */
export function classify(self: WrittenPart, flat: readonly Part[], reader: SchemaReader): Type {
  const { diagnostics } = reader;
  reportUnchecked(flat, diagnostics);
  const alternatives = readAlternatives(flat, reader);
  if (alternatives.reading === "open") return { kind: "any" };
  if (alternatives.reading === "union") return readUnion(self, flat, alternatives.choice, reader);
  if (alternatives.reading === "merged") return readObject(self, flat, reader, alternatives);

  const { parts } = alternatives;
  const kinds = kindsOf(parts, diagnostics);
  if (kinds.length > 1) return readUnionOfKinds(self, parts, kinds, reader);
  const named = reader.parts.nameOf(self.written) !== undefined;
  const discriminates = named && keywordOf(parts, "discriminator") !== undefined;
  const [kind = discriminates ? "object" : undefined] = kinds;
  switch (kind) {
    case undefined:
      reportUntyped(parts, diagnostics);
      return { kind: "any" };
    case "file":
      return { kind: "binary" };
    case "array":
      return readList(parts, self, reader);
    case "object": {
      if (discriminates || hasProperties(parts)) return readObject(self, parts, reader);
      const type = readMap(parts, reader);
      if (type.kind === "object") reportFreeForm(parts, diagnostics);
      return type;
    }
    default: {
      const scalar = readScalar(kind, parts, reader.snapshot.migrationKeys, diagnostics);
      const isModel = named || reader.rules.inlineEnumsAreModels;
      if (!isModel || scalar.kind === "binary" || scalar.kind === "boolean" || !scalar.values) return scalar;
      const contents = { base: { ...scalar, values: undefined }, values: scalar.values, nullable: isNullable(parts) };
      return reader.models.make(self, (head) => ({ ...head, kind: "enum", ...contents }));
    }
  }
}
