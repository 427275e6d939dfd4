import { basename } from "node:path";
import type { Node } from "../contract/node.ts";
import { titleOf } from "../contract/outline.ts";
import { isSideways, type Reference } from "../contract/survey.ts";
import { absentTarget, leftIncomplete } from "../diagnostics/rules/versions.ts";
import type { Draft, Workbench } from "./draft.ts";
import { View } from "./view.ts";

/** Reports a reference whose target this version lacks. A shared element that is absent by its own marker never gets here. */
export function checkReference(holder: Node, { text, slot, destination }: Reference, bench: Workbench): void {
  const isThere = (view: View): boolean => {
    const target = view.at(destination);
    return target !== undefined && view.stateOf(target).isPresent;
  };
  if (isSideways(slot) || isThere(bench.view)) return;
  const title = titleOf(destination.pointer) || basename(destination.root.file.path);
  reportAbsent(text, holder, title, isThere, bench);
}

export function checkSecuritySchemes({ written, state, entries }: Draft, bench: Workbench): void {
  if (state.isVerbatim) return;
  const schemeIn = (view: View, name: string): Node | undefined => {
    const root = view.fieldsOf(view.contract.root);
    const schemes = root.get("securityDefinitions") ?? view.fieldsOf(root.get("components")).get("securitySchemes");
    const scheme = view.fieldsOf(schemes).get(name);
    return scheme && view.exists(scheme) ? scheme : undefined;
  };
  for (const [name, scopes] of entries) {
    const isThere = (view: View): boolean => schemeIn(view, name) !== undefined;
    if (isThere(bench.view) || versionsWhere(isThere, bench.view).length === 0) continue;
    reportAbsent(scopes, written, `the security scheme ${name}`, isThere, bench);
  }
}

/** A marker on the only schema of something is most often meant for the thing itself. */
export function checkSchemaRemains({ written, state, entries }: Draft, { view, findings }: Workbench): void {
  for (const key of ["schema", "items"]) {
    const schema = state.fields.get(key);
    if (!schema || entries.has(key)) continue;
    findings.add(leftIncomplete, schema, view.index, () => [view.contract.documents.titleOf(written), `\`${key}\``]);
  }
}

function reportAbsent(
  place: Node,
  source: Node,
  target: string,
  isThere: (view: View) => boolean,
  { view, findings }: Workbench,
): void {
  const { documents, timeline, markers } = view.contract;
  const isFaulty = (node: Node): boolean => {
    const marker = markers.get(node);
    return !!marker && (marker.isMalformed || marker.mentions.some((each) => timeline.indexOf(each) === undefined));
  };
  // The marker that would have kept the two apart could not be read, and that has been reported.
  if ([source, ...documents.outlineOf(source).ancestorsOf(source)].some(isFaulty)) return;
  findings.add(absentTarget, place, view.index, () => {
    const versions = versionsWhere(isThere, view);
    return [documents.titleOf(ownerOf(source, view)), target, timeline.namesOf(versions), markerFor(versions, view)];
  });
}

/** The nearest element that can be left out: an array's `items` or a body's `schema` cannot. */
function ownerOf(source: Node, view: View): Node {
  const outline = view.contract.documents.outlineOf(source);
  const isPart = (node: Node): boolean =>
    view.slotOf(node)?.role === undefined && ["schema", "items"].includes(outline.pointerTo(node).at(-1) ?? "");
  return [source, ...outline.ancestorsOf(source)].find((node) => view.slotOf(node) && !isPart(node)) ?? source;
}

function versionsWhere(isThere: (view: View) => boolean, { contract }: View): number[] {
  return [...contract.timeline.versions.keys()].filter((index) => isThere(new View(contract, index)));
}

function markerFor(versions: readonly number[], { contract: { timeline } }: View): string {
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
