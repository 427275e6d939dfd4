import type { Api, Content, Operation, Parameter, Response } from "../../../api/api.ts";
import { objectOf, successorInBody } from "../../../api/successors.ts";
import { allPropertiesOf, type Property } from "../../../api/types.ts";
import type { Direction } from "../../compare/change.ts";
import { describe } from "../../compare/kinds.ts";
import { methodAndPath } from "../../compare/operations.ts";
import { type Pair, pairContents, pairOperations, pairParameters, pairResponses } from "../../compare/pairs.ts";
import { looseName, type Proposal, uniqueMatches, unpaired } from "./proposal.ts";
import type { SchemaProposals } from "./schema-proposals.ts";

/** Proposes keys for the operations of two neighbouring versions, and hands their schemas to `schemas`. */
export class OperationProposals {
  constructor(
    private readonly older: Api,
    private readonly newer: Api,
    private readonly schemas: SchemaProposals,
    private readonly found: Proposal[],
  ) {}

  run(): void {
    const pairs = pairOperations(this.older.operations, this.newer.operations);
    const [ended, added] = unpaired(pairs);
    const clues: [isSure: boolean, (operation: Operation) => string | undefined][] = [
      [true, ({ method, path }) => `${method} ${path.split("/").map(looseName).join("/")}`],
      [true, ({ method, id }) => id && `${method} ${looseName(id)}`],
      [false, ({ method, summary }) => summary && `${method} ${summary}`],
      [false, signatureOf],
    ];
    for (const [isSure, clueOf] of clues) {
      for (const [old, now] of uniqueMatches(ended, added, clueOf, clueOf))
        this.#becomes(old, now.id ?? methodAndPath(now), isSure, methodAndPath(old), methodAndPath(now));
    }
    for (const { before, after } of pairs) if (before && after) this.#operation(before, after);
  }

  #becomes(
    { place }: Pick<Parameter, "place">,
    value: Proposal["value"],
    isSure: boolean,
    old: string,
    now: string,
  ): void {
    const reason = `${old} may have become ${now} in version ${this.newer.version.name}`;
    this.found.push({ place, key: "becomes", value, isSure, reason });
  }

  #operation(before: Operation, after: Operation): void {
    const parameters = pairParameters(before.parameters, after.parameters, "written", {
      before: before.path,
      after: after.path,
    });
    this.#parameters(parameters, "request");
    this.#intoBody(before, after, parameters);
    this.#contents(before.body?.contents ?? [], after.body?.contents ?? [], "request");

    const responses = pairResponses(before, after);
    const classOf = ({ status }: Response): string => status.charAt(0);
    for (const [old, now] of uniqueMatches(...unpaired(responses), classOf, classOf))
      this.#becomes(old, now.status, false, `response ${old.status} of ${methodAndPath(before)}`, now.status);
    for (const { before: old, after: now } of responses) {
      if (!old || !now) continue;
      this.#parameters(pairParameters(old.headers, now.headers), "response");
      this.#contents(old.contents, now.contents, "response");
    }
  }

  /** Serves form fields and response headers too. */
  #parameters(pairs: readonly Pair<Parameter>[], direction: Direction): void {
    const [ended, added] = unpaired(pairs);
    const byName = ({ name, schema }: Parameter): string => `${looseName(name)} ${describe(schema)}`;
    const byType = ({ schema }: Parameter): string => describe(schema);
    // `suggestRenames` guesses by the type for the parameters of a request.
    for (const clueOf of direction === "response" ? [byName, byType] : [byName]) {
      for (const [old, now] of uniqueMatches(ended, added, clueOf, clueOf)) {
        const isInPlace = old.location === now.location;
        const steps = isInPlace ? [now.name] : [now.location, now.name];
        const what = direction === "response" ? "header" : `${old.location} parameter`;
        this.#becomes(
          old,
          steps,
          isInPlace && clueOf === byName,
          `the ${what} \`${old.name}\``,
          `\`${steps.join(".")}\``,
        );
      }
    }
    for (const { before, after } of pairs)
      if (before && after) this.schemas.add(before.schema, after.schema, direction);
  }

  #intoBody(before: Operation, after: Operation, parameters: readonly Pair<Parameter>[]): void {
    const propertiesOf = ({ body }: Operation): readonly Property[] => {
      const payload = body?.contents[0]?.payload;
      const model = payload?.kind === "value" ? objectOf(payload.schema) : undefined;
      return model ? allPropertiesOf(model) : [];
    };
    const known = new Set(propertiesOf(before).map(({ name }) => name));
    const added = propertiesOf(after).filter(({ name, schema }) => !known.has(name) && !schema.readOnly);
    const clueOf = ({ name, schema }: Parameter | Property): string => `${looseName(name)} ${describe(schema)}`;
    for (const [old, now] of uniqueMatches(unpaired(parameters)[0], added, clueOf, clueOf)) {
      this.#becomes(
        old,
        ["body", now.name],
        true,
        `the ${old.location} parameter \`${old.name}\``,
        "a property of the body",
      );
      this.schemas.supplied.add(now);
    }
    for (const parameter of before.parameters) {
      const [property] = successorInBody(parameter, after) ?? [];
      if (property) this.schemas.supplied.add(property);
    }
  }

  #contents(before: readonly Content[], after: readonly Content[], direction: Direction): void {
    const pairs = pairContents(before, after);
    const syntaxOf = ({ mediaType }: Content): string | undefined => /[/+](json|xml)\b/.exec(mediaType)?.[1];
    for (const [old, now] of uniqueMatches(...unpaired(pairs), syntaxOf, syntaxOf)) {
      // A media type has no place of its own, so its key is only ever suggested, at its schema.
      if (old.payload.kind === "value")
        this.#becomes(old.payload.schema, now.mediaType, false, `the media type ${old.mediaType}`, now.mediaType);
    }
    for (const pair of pairs) {
      const [old, now] = [pair.before?.payload, pair.after?.payload];
      if (old?.kind === "value" && now?.kind === "value") this.schemas.add(old.schema, now.schema, direction);
      if (old?.kind === "form" && now?.kind === "form")
        this.#parameters(pairParameters(old.fields, now.fields), direction);
    }
  }
}

/** The method and the named schemas of the bodies. Nothing if no body has a name. */
function signatureOf({ method, body, responses }: Operation): string | undefined {
  const contents = [
    ...(body?.contents ?? []),
    ...responses.flatMap((it) => (it.status.startsWith("2") ? it.contents : [])),
  ];
  const names = contents.flatMap(({ payload }) => (payload.kind === "value" ? describe(payload.schema) : []));
  return names.some((name) => /[A-Z]/.test(name)) ? `${method} ${names.join()}` : undefined;
}
