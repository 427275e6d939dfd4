import { actionOf } from "../../changelog/actions.ts";
import type { ChangelogEntry } from "../../changelog/changelog.ts";
import { wordsAround } from "../../compare/change.ts";
import { el } from "./dom.ts";

export function changeList(entries: readonly ChangelogEntry[]): HTMLElement {
  return el("ul", { class: "changes" }, entries.map(changeItem));
}

function changeItem(entry: ChangelogEntry): HTMLElement {
  const { breaking, part, element, reason } = entry;
  const [before, after] = wordsAround(entry);
  const label = breaking ? "breaking" : actionOf(entry);
  return el(
    "li",
    {},
    el("span", { class: `pill ${label}` }, label),
    el(
      "span",
      {},
      part && el("span", { class: "quiet" }, `${part}: `),
      [before, element && el("code", {}, element), after],
      reason && el("span", { class: "quiet" }, ` · ${reason}`),
    ),
  );
}
