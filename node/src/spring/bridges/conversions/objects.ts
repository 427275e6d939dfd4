import { schemaOfModel } from "../../../api/all-schemas.ts";
import type { EndedProperty } from "../../../api/moves.ts";
import { endedAcross, standInsAcross } from "../../../api/skipped-versions.ts";
import { acceptsLoss } from "../../../api/successors.ts";
import { discriminatorOf, type ObjectModel } from "../../../api/types.ts";
import { pairProperties, pairSubtypes } from "../../../history/compare/pairs.ts";
import { type JavaType, qualifiedName } from "../../../java/types.ts";
import { pascalCase } from "../../naming/words.ts";
import { type Assignment, assignmentOf, constructionOf } from "./assignments.ts";
import { filledGap, isReplaced } from "./filled-gaps.ts";
import { FreeKeys } from "./free-keys.ts";
import { dropHook } from "./losses.ts";
import { isNeverSent, type ModelProperty, modelPropertiesByName, modelPropertiesOf } from "./model-properties.ts";
import type { MovedValue, ObjectScope } from "./object-scope.ts";
import { partnersOf, skippedApisOf } from "./partners.ts";
import { converter } from "./patches.ts";
import { javaPathOf, sourceAlong } from "./sources.ts";
import { RETURN_NULL_FOR_NULL, whenInstance } from "./statements.ts";
import { noteConversion, type PropertyOrigins } from "./signatures.ts";
import { isLeftToCaller } from "./supplied.ts";
import type { Direction, MigrationMethod } from "./step.ts";

/**
 * Converts an object property by property, after handing each subtype to its own converter. For a `Parcel` whose
 * `name` was renamed, whose `handover` became required and whose `fax` was removed, it gives:
 *
 *     if (source instanceof Letterv1 value) { return upLetter(value); }
 *     Parcelv2 target = new Parcelv2();
 *     target.setTitle(source.getName());
 *     target.setHandover(upParcelHandover(source));   // a gap
 *     return keepParcelFax(source, target);           // a hook
 */
export function objectConverter(direction: Direction, source: ObjectModel, target: ObjectModel): MigrationMethod {
  const [from, to] = [direction.from.names.typeOf(source), direction.to.names.typeOf(target)];
  const key = `${qualifiedName(from)} ${qualifiedName(to)}`;
  const [older, newer] = direction.olderFirst(source, target);
  const baseName = pascalCase(newer.name);
  return converter(direction, key, baseName, from, to, (method, along) => {
    const skipped = skippedApisOf(direction.step);
    const standIns = standInsAcross(older, newer, skipped);
    const ended = endedAcross(older, newer, skipped).map((each) => withoutForeignPaths(each, older, newer, along));
    const scope = { direction: along, method, from, target, holders: [], ended, key, baseName, label: baseName };
    const subtypes = subtypesOf(scope, source, to);
    const [own, others] = [modelPropertiesOf(source, along.from), modelPropertiesOf(target, along.to)];
    const partners = pairModelProperties(scope, source);
    const moved = movedValuesOf(scope, source);
    const freeKeys = new FreeKeys(scope, source);
    const assignments = others.map((property) => {
      const partner = partners.get(property);
      const hasValue = partner !== undefined || moved.some(({ path }) => path[0] === property);
      const origin = freeKeys.sourceOf(property, partner && sourceAlong([partner], along), hasValue);
      const { declared } = property;
      const before = declared && along.name === "up" && !hasValue ? standIns.get(declared.name) : undefined;
      return assignmentOf(
        scope,
        declared && before ? { ...property, declared: { ...declared, before } } : property,
        origin,
        moved,
      );
    });
    const kept = new Set([
      ...partners.values(),
      ...moved.flatMap(({ source: { path } }) => (path.length === 1 ? path : [])),
    ]);
    const isDropped = (property: ModelProperty): boolean =>
      along.name === "up" && !kept.has(property) && !isNeverSent(property, along) && !property.isDiscriminator;
    const hooks = own.filter(isDropped).map((property) => dropHook(scope, property, to));
    noteConversion(method, "converter", along, [schemaOfModel(source), schemaOfModel(target)], () =>
      originsOf(partners, moved, assignments),
    );
    method.size = subtypes.length;
    const construction = constructionOf(scope, assignments);
    method.statements = (imports) => {
      const dispatch = subtypes.flatMap(({ type, called }) =>
        whenInstance(type, (value) => `${called.name}(${value})`, imports, along.from),
      );
      const result = hooks.reduce((inner, hook) => `${hook.name}(source, ${inner})`, "target");
      return [
        ...RETURN_NULL_FOR_NULL,
        ...dispatch,
        ...freeKeys.refusals(),
        ...construction(imports),
        `return ${result};`,
      ];
    };
  });
}

