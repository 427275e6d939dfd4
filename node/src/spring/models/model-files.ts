import { modelsHeldBy } from "../../api/types.ts";
import type { GeneratedFile } from "../../output/generated-file.ts";
import { javaFile } from "../java-file.ts";
import { fitsEnum } from "../java-types.ts";
import type { Edition } from "../run.ts";
import type { Selection } from "../selection.ts";
import { classView } from "./class.ts";
import { enumView } from "./enum.ts";
import { recordView } from "./record.ts";
import { isRecord } from "./shapes.ts";
import { unionView } from "./union.ts";

export function modelFiles(edition: Edition, selection: Selection): GeneratedFile[] {
  const { names } = edition;
  const generated = edition.models.filter(
    (model) => !names.isForeign(model) && (model.kind !== "enum" || fitsEnum(model)),
  );
  // A set that grows while it is walked: a chosen model brings its inline ones, which have no name to be chosen by.
  const chosen = new Set(generated.filter((model) => selection.includes(model.name, names.typeOf(model).name)));
  if (chosen.size < generated.length)
    for (const model of chosen) for (const inner of modelsHeldBy(model)) if (inner.inline) chosen.add(inner);

  return generated
    .filter((model) => chosen.has(model))
    .map((model) =>
      javaFile(names.typeOf(model), "model", edition, (imports) => {
        if (model.kind === "enum") return enumView(model, edition, imports);
        if (model.kind === "union") return unionView(model, edition, imports);
        return isRecord(model, edition) ? recordView(model, edition, imports) : classView(model, edition, imports);
      }),
    );
}
