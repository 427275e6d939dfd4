import { annotation } from "../../java/annotations.ts";
import { javaType } from "../../java/types.ts";
import type { GenerationContext } from "../context/context.ts";
import type { RuntimeSelection } from "../runtime/selection.ts";

const LAZY = javaType("org.springframework.context.annotation.Lazy");

/**
 * A support package that is not named for its contract may be chosen by another module too. No build sees both modules,
 * so the application checks as it starts.
 */
export function packageOwnerSelection(context: GenerationContext): RuntimeSelection {
  const { supportPackage, generateApis } = context.options;
  if (!generateApis || supportPackage === undefined) return {};
  const configuration = {
    name: `${context.contractName}PackageConfiguration`,
    summary: "Checks that no other contract has its support classes in this package.",
    annotations: [annotation(LAZY, { value: false })],
    imports: [],
    interfaces: ["SupportPackageOwner"],
  };
  return { configurations: [configuration] };
}
