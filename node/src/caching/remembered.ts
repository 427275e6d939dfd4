/** For a pure function of a text: every version, and many a model, asks about the same texts again. */
export function remembered<Result>(convert: (text: string) => Result): (text: string) => Result {
  const known = new Map<string, Result>();
  return (text) => {
    let result = known.get(text);
    if (result === undefined) known.set(text, (result = convert(text)));
    return result;
  };
}
