import type { Api } from "../api/api.ts";
import { allPropertiesOf, enumValuesOf, innermostOf, type Property } from "../api/types.ts";
import { child, itemsOf, textOf } from "../contract/node.ts";
import type { Diagnostics } from "../diagnostics/diagnostics.ts";
import { notSupported } from "../diagnostics/rules/options.ts";
import { pairsOf } from "../options/kinds.ts";
import type { Options } from "../options/options.ts";
import type { Condition } from "../options/other-table.ts";
import type { Snapshot } from "../versions/snapshot.ts";

interface Subject {
  readonly api: Api;
  readonly snapshot: Snapshot | undefined;
  readonly options: Options;
  /** The setting's own. */
  readonly value: unknown;
}

const propertiesOf = ({ models }: Api): Property[] =>
  models.flatMap((model) => (model.kind === "object" ? allPropertiesOf(model) : []));

const namesOf = (api: Api): string[] =>
  [...propertiesOf(api), ...api.operations.flatMap(({ parameters }) => parameters)].map(({ name }) => name);

const keysOf = (value: unknown): string[] => (pairsOf(value) ?? []).map(([key]) => key);

const HOLDS: Readonly<Record<Condition, (subject: Subject) => boolean>> = {
  dollarName: ({ api }) => namesOf(api).some((name) => name.startsWith("$")),
  mappedName: ({ api, value }) => {
    const keys = keysOf(value).map((key) => key.toLowerCase());
    return namesOf(api).some((name) => keys.includes(name.toLowerCase()));
  },
  collection: ({ api }) => propertiesOf(api).some(({ schema }) => innermostOf(schema) !== schema),
  enumeration: ({ api }) =>
    api.models.some(({ kind }) => kind === "enum") ||
    propertiesOf(api).some(({ schema }) => enumValuesOf(innermostOf(schema))),
  implementing: ({ api }) => api.models.some(({ extensions }) => extensions.has("x-implements")),
  pageable: ({ api }) =>
    api.operations.some(({ extensions }) => textOf(extensions.get("x-spring-paginated")) === "true"),
  pageParameters: ({ api }) =>
    api.operations.some(
      ({ parameters, extensions }) =>
        !extensions.has("x-spring-paginated") &&
        ["page", "size"].every((wanted) => parameters.some(({ name }) => name === wanted)),
    ),
  pageSchema: ({ api }) =>
    propertiesOf(api).some(({ name, schema }) => name === "content" && schema.type.kind === "list"),
  scopes: ({ api }) =>
    api.operations.some(({ security }) => security.some((each) => [...each.values()].some(({ length }) => length > 0))),
  serverVariable: ({ snapshot, value }) => {
    const variables = child(itemsOf(child(snapshot?.root, "servers"))[0], "variables");
    return keysOf(value).some((key) => child(variables, key));
  },
  remoteFile: ({ options }) => options.allowRemoteRefs || /^https?:/i.test(options.inputSpec ?? ""),
  httpInterface: ({ options }) => options.library === "spring-http-interface",
  postProcessor: () => Boolean(process.env.JAVA_POST_PROCESS_FILE),
};

/** Refuses each setting that we do not support and that would have changed the code for this contract. */
export function reportUnsupportedOptions(
  apis: readonly Api[],
  snapshots: readonly Snapshot[],
  options: Options,
  diagnostics: Diagnostics,
): void {
  for (const { name, value, where, note, condition } of options.unsupported) {
    const matters = apis.some((api, index) => HOLDS[condition]({ api, snapshot: snapshots[index], options, value }));
    if (matters) diagnostics.report(notSupported, where, name, note);
  }
}
