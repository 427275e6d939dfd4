import { error, warning } from "../rule.ts";

export const unknownOption = warning("AV400", "An option is unknown", (name: string, near?: string) => ({
  message: `\`${name}\` is not an option and is ignored`,
  help: near ? `did you mean \`${near}\`?` : "remove it; docs/options.md lists every option",
}));

export const wrongValue = error(
  "AV401",
  "An option has a value that it cannot take",
  (name: string, value: unknown, expected: string) => ({
    message: `\`${name}\` cannot be ${JSON.stringify(value)}`,
    help: `give ${expected.startsWith("`") && expected.includes(", ") ? "one of " : ""}${expected}`,
  }),
);

export const notSupported = error(
  "AV402",
  "An option of openapi-generator is not supported",
  (name: string, instead: string) => ({ message: `\`${name}\` is not supported`, help: instead }),
);

export const contradiction = error(
  "AV403",
  "Two options contradict each other",
  (name: string, conflict: string, remedy: string) => ({
    message: `\`${name}\` does not work with ${conflict}`,
    help: remedy,
  }),
);

export const wrongCall = error(
  "AV404",
  "The command line or a plugin's request is malformed",
  (problem: string, remedy: string) => ({ message: problem, help: remedy }),
);

export const noContract = error("AV405", "No contract is named", () => ({
  message: "no contract is named",
  help: "pass `-i CONTRACT`, or set `inputSpec`",
}));

export const unreadableSetting = error(
  "AV406",
  "A file or folder that a setting names cannot be read",
  (name: string, reason: string) => ({
    message: `cannot read \`${name}\`: ${reason}`,
    help: "check the path; a relative one starts from the current folder, or in a build from the project's",
  }),
);

export const configNotAMap = error("AV407", "A config file does not hold a map of settings", () => ({
  message: "a config file must hold a map of settings",
  help: "write one setting on each line, such as `apiPackage: com.example.api`",
}));

export const missingLibrary = warning(
  "AV408",
  "Generated code needs a library that the project lacks",
  (imported: string, dependency: string, avoidance?: string) => ({
    message: `the generated code imports ${imported}, which is not on the compile classpath`,
    help: `add the dependency ${dependency}${avoidance ? `, or set \`${avoidance}\`` : ""}`,
  }),
);

export const internalError = error("AV499", "Spring AV itself failed", (reason: string) => ({
  message: `internal error: ${reason}`,
  help: "this is a bug in Spring AV; run again with SPRING_AV_DEBUG=1 for the details, and report it with the contract",
}));
