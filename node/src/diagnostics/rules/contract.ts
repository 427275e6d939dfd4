import { error, warning } from "../rule.ts";

export const unreadableFile = error("AV001", "A file cannot be read", (reason: string) => ({
  message: `cannot read the file: ${reason}`,
  help: reason.includes("past the limit")
    ? "docs/contracts.md lists the limits; check that this is the right file, or divide the contract"
    : "check the path, and that the file may be read",
}));

export const notText = error("AV002", "A file is not text", (found: string) => ({
  message: `the file is ${found}, not YAML or JSON`,
  help: "name the YAML or JSON file itself; from a code host, download its raw form",
}));

export const legacyEncoding = warning("AV003", "A file is not in UTF-8", (character: string) => ({
  message: `the file is not valid UTF-8; this character was read as "${character}"`,
  help: "what is not UTF-8 was read as Windows-1252; save the file as UTF-8",
}));

export const syntaxError = error("AV004", "A file is not valid YAML or JSON", (format: string, reason: string) => ({
  message: `invalid ${format}: ${reason}`,
  help:
    format === "JSON"
      ? "check the commas, quotes and brackets here and on the line above"
      : "check the indentation here and above, and quote text that holds `: ` or starts with a sign such as `*` or `@`",
}));

export const tabIndentation = error("AV005", "YAML is indented with tabs", () => ({
  message: "this line is indented with a tab, which YAML does not allow",
  help: "indent with spaces",
}));

export const mergeConflict = error("AV006", "A file holds an unresolved merge conflict", () => ({
  message: "the markers of a merge conflict start here",
  help: "resolve the conflict, and remove the `<<<<<<<`, `=======` and `>>>>>>>` lines",
}));

export const duplicateKey = error("AV007", "A key has two different values", (key: string, firstLine: number) => ({
  message: `duplicate key "${key}": it has another value on line ${firstLine}`,
  help: "remove or rename one of the two, or merge them",
}));

export const repeatedKey = warning("AV008", "A key is repeated with the same value", (key: string, line: number) => ({
  message: `duplicate key "${key}": it has the same value on line ${line}`,
  help: "it was read once; remove the repeat",
}));

export const limitExceeded = error("AV009", "The input is past a limit", (excess: string) => ({
  message: `the input is past a limit: ${excess}`,
  help: "docs/contracts.md lists the limits; make this part smaller or flatter, or divide the contract",
}));

export const notOpenApi = error("AV010", "The file is not an OpenAPI document", (reason: string) => ({
  message: `this is not an OpenAPI document: ${reason}`,
  help: "name the contract's main file, which has a line such as `openapi: 3.1.0` at its top level",
}));

export const unsupportedDialect = error("AV011", "The OpenAPI version is not supported", (found: string) => ({
  message: `\`${found}\` is not supported`,
  help: 'write `swagger: "2.0"`, or `openapi:` with 3.0.x, 3.1.x or 3.2.x',
}));

export const brokenReference = error(
  "AV012",
  "A `$ref` leads nowhere",
  (reference: string, reason: string, nearest?: string) => ({
    message: `cannot follow "${reference}": ${reason}`,
    help: nearest === undefined ? "correct the reference, or add what it refers to" : `did you mean "${nearest}"?`,
  }),
);

export const brokenSideReference = warning(
  "AV013",
  "The reference of an example, a link or a discriminator's mapping leads nowhere",
  (reference: string, reason: string, nearest?: string) => ({
    message: `cannot follow "${reference}": ${reason}`,
    help: `the code is generated without it; ${nearest === undefined ? "correct or remove it" : `did you mean "${nearest}"?`}`,
  }),
);

export const misdirectedReference = warning(
  "AV014",
  "A `$ref` leads nowhere, but it is clear what was meant",
  (reference: string, meant: string) => ({
    message: `there is nothing at "${reference}"`,
    help: `it was read as "${meant}"; write that instead`,
  }),
);

export const remoteReference = error("AV015", "A remote `$ref` is not allowed", (url: string) => ({
  message: `the remote reference "${url}" was not fetched: nothing touches the network unless asked`,
  help: "copy the file beside the contract, or allow it with --allow-remote-refs (`allowRemoteRefs` in a build)",
}));

export const referenceLoop = error("AV016", "References or allOf members form a loop", (loop: string) => ({
  message: `this reference leads back to itself: ${loop}`,
  help: "break the loop; a schema may hold itself in a property or in items, but cannot be or extend itself",
}));

export const wrongShape = error(
  "AV017",
  "A part of the document has the wrong shape",
  (key: string, shape: string) => ({
    message: `\`${key}\` must be ${shape}`,
    help: "check the indentation and the dashes beneath it",
  }),
);

export const unquotedReference = error("AV018", "A `$ref` has no text", () => ({
  message: "this `$ref` has no text",
  help: "put the reference in quotes: without them, YAML reads `#` as the start of a comment",
}));

export const shallowContinuation = warning("AV019", "A continued line of YAML is not indented", () => ({
  message: "this line continues quoted text or brackets, but is not indented beyond their key",
  help: "it was read as their continuation, as were others like it; indent it, or close the quote or bracket above",
}));

export const loneMember = warning(
  "AV020",
  "The member of an allOf, oneOf or anyOf is not in a list",
  (key: string) => ({
    message: `\`${key}\` is a map, not a list`,
    help: "it was read as a list of this one schema; put a dash before each member",
  }),
);

export const noBreakSpace = error("AV021", "A no-break space is used in place of a space", () => ({
  message: "this is a no-break space, as in text copied from a web page, and it does not count as a space",
  help: "replace the file's no-break spaces (U+00A0) with ordinary ones",
}));

export const ignoredKey = warning("AV022", "A key is misspelled or misplaced", (key: string, remedy: string) => ({
  message: `\`${key}\` means nothing here, and is ignored`,
  help: remedy,
}));
