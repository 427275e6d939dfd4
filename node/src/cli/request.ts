import type { Call } from "../run/run.ts";
import { UsageError } from "./command.ts";

const PROTOCOL = 1;
const COMMANDS = ["generate", "check", "inputs", "roots", "options"] as const;
const HOSTS = ["maven", "gradle", "openapi-generator"] as const;

export interface Request {
  readonly command: (typeof COMMANDS)[number];
  readonly call: Call;
}

export function parseRequest(text: string): Request {
  const json = parseJson(text);
  if (!isRecord(json)) throw malformed("it is not a JSON object");
  const field = <Value>(key: string, isRight: (value: unknown) => value is Value): Value => {
    const value = json[key] ?? undefined;
    if (isRight(value)) return value;
    throw malformed(value === undefined ? `it has no \`${key}\`` : `\`${key}\` cannot be ${JSON.stringify(value)}`);
  };
  field("protocol", oneOf([PROTOCOL]));
  return {
    command: field("command", oneOf(COMMANDS)),
    call: {
      settings: field("settings", isRecord),
      host: field("host", oneOf([...HOSTS, undefined])),
      baseDir: field("baseDir", (value) => value === undefined || isText(value)),
      owner: field("owner", (value) => value === undefined || isText(value)),
      classpath: field("classpath", (value) => value === undefined || isTexts(value)),
    },
  };
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function malformed(reason: string): UsageError {
  return new UsageError(
    `the request is malformed: ${reason}`,
    `this engine speaks protocol ${PROTOCOL}; use the plugin of the same release`,
  );
}

const isText = (value: unknown): value is string => typeof value === "string";
const isTexts = (value: unknown): value is string[] => Array.isArray(value) && value.every(isText);
const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);
const oneOf =
  <Value>(values: readonly Value[]) =>
  (value: unknown): value is Value =>
    values.includes(value as Value);
