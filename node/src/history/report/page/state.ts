/** All that the reader has chosen. It is kept in the address, so that a view can be linked to. */
export interface State {
  view: string;
  q: string;
  /** Whether to leave out the rows that never change. */
  changed: string;
  from: string;
  to: string;
}

export function readState(): State {
  const given = new URLSearchParams(location.hash.slice(1));
  const at = (key: keyof State): string => given.get(key) ?? "";
  return { view: at("view"), q: at("q"), changed: at("changed"), from: at("from"), to: at("to") };
}

export function saveState(state: State): void {
  const chosen = Object.entries<string>({ ...state }).filter(([, value]) => value !== "");
  try {
    history.replaceState(null, "", `#${new URLSearchParams(chosen).toString()}`);
  } catch {
    // A sandboxed frame has no address of its own, and Safari limits how often it may change. The page works without.
  }
}

/** Whether a text has every word of the search. */
export function matcherFor({ q }: State): (text: string) => boolean {
  const words = q.toLowerCase().split(/\s+/);
  return (text) => {
    const small = text.toLowerCase();
    return words.every((word) => small.includes(word));
  };
}

export interface View {
  readonly element: HTMLElement;
  /** Shows what the state asks for, and says in a few words what that is. */
  readonly show: (state: State) => string;
}

export type Choose = (choice: Partial<State>) => void;
