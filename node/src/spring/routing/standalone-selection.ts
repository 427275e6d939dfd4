import { JDK } from "../../java/jdk.ts";
import { stringLiteral } from "../../java/text.ts";
import { type JavaType, qualifiedName } from "../../java/types.ts";
import type { GenerationContext } from "../context/context.ts";
import { listFact } from "../runtime/facts.ts";
import type { RuntimeSelection } from "../runtime/selection.ts";

/** `Standalone.allVersions`, which starts those of `configurations` that route and bridge in a standalone test. */
export function standaloneSelection(configurations: readonly JavaType[], context: GenerationContext): RuntimeSelection {
  if (!context.routed || !context.options.generateApis) return {};
  const setup = context.options.reactive ? "WebFluxStandaloneSetup" : "MvcStandaloneSetup";
  const started = configurations.filter(({ name }) =>
    /^(Routing|Bridge|BridgeErrors)Configuration$/.test(name.slice(context.contractName.length)),
  );
  return {
    classes: ["Standalone"],
    facts: {
      STANDALONE_CONFIGURATIONS: listFact(JDK.String, () =>
        started.map((type) => [stringLiteral(qualifiedName(type))]),
      ),
      standaloneSetup: {
        classes: [setup],
        declare: (method) => [`static StandaloneSetup ${method}() {`, `  return new ${setup}();`, "}"],
      },
    },
  };
}
