import type { Version } from "../../../versions/snapshot.ts";
import type { Cell, Row } from "../overview.ts";
import { changeList } from "./change-list.ts";
import { counted, el, methodBadge, moveFocus } from "./dom.ts";
import type { History } from "./history.ts";
import { matcherFor, type View } from "./state.ts";
import { statusOf } from "./timeline.ts";

/** Past this many versions, cells show a sign and not a word. */
const ROOMY_VERSIONS = 7;

const SIGNS = { added: "+", changed: "~", breaking: "!", removed: "−", deprecated: "d" };
type Pill = keyof typeof SIGNS;

/**
 * The table of operations or schemas against versions. It is made of `div`s with ARIA roles, since a browser can skip
 * the layout of a block that is out of sight, but not that of a `tr`.
 */
export function matrixView(noun: string, rows: readonly Row[], versions: readonly Version[], history: History): View {
  const isCompact = versions.length > ROOMY_VERSIONS;
  const heads = new Map<string, HTMLElement>();
  const table = el("div", { role: "table", class: "matrix", "aria-label": `Each ${noun} in each version` });
  table.append(headRow(noun, versions));
  const lines = rows.map((row) => {
    if (row.group !== "" && !heads.has(row.group)) {
      const head = el("div", { role: "row", class: "group" }, el("span", { role: "rowheader" }, row.group));
      heads.set(row.group, table.appendChild(head));
    }
    const { element, button } = lineOf(row, isCompact, () => detailsOf(row, versions, history));
    const text = [row.group, row.method, row.name, row.about, row.keywords].join(" ");
    const changes = row.cells.some(({ mark, deprecated }) => deprecated || mark !== "same");
    return { element: table.appendChild(element), button, text, changes, group: row.group };
  });
  const longest = Math.min(14, Math.max(...versions.map(({ name }) => name.length)));
  table.style.setProperty("--versions", String(versions.length));
  table.style.setProperty("--column", `${Math.max(isCompact ? 2.5 : 7.25, 0.3 + longest * 0.55)}rem`);

  let shown = lines;
  table.addEventListener("keydown", (event) => {
    const buttons = shown.map(({ button }) => button);
    moveFocus(event, buttons, ["ArrowUp", "ArrowDown"]);
  });
  const nothing = el("p", { class: "nothing" }, `No ${noun} to show.`);
  return {
    element: el("div", isCompact ? { class: "compact" } : {}, legend(noun, isCompact), table, nothing),
    show(state) {
      const matches = matcherFor(state);
      for (const line of lines) line.element.hidden = !(matches(line.text) && (line.changes || !state.changed));
      shown = lines.filter(({ element }) => !element.hidden);
      const groups = new Set(shown.map(({ group }) => group));
      for (const [group, head] of heads) head.hidden = !groups.has(group);
      nothing.hidden = shown.length > 0;
      return (
        (shown.length < rows.length ? `${shown.length.toLocaleString("en")} of ` : "") + counted(rows.length, noun)
      );
    },
  };
}

function headRow(noun: string, versions: readonly Version[]): HTMLElement {
  const columns = versions.map((version) => {
    const status = statusOf(version);
    const note = status === "current" ? undefined : el("small", { class: status }, status);
    return el("span", { role: "columnheader", title: `${version.name}, ${status}` }, el("b", {}, version.name), note);
  });
  return el("div", { role: "row", class: "row head" }, el("span", { role: "columnheader" }, noun), columns);
}

function legend(noun: string, withSigns: boolean): HTMLElement {
  // A schema travels both ways, so only its operations can say what breaks.
  const kinds = (Object.keys(SIGNS) as Pill[]).filter((kind) => kind !== "breaking" || noun === "operation");
  const items = kinds.map((kind) => el("span", { class: `pill ${kind}` }, withSigns ? `${SIGNS[kind]} ${kind}` : kind));
  return el("p", { class: "legend" }, el("span", {}, "Against the version before:"), items);
}

function lineOf(
  row: Row,
  isCompact: boolean,
  details: () => HTMLElement,
): { element: HTMLElement; button: HTMLElement } {
  const { method, name, about, cells } = row;
  const button = el(
    "button",
    { "aria-expanded": "false", title: `${name}\n${about}` },
    method && methodBadge(method),
    el("code", {}, name),
    el("span", { class: "quiet" }, about),
  );
  const marks = cells.map((cell, at) => cellOf(cell, cells[at - 1], isCompact));
  const head = el("div", { role: "row", class: "row" }, el("span", { role: "rowheader" }, button), marks);
  const element = el("div", { role: "rowgroup", class: "line" }, head);
  head.addEventListener("click", () => {
    const open = head.nextElementSibling;
    if (open) open.remove();
    else head.after(el("div", { role: "row" }, details()));
    button.setAttribute("aria-expanded", String(!open));
  });
  return { element, button };
}

function pillOf({ mark, deprecated, count }: Cell, previous: Cell | undefined): [Pill, string] | undefined {
  if (mark === "breaking") return [mark, `${count} breaking`];
  if (mark === "changed") return [mark, counted(count, "change")];
  if (mark === "added" || mark === "removed") return [mark, mark];
  return deprecated && !previous?.deprecated ? ["deprecated", "deprecated"] : undefined;
}

function cellOf(cell: Cell, previous: Cell | undefined, isCompact: boolean): HTMLElement {
  const [kind, words] = pillOf(cell, previous) ?? [];
  const plain = cell.mark === "absent" ? "absent" : "present";
  const label = [words ?? plain, ...(cell.deprecated && kind !== "deprecated" ? ["deprecated"] : [])].join(", ");
  const attributes = { role: "cell", "data-mark": cell.mark, "aria-label": label, title: label };
  const pill = kind && el("span", { class: `pill ${kind}` }, isCompact ? SIGNS[kind] : words);
  return el("span", { ...attributes, ...(cell.deprecated && { class: "fading" }) }, pill);
}

function detailsOf(row: Row, versions: readonly Version[], history: History): HTMLElement {
  const steps = row.cells.flatMap((cell, at) => {
    const { mark } = cell;
    if (at === 0 || !pillOf(cell, row.cells[at - 1])) return [];
    const isWhole = mark === "added" || mark === "removed";
    const changes = isWhole ? el("span", { class: `pill ${mark}` }, mark) : changeList(history.step(row, at));
    return [el("dt", {}, versions[at]?.name), el("dd", {}, changes)];
  });
  const content = steps.length > 0 ? el("dl", {}, steps) : el("p", { class: "quiet" }, "The same in every version.");
  return el("div", { role: "cell", class: "details" }, content);
}
