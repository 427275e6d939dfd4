import { error, warning } from "../rule.ts";

export const usersFile = error(
  "AV500",
  "A file that you wrote or edited would have to change",
  (fate: "replaced" | "removed", edited: boolean) => ({
    message: `this file would be ${fate}, but ${edited ? "it was edited after it was generated" : "we did not write it"}`,
    help: "to keep it, list it in .openapi-generator-ignore; to give it up, pass `--force` (in a build, set `force`)",
  }),
);

export const ownersClash = error(
  "AV501",
  "Two contracts write different text to one file",
  (owner: string, other: string, otherManifest: string) => ({
    message: `\`${owner}\` and \`${other}\` both generate this file, with different content`,
    help: `give each its own packages or output folder; if \`${other}\` is gone, delete ${otherManifest}`,
  }),
);

export const leavesOutput = error("AV502", "A path leads out of the output folder", (how: string) => ({
  message: `${how} leads out of the output folder`,
  help: "nothing is written or removed outside it; make the real folder the output, or remove the link",
}));

export const damagedManifest = warning("AV503", "A manifest is damaged", (reason: string) => ({
  message: `this manifest is damaged: ${reason}`,
  help: "no file is removed on its word, and its owner's next run writes it anew; delete left-over files by hand",
}));

export const newerManifest = error("AV504", "A manifest is from a newer release", (format: number) => ({
  message: `this manifest has format ${format}, so a newer release of Spring AV wrote it`,
  help: "upgrade Spring AV, or pass `--force` (in a build, set `force`) to generate without it",
}));

export const cannotWrite = error("AV505", "The output cannot be written", (reason: string) => ({
  message: `cannot write the output: ${reason}`,
  help: "check the folder's permissions and the free space, then run again",
}));

export const inTheWay = error("AV506", "A file stands where a folder must be, or the reverse", (needed: string) => ({
  message: `a ${needed} must go here, but something else is in its place`,
  help: "move it away, or choose another package or output folder",
}));

export const samePath = error("AV507", "Two generated files have one path", (other: string) => ({
  message: `this file and ${other} would be one file on a disk that ignores case`,
  help: "rename one with `modelNameMappings`, or give APIs and models different packages",
}));
