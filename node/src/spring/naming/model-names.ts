import { enumValuesOf, type Model, type ObjectModel, type Property, type Schema } from "../../api/types.ts";
import type { Place } from "../../diagnostics/place.ts";
import { unusableMapping } from "../../diagnostics/rules/spring.ts";
import { isUsableClassName } from "../../java/jdk.ts";
import { asciiOnly, isIdentifier, NameScope, upperFirst, withinFileName, withNumber } from "../../java/names.ts";
import { remembered } from "../../caching/remembered.ts";
import { type JavaType, nested } from "../../java/types.ts";
import { mappedClass } from "./mapped-types.ts";
import { MAX_CONSTANTS } from "./enum-constants.ts";
import type { NamingContext } from "./naming-context.ts";
import { type VersionSuffix, withVersion } from "./version-suffix.ts";
import { accessorSuffix, capitalized, pascalCase, variableName } from "./words.ts";

export interface PropertyNames {
  /** Also the name of the fluent method, and of a record's component. */
  readonly field: string;
  readonly getter: string;
  readonly setter: string;
  /** For a list or a map: the method that adds one entry. */
  readonly adder: string | undefined;
  /** The nested enum of the values that the property, or its innermost item, lists. */
  readonly enumType: JavaType | undefined;
}

interface Members {
  readonly byProperty: ReadonlyMap<string, PropertyNames>;
  readonly scope: NameScope;
}

/** Where one version's classes go. */
export interface ModelHome {
  readonly suffix: VersionSuffix;
  readonly package: string;
  /** The names that the package has given out. */
  readonly classes: NameScope;
  /** The model of an earlier version whose class this one shares, or else the model itself. */
  readonly namedAfter: (model: Model) => Model;
  readonly isRetiring: (model: Model) => boolean;
}

/** The classes of every version's models. */
export interface KnownClasses {
  readonly types: Map<Model, JavaType>;
  readonly foreign: Set<Model>;
}

/** The Java names of one version's models and of their members. */
export class ModelNames {
  readonly #members = new Map<ObjectModel, Members>();

  constructor(
    models: readonly Model[],
    private readonly home: ModelHome,
    private readonly known: KnownClasses,
    private readonly context: NamingContext,
  ) {
    for (const model of models) {
      const type = this.#existingClass(model) ?? known.types.get(home.namedAfter(model)) ?? this.#newClass(model);
      known.types.set(model, type);
    }
  }

  typeOf(model: Model): JavaType {
    const type = this.known.types.get(model);
    if (!type) throw new Error(`${model.name} is not a model of this version`);
    return type;
  }

  /** Whether the model is mapped to a class that the user has already. */
  isForeign(model: Model): boolean {
    return this.known.foreign.has(model);
  }

  /** For a property of the model's own or an inherited one. */
  of(model: ObjectModel, property: string): PropertyNames {
    const names = this.#membersOf(model).byProperty.get(property);
    if (!names) throw new Error(`${model.name} has no property ${property}`);
    return names;
  }

