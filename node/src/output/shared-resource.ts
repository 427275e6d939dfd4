/** A plain line, or the lines of one item of a list with their index blanked out. */
type Block = readonly string[];

const INDEXED = /^([\w.-]+)\[(\d+)\](?=[.=: ])/;
const BLANKED = /^([\w.-]+)\[\0\]/;

/**
 * Rebuilds a resource that several contracts and the user all add to, such as springdoc.properties. The user's lines
 * come first, then each owner's `current` part. A line of `existing` is the user's unless it is in a `current` or
 * `former` part. Lists are renumbered: where two parts each have `groups[0].name=…`, the second becomes
 * `groups[1].name=…`.
 */
export function mergeShared(existing: string, former: readonly string[], current: readonly string[]): string {
  const generated = new Set([...former, ...current].flatMap(filledBlocksOf).map(identityOf));
  const users = blocksOf(existing).filter((block) => !generated.has(identityOf(block)));
  while (users.at(-1)?.[0]?.trim() === "") users.pop();

  // If the user has edited one of our list items, theirs replaces ours. Its first line tells which one it is.
  const edited = new Set(users.map(([first]) => first));
  const ours = new Map(current.flatMap(filledBlocksOf).map((block) => [identityOf(block), block]));
  const blocks = [...users, ...[...ours.values()].filter(([first]) => !edited.has(first))];

  const counts = new Map<string, number>();
  const lines = blocks.flatMap((block) => {
    const list = BLANKED.exec(block[0] ?? "")?.[1];
    if (list === undefined) return block;
    const index = counts.get(list) ?? 0;
    counts.set(list, index + 1);
    return block.map((line) => line.replace("\0", String(index)));
  });
  const lineEnd = existing.includes("\r\n") ? "\r\n" : "\n";
  return lines.map((line) => line + lineEnd).join("");
}

const identityOf = (block: Block): string => block.join("\n");
const filledBlocksOf = (text: string): Block[] => blocksOf(text).filter(([first]) => first?.trim());

function blocksOf(text: string): Block[] {
  const blocks: string[][] = [];
  const items = new Map<string, string[]>();
  // A line that ends in a backslash goes on in the next.
  for (const line of text.split(/(?<!\\\r?)\r?\n/)) {
    const key = INDEXED.exec(line)?.[0];
    const item = (key === undefined ? undefined : items.get(key)) ?? [];
    if (item.length === 0) blocks.push(item);
    if (key !== undefined) items.set(key, item);
    item.push(line.replace(INDEXED, "$1[\0]"));
  }
  return blocks;
}
