import { AREAS, CATALOGUE } from "../src/diagnostics/catalogue.ts";
import { CONDITIONS, NO_EFFECT, NOT_SUPPORTED, PLUGIN_SETTINGS } from "../src/options/other-table.ts";
import { ALIASES, SELECTIONS } from "../src/options/settings.ts";
import { OPTION_GROUPS } from "../src/options/table.ts";

const code = (text: string): string => `\`${text}\``;
const codes = (names: readonly string[]): string => names.map(code).join(", ");
const sentence = (text: string): string => `${text.charAt(0).toUpperCase()}${text.slice(1)}.`;

/** Unpadded, so that a new row changes one line. */
function table(head: string[], rows: string[][]): string {
  const line = (cells: string[]): string => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
  return [head, head.map(() => "---"), ...rows].map(line).join("\n");
}

function page(source: string, ...blocks: string[]): string {
  return `<!-- Made by \`npm run docs\` from ${source}. -->\n\n${blocks.join("\n\n")}\n`;
}

const shownDefault = (value: unknown): string =>
  typeof value === "boolean" || (typeof value === "string" && value !== "") ? code(String(value)) : "";

const options = page(
  "node/src/options/",
  "# Options",
  `Options have the names of openapi-generator's \`spring\` generator, and the defaults of its release 7.0.1. With
\`versionLayout=plain\`, called the plain layout below, they follow [release 7.27.0](from-openapi-generator.md).

Each option [works](#options-that-work), [has no effect](#options-without-effect) or
[is not supported](#options-that-are-not-supported). An unknown name gets a warning that suggests the nearest known one.`,
  "## Where options go",
  `You can set any option in any of these places. If it is set in several, the one lowest in this list wins, except that
the entries of mappings are merged. An empty value leaves an option unset.

1. A YAML or JSON config file (\`-c\`, Maven's \`configurationFile\`, Gradle's \`configFile\`).
2. A flag or a plugin setting of its own, such as \`--api-package\` or \`<apiPackage>\`.
3. \`globalProperties\` (\`--global-property\`), or under its old names \`environmentVariables\` and \`systemProperties\`.
4. \`additionalProperties\` (\`-p\`, \`--additional-properties\`).
5. \`configOptions\`.

A relative path starts from the current folder, or in Maven and Gradle from the project's folder. That also holds for a
path in a config file.

\`\`\`yaml
inputSpec: api/openapi.yaml
outputDir: generated
additionalProperties:
  useSpringBoot3: true
  interfaceOnly: true
typeMappings:
  OffsetDateTime: java.time.Instant
\`\`\``,
  "## Options that work",
  ...Object.entries(OPTION_GROUPS).flatMap(([heading, group]) => [
    `### ${heading}`,
    table(
      ["Option", "Value", "Default", "Effect"],
      Object.entries(group).map(([name, each]) => [
        code(name),
        each.kind.expected,
        shownDefault(each.default),
        each.about,
      ]),
    ),
  ]),
  "### In the Maven plugin",
  table(
    ["Setting", "Effect"],
    PLUGIN_SETTINGS.map(({ names, note }) => [codes(names), note]),
  ),
  "### Other spellings",
  table(
    ["Spelling", "Means"],
    [
      ...Array.from(ALIASES, ([alias, name]) => [code(alias), code(name)]),
      [code("validateSpec"), "the opposite of `skipValidateSpec`"],
      ...SELECTIONS.map(({ spellings, toggle, list }) => [codes(spellings), `${code(toggle)} and ${code(list)}`]),
    ],
  ),
  "As in openapi-generator, the last three rows also turn off what you do not name: `models` alone generates no APIs and no supporting files.",
  "## Options without effect",
  table(
    ["Option", "Why"],
    NO_EFFECT.map(({ names, note }) => [codes(names), note]),
  ),
  "## Options that are not supported",
  "Setting one is an error only if it would have changed the code. So an empty value is accepted, as is the value in the second column. An option with a condition in the third column is accepted for every other contract.",
  table(
    ["Option", "Accepted value", "An error only if", "Instead"],
    NOT_SUPPORTED.map(({ names, harmless, condition, note }) => [
      codes(names),
      codes(harmless),
      condition ? CONDITIONS[condition] : "",
      sentence(note),
    ]),
  ),
);

const diagnostics = page(
  "node/src/diagnostics/rules/",
  "# Diagnostics",
  `A diagnostic names its file, line and column where it has them, and comes with a remedy:

\`\`\`
config.yaml:3:1: warning AV400: \`usetags\` is not an option and is ignored
  help: did you mean \`useTags\`?
\`\`\`

Codes are stable. An error stops the run and leaves the output as it was. A warning does so only with \`--strict\`.`,
  ...AREAS.flatMap((area, digit) => {
    const rules = CATALOGUE.filter((rule) => rule.code.startsWith(`AV${digit}`));
    const rows = rules.map((rule) => [
      rule.code,
      rule.exemptFromStrict ? "warning, even with `--strict` (except in the plain layout)" : rule.severity,
      rule.summary,
    ]);
    return rows.length === 0 ? [] : [`## ${area}`, table(["Code", "Severity", "Meaning"], rows)];
  }),
);

export const PAGES = { "options.md": options, "diagnostics.md": diagnostics };
