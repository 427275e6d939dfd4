import { annotation } from "../../../java/annotations.ts";
import { qualifiedName } from "../../../java/types.ts";
import { type GenerationContext, supportType } from "../../context/context.ts";
import { javaFile, type JavaFile } from "../../files/java-file.ts";
import { NULLABLE_METHODS } from "./conversion.ts";

/**
 * The base class of the runtime's `Convert`. It adds the methods for `JsonNullable` only if one of `files` calls them,
 * since otherwise the project need not have that library.
 */
export function convertBaseFile(files: readonly JavaFile[], context: GenerationContext): JavaFile {
  const convert = qualifiedName(supportType("Convert", context));
  const methods = new Set(NULLABLE_METHODS.map((name) => `${convert}.${name}`));
  const convertsNullables = files.some(({ references }) => references.some((each) => methods.has(each)));
  const type = supportType("LibraryConversions", context);
  const file = javaFile(type, "support", context, (imports) => {
    const parent = convertsNullables ? ` extends ${imports.name(supportType("NullableConversions", context))}` : "";
    return {
      template: "static-methods",
      javadoc: ["/** Gives {@link Convert} its methods for the optional libraries that this contract uses. */"],
      annotations: [annotation(supportType("SpringAvGenerated", context))],
      body: {
        declaration: `public class ${type.name}${parent}`,
        constructor: `${type.name}() {}`,
        methods: [],
        nested: [],
      },
    };
  });
  // A team's own migration may call `Convert` even where no generated code does.
  return { ...file, references: [...file.references, convert] };
}
