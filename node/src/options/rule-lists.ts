// `inlineSchemaOptions` and `openapiNormalizer` each hold a list of rules, such as `RESOLVE_INLINE_ENUMS=true`.
import type { Diagnostics } from "../diagnostics/diagnostics.ts";
import { notSupported, wrongValue } from "../diagnostics/rules/options.ts";
import { flag, type Kind, nameSuffix, rules } from "./kinds.ts";
import type { Setting } from "./settings.ts";

interface RuleList {
  readonly working: Readonly<Record<string, Kind<unknown>>>;
  /** Rules that only work around how openapi-generator reads a contract, or ask for what we always do. */
  readonly needless: RegExp;
  readonly instead: string;
}

const RULE_LISTS: ReadonlyMap<string, RuleList> = new Map<string, RuleList>([
  [
    "inlineSchemaOptions",
    {
      working: {
        RESOLVE_INLINE_ENUMS: flag,
        SKIP_SCHEMA_REUSE: flag,
        ARRAY_ITEM_SUFFIX: nameSuffix,
        MAP_ITEM_SUFFIX: nameSuffix,
      },
      needless: /^REFACTOR_ALLOF_INLINE_SCHEMAS$/,
      instead: "use `inlineSchemaNameMappings`, or give the schema a `title`",
    },
  ],
  [
    "openapiNormalizer",
    {
      working: { REF_AS_PARENT_IN_ALLOF: flag },
      needless:
        /^(SIMPLIFY_\w+|DISABLE_ALL|NORMALIZE_31SPEC|REFACTOR_ALLOF_WITH_PROPERTIES_ONLY|KEEP_ONLY_FIRST_TAG_IN_OPERATION|REMOVE_X_INTERNAL)$/,
      instead: "make the change in the contract; `apisToGenerate` selects APIs",
    },
  ],
]);

/** Reports each rule that has a wrong value, or that is turned on and is not supported. */
export function checkRules({ name, value, where }: Setting, diagnostics: Diagnostics): void {
  const list = RULE_LISTS.get(name);
  for (const [rule, given] of (list && rules.read(value)) ?? []) {
    const kind = list && Object.hasOwn(list.working, rule) ? list.working[rule] : undefined;
    if (kind) {
      if (kind.read(given) === undefined) diagnostics.report(wrongValue, where, rule, given, kind.expected);
    } else if (list && !list.needless.test(rule) && flag.read(given) !== false) {
      diagnostics.report(notSupported, where, `${name}: ${rule}`, list.instead);
    }
  }
}