  #existingClass(model: Model): JavaType | undefined {
    const { schemaMappings, typeMappings } = this.context.options;
    const mapped = schemaMappings.get(model.name) ?? (model.inline ? undefined : typeMappings.get(model.name));
    if (mapped === undefined) return undefined;
    this.known.foreign.add(model);
    return mappedClass(mapped, this.context);
  }

  #newClass(model: Model): JavaType {
    const { modelNameMappings, inlineSchemaNameMappings, modelNamePrefix, modelNameSuffix } = this.context.options;
    const renamed = model.inline
      ? inlineSchemaNameMappings.get(model.name.replace(/\W+/g, "_").replace(/^_/, ""))
      : undefined;
    const name = asciiOnly(modelNameMappings.get(model.name) ?? renamed ?? model.name);
    const candidate = (attempt: number): string => {
      const versioned = withVersion(attempt === 0 ? name : `${name}_${attempt}`, this.home.suffix);
      const whole = withinFileName(pascalCase(modelNamePrefix) + versioned + pascalCase(modelNameSuffix));
      // A class cannot be named as one that is nested in it.
      return isUsableClassName(whole) && whole !== "Builder" ? whole : `Model${whole}`;
    };
    const className = this.home.classes.claim(candidate, (each) => [each.toLowerCase()]);
    const deprecated = model.deprecated || this.home.isRetiring(model);
    return { package: this.home.package, name: className, arguments: [], deprecated };
  }

  #membersOf(model: ObjectModel): Members {
    let members = this.#members.get(model);
    if (!members) {
      const inherited = model.parent && this.#membersOf(model.parent);
      const scope =
        inherited?.scope.copy() ?? new NameScope(this.context.options.useRecords ? RECORD_MEMBERS : OBJECT_MEMBERS);
      if (model.additional) scope.reserve(["additionalProperties", "setadditionalproperties"]);
      const byProperty = new Map(inherited?.byProperty);
      const enums = new NameScope([this.typeOf(model).name.toLowerCase()]);
      for (const property of model.properties) byProperty.set(property.name, this.#name(model, property, scope, enums));
      this.#members.set(model, (members = { byProperty, scope }));
    }
    return members;
  }

  #name(model: ObjectModel, { name, schema }: Property, scope: NameScope, enums: NameScope): PropertyNames {
    const wanted =
      checkedName(this.context.options.nameMappings.get(name), "nameMappings", schema.place, this.context) ??
      variableName(name);
    const { kind } = schema.type;
    const prefix = kind === "boolean" ? this.context.options.booleanGetterPrefix : "get";
    const verb = kind === "list" ? "add" : kind === "map" ? "put" : "";
    const { names } = scope.claim(
      (attempt) => spellingOf(prefix)(verb)(withNumber(wanted, attempt)),
      ({ keys }) => keys,
    );
    const around = containersOfEnum(schema);
    if (!around) return names;
    const stem = around.includes("map") ? "Inner" : upperFirst(asciiOnly(capitalized(names.field)).replaceAll("$", ""));
    const enumName = enums.numberedClass(withinFileName(`${/^\d/.test(stem) ? "_" : ""}${stem}Enum`));
    return { ...names, enumType: nested(this.typeOf(model), enumName) };
  }
}

interface Spelling {
  readonly names: PropertyNames;
  /** What no other property may have. */
  readonly keys: readonly string[];
}

/** By the getter's prefix, the adder's verb and the field. */
const spellingOf = remembered((prefix) =>
  remembered((verb) =>
    remembered((field): Spelling => {
      const suffix = accessorSuffix(field);
      const [getter, setter] = [prefix ? prefix + suffix : field, `set${suffix}`];
      const adder = verb ? `${verb}${capitalized(field)}Item` : undefined;
      // Jackson pairs accessors by their names in lower case.
      const keys = [field, setter, setter.toLowerCase(), ...(adder ? [adder] : [])];
      return { names: { field, getter, setter, adder, enumType: undefined }, keys };
    }),
  ),
);

const OBJECT_MEMBERS = ["equals", "serialVersionUID", "setclass"];
const RECORD_MEMBERS = [
  ...OBJECT_MEMBERS,
  "clone",
  "finalize",
  "getClass",
  "hashCode",
  "notify",
  "notifyAll",
  "toString",
  "wait",
  "builder",
  "toBuilder",
];

/** The lists and maps around the schema's inline enum, outermost first, if it has one that Java can hold. */
function containersOfEnum(schema: Schema): ("list" | "map")[] | undefined {
  const { type } = schema;
  if (type.kind === "list" || type.kind === "map") {
    const inner = containersOfEnum(type.kind === "list" ? type.items : type.values);
    return inner && [type.kind, ...inner];
  }
  const count = type.kind === "model" || type.kind === "boolean" ? undefined : enumValuesOf(schema)?.length;
  return count !== undefined && count <= MAX_CONSTANTS ? [] : undefined;
}

export function checkedName(
  name: string | undefined,
  origin: string,
  place: Place,
  context: NamingContext,
): string | undefined {
  if (name === undefined || isIdentifier(name)) return name;
  context.diagnostics.report(unusableMapping, place, origin, name, "a Java name");
  return undefined;
}
