import { error, warning } from "../rule.ts";

export const leftOutside = warning("AV650", "A plain document still refers to another file", (address: string) => ({
  message: `\`${address}\` cannot be brought into the document of a version`,
  help: "it is kept as written; publish that file beside the document, or write its content here",
}));

export const idleMarker = warning("AV651", "A marker is on something that cannot be marked", () => ({
  message: "a marker has no effect here",
  help: "it is left out of each version's document; put `definitions` on the element around it instead",
}));

export const overInput = error("AV652", "The output would replace an input", () => ({
  message: "this file is an input, and would be replaced by the output",
  help: "choose another output with `-o`",
}));

export const existingOutput = error("AV653", "The merged contract would replace a file", () => ({
  message: "this file exists, and the merged contract is different",
  help: "choose another output with `-o`, or pass `--force` to replace it",
}));

export const markedInput = error("AV660", "A document to merge has markers", () => ({
  message: "`merge` takes plain documents, and this one has a marker",
  help: "run `spring-av split` on it, and merge the documents of its versions with the others",
}));

export const mixedDialects = error("AV661", "Swagger 2.0 is merged with OpenAPI 3", (swaggerVersion: string) => ({
  message: `this is OpenAPI 3, but the document of version ${swaggerVersion} is Swagger 2.0`,
  help: "convert the Swagger 2.0 documents to OpenAPI 3 first",
}));

export const cannotMerge = error("AV662", "Markers cannot express a difference", (reason: string | undefined) => ({
  message: `markers cannot express how this differs between the versions${reason === undefined ? "" : `: ${reason}`}`,
  help: "nothing was written; make it the same in all documents, merge, and mark the difference by hand",
}));

export const unreadableMerge = error("AV663", "The merged contract could not be read back", (reason: string) => ({
  message: `the merged contract could not be read back: ${reason}`,
  help: "nothing was written; JSON has higher limits than YAML, and fewer versions make a smaller file",
}));

export const likelyRename = warning(
  "AV664",
  "Something may have been renamed",
  (what: "property" | "parameter" | "path", before: string, after: string, version: string) => ({
    message: `the ${what} \`${before}\` may have been renamed to \`${after}\` in version ${version}`,
    help:
      what === "path"
        ? `they are merged as two; if they are one, keep \`${before}\` alone, and give its parameter \`renamed\``
        : `they are merged as two; if they are one, keep \`${before}\` alone, and replace its \`to\` with \`renamed: { ${JSON.stringify(version)}: ${after} }\`, or add \`becomes: ${after}\` to its marker`,
  }),
);

export const versionInPaths = warning(
  "AV665",
  "`merge` cannot remove the version from a document's paths",
  (path: string) => ({
    message: `${path} holds the version, so no other version can share it`,
    help: "paths are merged as written, and routes add the version again; move it to the end of the server's URL first",
  }),
);

export const changedRoute = warning(
  "AV666",
  "`merge` changes the URL of a path",
  (path: string, route: string, others: number) => ({
    message: `${path} will be served at ${route}${others > 0 ? `, and ${others} more change likewise` : ""}`,
    help: "each URL gets the version's name as its prefix, so name the version as your paths spell it (`1=FILE` for /v1); serve a path that has no version from a controller of your own",
  }),
);

export const suggestedKey = warning(
  "AV667",
  "A merged contract may need `becomes`, `before` or `fallback`",
  (reason: string, key: string, needsValue: boolean) => ({
    message: reason,
    help: needsValue
      ? `for the bridges, choose a value and add \`${key}\` to its marker`
      : `if that suits the bridges, add \`${key}\` to its marker`,
  }),
);

export const versionInSomeServers = warning(
  "AV668",
  "Only some of the merged documents have the version in their URLs",
  (versioned: string, unversioned: string) => ({
    message: `the server's URL ends in version ${versioned}, which path routing would add a second time. It is kept, because the URLs of version ${unversioned} have no version`,
    help: `end the server's URL of version ${unversioned} in /v${unversioned} and merge again; then set defaultVersion=${unversioned}, which serves that version without the prefix`,
  }),
);
