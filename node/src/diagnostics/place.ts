/** A file that was read, kept so that an offset can become a line and a column when a diagnostic needs one. */
export interface SourceFile {
  /** Absolute, or a URL for a remote file. */
  readonly path: string;
  /** Its lines end in `\n`. */
  readonly text: string;
}

export interface Place {
  readonly file: SourceFile;
  readonly offset: number;
}

/** Both count from 1. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

const lineStartsByFile = new WeakMap<SourceFile, number[]>();

export function positionOf({ file, offset }: Place): Position {
  let starts = lineStartsByFile.get(file);
  if (!starts) {
    starts = [0];
    lineStartsByFile.set(file, starts);
  }
  // Only as far as is asked: a warning near the top of a large file should not cost a pass over all of it.
  for (let last = starts.at(-1) ?? 0; last <= offset; starts.push(last))
    last = file.text.indexOf("\n", last) + 1 || Infinity;
  let index = 0;
  for (let end = starts.length; end - index > 1;) {
    const middle = (index + end) >>> 1;
    if ((starts[middle] ?? 0) <= offset) index = middle;
    else end = middle;
  }
  return { line: index + 1, column: offset - (starts[index] ?? 0) + 1 };
}
