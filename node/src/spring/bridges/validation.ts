import { modelOf } from "../../api/types.ts";
import { type Annotation, annotation } from "../../java/annotations.ts";
import { hasDelegate } from "../apis/api-files.ts";
import type { Argument } from "../apis/arguments.ts";
import { isCascade } from "../apis/body-checks.ts";
import type { Handler } from "../apis/handlers.ts";
import { supportType } from "../context/context.ts";
import { extraAnnotations } from "../schemas/extensions.ts";

/**
 * Spring MVC validates a model as it binds it, the bridge's proxy would do so again, and the user's proxy a third time.
 * Where the bridge's proxy has nothing else to check, its method is marked, and the proxy lets it pass.
 */
export function validationOf({ arguments: all, context, operation }: Handler): Annotation[] {
  if (context.options.reactive || hasDelegate(context)) return [];
  const isValidModel = ({ origin, annotations }: Argument): boolean =>
    origin.kind === "body" &&
    modelOf(origin.schema) !== undefined &&
    annotations.some((each) => isCascade(each, context)) &&
    annotations.every((each) => isCascade(each, context) || checksNothing(each));
  const isUnchecked = ({ annotations, constrainedType }: Argument): boolean =>
    constrainedType.arguments.length === 0 && annotations.every(checksNothing);
  const onlyModel = all.some(isValidModel) && all.every((each) => isValidModel(each) || isUnchecked(each));
  if (!onlyModel || extraAnnotations(operation.extensions, "operation", context).length > 0) return [];
  return [annotation(supportType("ValidatedOnBinding", context))];
}

function checksNothing(each: Annotation): boolean {
  return each.kind === "annotation" && /^(org\.springframework\.web|io\.swagger)\./.test(each.type.package);
}
