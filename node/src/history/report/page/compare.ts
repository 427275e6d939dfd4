import type { Version } from "../../../versions/snapshot.ts";
import { type Section, sectionsOf, tallyOf } from "../../changelog/build-changelog.ts";
import { changeList } from "./change-list.ts";
import { counted, el, methodBadge } from "./dom.ts";
import type { History } from "./history.ts";
import { type Choose, matcherFor, type View } from "./state.ts";

/** The changelog between any two versions, in either direction. */
export function compareView(versions: readonly Version[], history: History, choose: Choose): View {
  const names = versions.map(({ name }) => name);
  const picker = (id: string): HTMLSelectElement => {
    const options = names.map((name) => el("option", { value: name }, name));
    return el("select", { id }, options);
  };
  const [from, to] = [picker("from"), picker("to")];
  const swap = el("button", { class: "control" }, "Swap");
  const controls = el(
    "div",
    { class: "pickers" },
    [el("label", { for: "from" }, "From"), from, el("label", { for: "to" }, "To"), to],
    swap,
  );
  controls.addEventListener("change", () => {
    choose({ from: from.value, to: to.value });
  });
  swap.addEventListener("click", () => {
    choose({ from: to.value, to: from.value });
  });

  const results = el("div", {});
  let drawn: { key: string; tally: string; sections: Drawn[] } | undefined;
  return {
    element: el("div", {}, controls, results),
    show(state) {
      to.selectedIndex = names.includes(state.to) ? names.indexOf(state.to) : names.length - 1;
      from.selectedIndex = names.includes(state.from) ? names.indexOf(state.from) : Math.max(0, to.selectedIndex - 1);
      const key = `${from.selectedIndex} ${to.selectedIndex}`;
      if (drawn?.key !== key) {
        const changelog = history.changelog(from.selectedIndex, to.selectedIndex);
        drawn = { key, tally: tallyOf(changelog), sections: sectionsOf(changelog).map(draw) };
        const same = el("p", { class: "nothing" }, "A client sees no difference between these versions.");
        results.replaceChildren(...(drawn.sections.length > 0 ? drawn.sections.map(({ element }) => element) : [same]));
      }
      const matches = matcherFor(state);
      for (const { element, cards } of drawn.sections) {
        for (const card of cards) card.element.hidden = !matches(card.text);
        element.hidden = cards.every((card) => card.element.hidden);
      }
      const found = drawn.sections.flatMap(({ cards }) => cards).filter(({ element }) => !element.hidden).length;
      return state.q.trim() ? `${counted(found, "result")} among ${drawn.tally.toLowerCase()}` : drawn.tally;
    },
  };
}

interface Drawn {
  readonly element: HTMLElement;
  readonly cards: readonly { readonly element: HTMLElement; readonly text: string }[];
}

function draw({ title, groups }: Section): Drawn {
  const cards = groups.map(({ operation, changes }) => {
    const { method, path = "All operations", summary, id } = operation ?? {};
    const heading = [method && methodBadge(method), el("code", {}, path), el("span", { class: "quiet" }, summary)];
    const element = el("article", {}, el("h3", {}, heading), changeList(changes));
    return { element, text: [method, path, summary, id, ...changes.map(({ text }) => text)].join(" ") };
  });
  const list = cards.map(({ element }) => element);
  return { element: el("section", {}, el("h2", {}, title), el("div", { class: "cards" }, list)), cards };
}
