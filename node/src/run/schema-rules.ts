import { type SchemaRules, USUAL_RULES } from "../api/schema-rules.ts";
import type { Options } from "../options/options.ts";

/** `USUAL_RULES` itself where no option sets a rule. */
export function schemaRulesOf({ inlineSchemaOptions: inline, openapiNormalizer: normalizer }: Options): SchemaRules {
  if (inline.size + normalizer.size === 0) return USUAL_RULES;
  const isOn = (value: string | undefined): boolean => value?.toLowerCase() === "true";
  return {
    inlineEnumsAreModels: isOn(inline.get("RESOLVE_INLINE_ENUMS")),
    sharesInlineModels: !isOn(inline.get("SKIP_SCHEMA_REUSE")),
    itemSuffix: inline.get("ARRAY_ITEM_SUFFIX") ?? USUAL_RULES.itemSuffix,
    valueSuffix: inline.get("MAP_ITEM_SUFFIX") ?? USUAL_RULES.valueSuffix,
    onlyReferenceIsParent: isOn(normalizer.get("REF_AS_PARENT_IN_ALLOF")),
  };
}
