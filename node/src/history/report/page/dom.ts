export type Child = Node | string | false | undefined;

/** The only way in which the page makes elements. A string becomes a text node, so contract text stays text. */
export function el<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Readonly<Record<string, string>>,
  ...children: (Child | readonly Child[])[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  for (const child of children.flat()) if (child) element.append(child);
  return element;
}

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

export const methodBadge = (method: string): HTMLElement =>
  el("span", { class: "method", "data-method": method }, method);

/** Moves the focus along `items` with two arrow keys, Home and End. Gives the item that it moved to. */
export function moveFocus(
  event: KeyboardEvent,
  items: readonly HTMLElement[],
  [back, forth]: readonly [string, string],
): HTMLElement | undefined {
  const at = items.findIndex((item) => item === event.target);
  const goals = { [back]: at - 1, [forth]: at + 1, Home: 0, End: items.length - 1 };
  const goal = at < 0 || event.altKey || event.metaKey ? undefined : items[goals[event.key] ?? -1];
  if (goal) event.preventDefault();
  goal?.focus();
  return goal;
}
