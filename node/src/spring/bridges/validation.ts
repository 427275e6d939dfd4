import { modelOf } from "../../api/types.ts";
import { type Annotation, annotation } from "../../java/annotations.ts";
import { hasDelegate } from "../apis/api-files.ts";
import type { Argument } from "../apis/arguments.ts";
import { isCascade } from "../apis/body-checks.ts";
import type { Handler } from "../apis/handlers.ts";
import { extraAnnotations } from "../extensions.ts";

/**
 * Spring MVC validates a model as it binds it, the bridge's proxy would do so again, and the user's proxy a third time.
 * Where the bridge's proxy has nothing else to check, its method is marked, and the proxy lets it pass.
 */
export function validationOf({ arguments: all, edition, operation }: Handler): Annotation[] {
  if (edition.options.reactive || hasDelegate(edition)) return [];
  const isValidModel = ({ origin, annotations }: Argument): boolean =>
    origin.kind === "body" &&
    modelOf(origin.schema) !== undefined &&
    annotations.some((each) => isCascade(each, edition)) &&
    annotations.every((each) => isCascade(each, edition) || checksNothing(each));
  const isUnchecked = ({ annotations, constrainedType }: Argument): boolean =>
    constrainedType.arguments.length === 0 && annotations.every(checksNothing);
  const onlyModel = all.some(isValidModel) && all.every((each) => isValidModel(each) || isUnchecked(each));
  if (!onlyModel || extraAnnotations(operation.extensions, "operation", edition).length > 0) return [];
  return [annotation(edition.needs.typeOf("ValidatedOnBinding"))];
}

function checksNothing(each: Annotation): boolean {
  return each.kind === "annotation" && /^(org\.springframework\.web|io\.swagger)\./.test(each.type.package);
}
