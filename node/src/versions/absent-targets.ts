import { basename } from "node:path";
import type { Node } from "../contract/node.ts";
import { titleOf } from "../contract/parent-index.ts";
import { isDocumentationOnly, type Reference } from "../contract/walker.ts";
import { absentTarget, leftIncomplete } from "../diagnostics/rules/versions.ts";
import type { Draft, ProjectionContext } from "./draft.ts";
import { VersionView } from "./version-view.ts";

/**
 * Reports a reference whose target this version lacks. A `$ref` to an absent parameter or response has been dropped
 * before this.
 */
export function checkReference(holder: Node, { text, slot, destination }: Reference, context: ProjectionContext): void {
  const isThere = (view: VersionView): boolean => {
    const target = view.at(destination);
    return target !== undefined && view.stateOf(target).isPresent;
  };
  if (isDocumentationOnly(slot) || isThere(context.view)) return;
  const title = titleOf(destination.pointer) || basename(destination.root.file.path);
  reportAbsent(text, holder, title, isThere, context);
}

export function checkSecuritySchemes({ written, state, entries }: Draft, context: ProjectionContext): void {
  if (state.isVerbatim) return;
  const schemeIn = (view: VersionView, name: string): Node | undefined => {
    const root = view.fieldsOf(view.contract.root);
    const schemes = root.get("securityDefinitions") ?? view.fieldsOf(root.get("components")).get("securitySchemes");
    const scheme = view.fieldsOf(schemes).get(name);
    return scheme && view.exists(scheme) ? scheme : undefined;
  };
  for (const [name, scopes] of entries) {
    const isThere = (view: VersionView): boolean => schemeIn(view, name) !== undefined;
    if (isThere(context.view) || versionsWhere(isThere, context.view).length === 0) continue;
    reportAbsent(scopes, written, `the security scheme ${name}`, isThere, context);
  }
}

/**
 * Warns where a marker removes the `schema` or `items` of an element. It was most likely meant for the element itself.
 */
export function checkSchemaRemains({ written, state, entries }: Draft, { view, mistakes }: ProjectionContext): void {
  for (const key of ["schema", "items"]) {
    const schema = state.fields.get(key);
    if (!schema || entries.has(key)) continue;
    mistakes.add(leftIncomplete, schema, view.index, () => [view.contract.documents.titleOf(written), `\`${key}\``]);
  }
}

function reportAbsent(
  place: Node,
  source: Node,
  target: string,
  isThere: (view: VersionView) => boolean,
  { view, mistakes }: ProjectionContext,
): void {
  const { documents, timeline, markers } = view.contract;
  const isFaulty = (node: Node): boolean => {
    const marker = markers.get(node);
    return !!marker && (marker.isMalformed || marker.mentions.some((each) => timeline.indexOf(each) === undefined));
  };
  // A marker here or on a parent has an error of its own, and this mistake may only follow from it.
  if ([source, ...documents.parentIndexOf(source).ancestorsOf(source)].some(isFaulty)) return;
  mistakes.add(absentTarget, place, view.index, () => {
    const versions = versionsWhere(isThere, view);
    return [documents.titleOf(ownerOf(source, view)), target, timeline.namesOf(versions), markerFor(versions, view)];
  });
}

/**
 * The nearest element on which to suggest a marker. An array's `items` or a body's `schema` cannot be left out, so
 * their parent is.
 */
function ownerOf(source: Node, view: VersionView): Node {
  const parentIndex = view.contract.documents.parentIndexOf(source);
  const isPart = (node: Node): boolean =>
    view.slotOf(node)?.role === undefined && ["schema", "items"].includes(parentIndex.pointerTo(node).at(-1) ?? "");
  return [source, ...parentIndex.ancestorsOf(source)].find((node) => view.slotOf(node) && !isPart(node)) ?? source;
}

function versionsWhere(isThere: (view: VersionView) => boolean, { contract }: VersionView): number[] {
  return [...contract.timeline.versions.keys()].filter((index) => isThere(new VersionView(contract, index)));
}

function markerFor(versions: readonly number[], { contract: { timeline } }: VersionView): string {
  const [first, last] = [versions[0], versions.at(-1)];
  if (first === undefined || last === undefined) return "";
  const gaps = [...timeline.versions.keys()].filter(
    (index) => index > first && index < last && !versions.includes(index),
  );
  const parts = [
    first > 0 && `from: ${timeline.namesOf([first]).join()}`,
    last < timeline.versions.length - 1 && `to: ${timeline.namesOf([last]).join()}`,
    gaps.length > 0 && `exclude: [${timeline.namesOf(gaps).join(", ")}]`,
  ];
  return `{ ${parts.filter((part) => part !== false).join(", ")} }`;
}
