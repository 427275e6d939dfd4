const SETS = ["required", "parameters", "enum"];
const DATA = ["example", "default", "const", "value"];

/** A document with its keys, `required`, `parameters` and `enum` sorted. It shares no code with the engine. */
export function inAnyOrder(value, key = "", isData = false) {
  if (typeof value !== "object" || value === null) return value;
  const byText = (a, b) => (JSON.stringify(a) < JSON.stringify(b) ? -1 : 1);
  if (Array.isArray(value)) {
    const items = value.map((item) => inAnyOrder(item, "", isData));
    return SETS.includes(key) && !isData ? items.sort(byText) : items;
  }
  const holdsNames = ["properties", "responses"].includes(key);
  const field = (name) => [name, inAnyOrder(value[name], name, isData || (DATA.includes(name) && !holdsNames))];
  return Object.fromEntries(Object.keys(value).sort().map(field));
}
