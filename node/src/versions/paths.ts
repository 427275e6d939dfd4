import { variantsOf } from "../contract/grammar.ts";
import { child, itemsOf, type Node, textAt, textOf } from "../contract/node.ts";
import { VARIABLE } from "../contract/paths.ts";
import * as rules from "../diagnostics/rules/versions.ts";
import type { Draft, ProjectionContext } from "./draft.ts";
import { allVariantsOf } from "./marked-contract.ts";
import type { VersionView } from "./version-view.ts";

interface ParameterAtVersion {
  readonly node: Node;
  readonly exists: boolean;
  readonly location: string;
  readonly name: string;
  /** Every name that it has in any version, starting with the written one. */
  readonly names: readonly string[];
}

/** An operation that is in this version, with its path item's parameters merged in. */
interface OperationAtVersion {
  readonly node: Node;
  readonly parameters: readonly ParameterAtVersion[];
  /** The path item's parameters that it neither inherits nor overrides. */
  readonly hidden: readonly ParameterAtVersion[];
}

export function parameterKey(location: string, name: string): string {
  return `${location} ${location === "header" ? name.toLowerCase() : name}`;
}

/**
 * For each operation of a written path item, the keys of the item's parameters that it neither inherits nor overrides.
 */
export function hiddenParameters(item: Node, view: VersionView): [operation: Node, keys: Set<string>][] {
  if (!view.pathItemFields(item).has("parameters")) return [];
  return operationsOf(item, view).map(({ node, hidden }) => [node, new Set(hidden.map(currentKey))]);
}

export function checkParameterNames({ state }: Draft, { view, mistakes }: ProjectionContext): void {
  if (!view.contract.hasRenames) return;
  const firsts = new Map<string, ParameterAtVersion>();
  for (const parameter of parametersIn(state.fields.get("parameters"), view).filter(({ exists }) => exists)) {
    const first = firsts.get(currentKey(parameter));
    if (!first) firsts.set(currentKey(parameter), parameter);
    else if (writtenKey(first) !== writtenKey(parameter)) {
      const { node, name, location } = parameter.name === parameter.names[0] ? first : parameter;
      mistakes.add(rules.duplicateName, node, view.index, () => [`${location} parameters`, name], name);
    }
  }
}

/** Checks the variables of each path, and gives them the names that their parameters have in this version. */
export function finishPaths({ state, entries }: Draft, context: ProjectionContext): void {
  const written = [...entries];
  entries.clear();
  for (const [path, projected] of written) {
    const item = state.fields.get(path) ?? projected;
    const template = path.startsWith("x-") ? path : context.templateOf(path, item);
    if (entries.has(template))
      context.mistakes.add(rules.duplicateName, item, context.view.index, () => ["paths", template]);
    entries.set(template, projected);
  }
}

export function templateOf(path: string, item: Node, { view, mistakes }: ProjectionContext): string {
  const operations = operationsOf(item, view);
  return path.replace(VARIABLE, (_, variable: string) => {
    const names = new Set<string>();
    for (const { node, parameters } of operations) {
      const inPath = parameters.filter(({ location }) => location === "path");
      const found =
        inPath.find((each) => each.names[0] === variable) ?? inPath.find((each) => each.names.includes(variable));
      if (found) names.add(found.name);
      else if (!view.stateOf(node).isVerbatim && isEverDeclared(variable, [item, node], view)) {
        mistakes.add(
          rules.missingPathParameter,
          node,
          view.index,
          () => [view.contract.documents.titleOf(node), variable],
          variable,
        );
      }
    }
    const [name = variable, other] = names;
    if (other !== undefined)
      mistakes.add(rules.splitPathVariable, item, view.index, () => [variable, name, other], variable);
    return `{${name}}`;
  });
}

/**
 * The operations with their path item's parameters merged in. Merging comes before markers apply, so an operation's
 * parameter hides the path item's of the same name even in a version that lacks it.
 */
function operationsOf(item: Node, view: VersionView): OperationAtVersion[] {
  const fields = view.pathItemFields(item);
  const shared = parametersIn(fields.get("parameters"), view).filter(({ exists }) => exists);
  return view
    .operationsOf(fields)
    .filter((node) => view.exists(node))
    .map((node) => {
      const state = view.inlined(node) ?? view.stateOf(node);
      const declared = parametersIn(state.fields.get("parameters"), view);
      const own = declared.filter(({ exists }) => exists);
      const others = shared.filter((each) => !own.some((mine) => currentKey(mine) === currentKey(each)));
      const hidden = others.filter(
        (each) =>
          !state.isVerbatim &&
          (state.redefined?.has("parameters") === true ||
            declared.some((mine) => writtenKey(mine) === writtenKey(each))),
      );
      return { node, hidden, parameters: [...own, ...others.filter((each) => !hidden.includes(each))] };
    });
}

function parametersIn(list: Node | undefined, view: VersionView): ParameterAtVersion[] {
  return itemsOf(list).map((node) => {
    const chain = view.chainOf(node);
    const { name, fields } = view.inlined(node) ?? view.stateOf(chain.at(-1) ?? node);
    const renamed = name ?? chain.map((link) => view.stateOf(link).name).find((each) => each !== undefined);
    return {
      node,
      exists: view.exists(node),
      location: textOf(fields.get("in")) ?? "",
      name: renamed ?? textOf(fields.get("name")) ?? "",
      names: chain.toReversed().flatMap((link) => namesOf(link, view)),
    };
  });
}

function namesOf(parameter: Node, { contract }: VersionView): string[] {
  return variantsOf(parameter).flatMap((variant) => {
    const written = textAt(variant, "name");
    const renamed = contract.markers.get(variant)?.renamed.map(({ value }) => value) ?? [];
    return written === undefined ? renamed : [written, ...renamed];
  });
}

/**
 * Whether any version has a parameter for a path variable. If none has, no marker is at fault, and reading the API
 * reports it.
 */
function isEverDeclared(variable: string, owners: readonly Node[], view: VersionView): boolean {
  const listed = allVariantsOf(owners, view.contract).flatMap((owner) => itemsOf(child(owner, "parameters")));
  const parameters = allVariantsOf(listed, view.contract);
  return parameters.some((each) => textAt(each, "in") === "path" && namesOf(each, view).includes(variable));
}

function currentKey({ location, name }: ParameterAtVersion): string {
  return parameterKey(location, name);
}

function writtenKey({ location, names }: ParameterAtVersion): string {
  return parameterKey(location, names[0] ?? "");
}
