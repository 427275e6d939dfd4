import { warning } from "../rule.ts";

export const leftOutside = warning("AV650", "A plain document still refers to another file", (address: string) => ({
  message: `\`${address}\` cannot be brought into the document of a version`,
  help: "it is kept as written; publish that file beside the document, or write its content here",
}));

export const idleMarker = warning("AV651", "A marker stands on something that cannot be marked", () => ({
  message: "a marker has no effect here",
  help: "it is left out of each version's document; put `definitions` on the element around it instead",
}));
