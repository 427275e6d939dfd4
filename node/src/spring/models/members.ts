import { isSameSchema } from "../../api/same-schema.ts";
import { textOf } from "../../contract/node.ts";
import type { Fragment } from "../../java/imports.ts";
import { simpleName } from "../../java/types.ts";
import { accessorsView } from "./accessors.ts";
import { nestedEnums } from "./enum.ts";
import { fieldLines } from "./fields.ts";
import { isTag, type JavaProperty } from "./properties.ts";
import type { ModelScope } from "./scope.ts";

/** All that a class has for one of its own properties. */
export interface Members {
  readonly field: readonly string[];
  /** The text of its methods, cut wherever the name of the class goes. */
  readonly methods: readonly string[];
  readonly nestedEnum: string | undefined;
}

interface Known {
  readonly property: JavaProperty;
  readonly fragment: Fragment<Members>;
}

/** Unlike properties with one name, description and example are few. The bound keeps any contract linear. */
const VARIANTS = 8;

/** A property that comes again, in another version or another model, is printed once. */
export class KnownMembers {
  readonly #known = new Map<string, Known[]>();

  of(property: JavaProperty, scope: ModelScope): Members {
    const { model, context, imports } = scope;
    const { name, schema } = property;
    if (isTag(model, name)) return membersOf(property, scope);
    const key = `${name}${schema.description ?? ""}${textOf(schema.example) ?? ""}`;
    const variants = this.#known.get(key) ?? [];
    for (const known of variants)
      if (isAlike(known.property, property) && imports.adopts(known.fragment)) return known.fragment.printed;

    const reports = context.diagnostics.reports;
    const fragment = imports.fragment(() => membersOf(property, scope), property.enumType);
    // A mistake is to be reported at each place that has it.
    if (context.diagnostics.reports === reports)
      this.#known.set(key, [{ property, fragment }, ...variants.slice(0, VARIANTS)]);
    return fragment.printed;
  }
}

function isAlike(a: JavaProperty, b: JavaProperty): boolean {
  return (
    a.name === b.name &&
    a.required === b.required &&
    a.field === b.field &&
    (a.enumType && simpleName(a.enumType)) === (b.enumType && simpleName(b.enumType)) &&
    isSameSchema(a.schema, b.schema)
  );
}

/** Holds the place of the class's name. Literals and comments never have it unescaped. */
const OWNER = "\0";

function membersOf(property: JavaProperty, scope: ModelScope): Members {
  const { context, imports } = scope;
  const [nested] = property.enumType ? nestedEnums([property], context, imports) : [];
  return {
    field: fieldLines(property, scope),
    methods: context.templates
      .render("model-property", accessorsView(property, OWNER, scope))
      .trimEnd()
      .split(OWNER),
    nestedEnum: nested && context.templates.render("model-enum", nested).trimEnd(),
  };
}
