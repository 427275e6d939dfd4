import { byFields, identical, ignored, isSameSchema } from "../../api/same-schema.ts";
import { textOf } from "../../contract/node.ts";
import { type Fragment, Imports } from "../../java/imports.ts";
import { simpleName } from "../../java/types.ts";
import { accessorsView } from "./accessors.ts";
import { nestedEnums } from "./enum.ts";
import { type Field, fieldOf, isSetBySubclass } from "./fields.ts";
import { isDiscriminator, type JavaProperty } from "./properties.ts";
import type { ModelScope } from "./scope.ts";
import { ValuePrinter } from "./values.ts";

/** The field, the methods and the nested enum that a class has for one property. */
export interface Members {
  readonly field: Field;
  /** The methods' text, split wherever the class's name belongs. Joined by that name, it suits any class. */
  readonly methods: readonly string[];
  readonly nestedEnum: string | undefined;
}

interface Entry {
  readonly property: JavaProperty;
  readonly fragment: Fragment<Members>;
}

/** How many different properties are kept for one name and example. The limit keeps the search linear. */
const MAX_VARIANTS = 8;

/**
 * Prints a property once, however many models and versions have it. `id` of `Petv1` is printed as a fragment, and
 * `Petv2` and `Orderv1` include that text if their `id` is the same and no class name in it means something else there.
 * On a contract with five versions, this saves about a seventh of the time.
 */
export class MemberCache {
  /** By the property's name, and then by its example or description. */
  readonly #entries = new Map<string, Map<string | undefined, Entry[]>>();

  membersOf(property: JavaProperty, scope: ModelScope): Members {
    const { model, context } = scope;
    const dependsOnModel =
      isDiscriminator(model, property.name) ||
      isSetBySubclass(model, property) ||
      context.patchRoleOf(model) !== "none" ||
      context.options.withXml;
    const fragment = dependsOnModel ? undefined : this.#fragmentOf(property, scope);
    return fragment && scope.imports.accepts(fragment)
      ? scope.imports.include(fragment)
      : printMembers(property, scope);
  }

  #fragmentOf(property: JavaProperty, { model, context, imports: { self } }: ModelScope): Fragment<Members> {
    const { name, schema, enumType } = property;
    let namesakes = this.#entries.get(name);
    if (!namesakes) this.#entries.set(name, (namesakes = new Map<string | undefined, Entry[]>()));
    const key = textOf(schema.example) ?? schema.description;
    const variants = namesakes.get(key) ?? [];
    for (const entry of variants) if (isAlike(entry.property, property)) return entry.fragment;

    const reports = context.diagnostics.reports;
    const fragment = Imports.fragment(self, (imports) =>
      printMembers(property, { model, context, imports, values: new ValuePrinter(context, imports) }),
    );
    // Its nested enum goes with it into each class. Any other mention of this class would mean the wrong one there.
    const suitsOthers = fragment.ownTypes.every((type) => enumType && type === simpleName(enumType));
    // A mistake must be reported at each place that has it, so such a property is printed each time.
    if (suitsOthers && context.diagnostics.reports === reports)
      namesakes.set(key, [{ property, fragment }, ...variants.slice(0, MAX_VARIANTS)]);
    return fragment;
  }
}

/** The fields that are ignored either follow from the others or do not show in the class. */
const isAlike = byFields<JavaProperty>({
  name: ignored,
  required: identical,
  field: identical,
  getter: ignored,
  setter: ignored,
  adder: ignored,
  inherited: identical,
  declaredSchema: ignored,
  hasNamedSetter: identical,
  enumType: (a, b) => (a && simpleName(a)) === (b && simpleName(b)),
  schema: isSameSchema,
  valueType: ignored,
  parameterType: ignored,
  fieldType: ignored,
  wrapped: ignored,
  hasOptionalAccessors: identical,
  writtenName: ignored,
  becomes: ignored,
  before: ignored,
});

/** Stands in for the class's name. Text from the contract cannot contain it, since literals and comments escape it. */
const OWNER = "\0";

function printMembers(property: JavaProperty, scope: ModelScope): Members {
  const { context, imports } = scope;
  const [nested] = property.enumType ? nestedEnums([property], context, imports) : [];
  return {
    field: fieldOf(property, scope),
    methods: context.templates
      .render("model-property", accessorsView(property, OWNER, scope))
      .trimEnd()
      .split(OWNER),
    nestedEnum: nested && context.templates.render("model-enum", nested).trimEnd(),
  };
}
