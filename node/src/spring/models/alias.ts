import type { Schema } from "../../api/types.ts";
import { annotationLines } from "../../java/annotations.ts";
import type { Imports } from "../../java/imports.ts";
import { JDK } from "../../java/jdk.ts";
import { javadoc } from "../../java/text.ts";
import { generic } from "../../java/types.ts";
import type { ModelContext } from "../context/context.ts";
import type { TypeView } from "../files/java-file.ts";
import { constrain } from "../schemas/constraints.ts";
import { summaryOf } from "../schemas/documentation.ts";
import { javaTypeOf } from "../schemas/java-types.ts";
import { declarationOf } from "./declaration.ts";
import { implementationOf } from "./values.ts";

/**
 * The class of a named list or map. Bean Validation ignores constraints in an `extends` clause, so a getter has them.
 */
export function aliasView(schema: Schema, context: ModelContext, imports: Imports): TypeView {
  const type = javaTypeOf(schema, context);
  const superclass = generic(implementationOf(type) ?? JDK.ArrayList, ...type.arguments);
  const constrained = constrain(schema, type, context);
  const { name } = imports.self;
  return {
    template: "alias",
    javadoc: javadoc(summaryOf(schema.description, context), 0),
    annotations: [],
    body: {
      name,
      declaration: declarationOf(`public class ${name}`, { extends: [superclass] }, imports),
      type: imports.type(type),
      getterHead: annotationLines(constrained.annotations, imports, 2),
      getterType: imports.type(constrained.type),
    },
  };
}