function originsOf(
  partners: ReadonlyMap<ModelProperty, ModelProperty>,
  moved: readonly MovedValue[],
  assignments: readonly Assignment[],
): PropertyOrigins {
  const namesOf = (path: readonly ModelProperty[]): string[] => path.flatMap(({ name }) => name ?? []);
  const paths = [
    ...Array.from(partners, ([to, from]) => [namesOf([from]), namesOf([to])] as const),
    ...moved.map(({ source, path }) => [namesOf(source.path), namesOf(path)] as const),
  ];
  const methods = assignments.flatMap(({ property: { name }, value }) =>
    name !== undefined && value?.calls.length ? [[name, value.calls] as const] : [],
  );
  const setLater = methods.filter(([, calls]) => calls.some(isLeftToCaller)).map(([name]) => name);
  return { paths: paths.filter(([from]) => from.length > 0), methods: new Map(methods), setLater };
}

/** A value cannot move through a class that is not generated. It is then named as lost, as it is without a marker. */
function withoutForeignPaths(
  ended: EndedProperty,
  older: ObjectModel,
  newer: ObjectModel,
  { step }: Direction,
): EndedProperty {
  const isGenerated = ended.to && javaPathOf(older, ended.from, step.older) && javaPathOf(newer, ended.to, step.newer);
  return isGenerated ? ended : { ...ended, to: undefined };
}

function movedValuesOf({ direction, target, ended }: ObjectScope, source: ObjectModel): MovedValue[] {
  return ended.flatMap(({ from, to }) => {
    if (!to) return [];
    const [read, written] = direction.olderFirst(from, to);
    const [start, path] = [javaPathOf(source, read, direction.from), javaPathOf(target, written, direction.to)];
    return start && path ? { source: sourceAlong(start, direction), path } : [];
  });
}

/** The source's property for each of the target's that has one. A property that has ended has none by its name. */
function pairModelProperties(
  { direction, target, ended }: ObjectScope,
  source: ObjectModel,
): Map<ModelProperty, ModelProperty> {
  const ownByName = modelPropertiesByName(source, direction.from);
  const othersByName = modelPropertiesByName(target, direction.to);
  const gone = new Set(
    ended.flatMap(({ from, to, property }) =>
      from.length === 1 && (to ?? acceptsLoss(property)) ? property.name : [],
    ),
  );
  const pairs = new Map<ModelProperty, ModelProperty>();
  const pairByNames = (from: string | undefined, to: string | undefined): void => {
    const own = ownByName.get(from);
    const other = othersByName.get(to);
    if (own && other) pairs.set(other, own);
  };
  for (const { before, after } of pairProperties(...direction.olderFirst(source, target))) {
    if (before && after && !gone.has(before.name)) pairByNames(...direction.olderFirst(before.name, after.name));
  }
  // The additional properties.
  pairByNames(undefined, undefined);
  return pairs;
}

function subtypesOf(
  { direction, target, key, baseName, method }: ObjectScope,
  source: ObjectModel,
  to: JavaType,
): { type: JavaType; called: MigrationMethod }[] {
  if (source.children.length === 0) return [];
  const partners = partnersOf(direction, pairSubtypes(...direction.olderFirst(source, target)), ({ name }) => name);
  // Without a discriminator, a subclass that the other version lacks can simply be sent as its parent.
  const subtypes = source.children.filter((child) => partners.has(child) || discriminatorOf(child));
  return subtypes.map((child) => {
    const [type, partner] = [direction.from.names.typeOf(child), partners.get(child)];
    const derivable = partner && !direction.from.names.isMapped(child) && !direction.to.names.isMapped(partner);
    const about = `${child.name} is a ${baseName} in ${direction.sourceVersion} but not in ${direction.targetVersion}. Give what stands for it there.`;
    const parameters = [{ name: "source", type }];
    const [ownKey, name] = [`${key} < ${child.name}`, baseName + pascalCase(child.name)];
    const converterTo = (successor: ObjectModel): MigrationMethod => {
      if (!isReplaced(direction, child, successor)) return objectConverter(direction, child, successor);
      const becomes = `${child.name} of ${direction.sourceVersion} is ${successor.name} in ${direction.targetVersion}.`;
      return filledGap(
        direction,
        { key: ownKey, baseName: name, source: type, target: to, about: becomes },
        (along) => ({
          kind: "call",
          method: objectConverter(along, child, successor),
        }),
      );
    };
    const called = derivable ? converterTo(partner) : direction.gap(ownKey, [name], parameters, to, about);
    method.calls.add(called);
    return { type, called };
  });
}
