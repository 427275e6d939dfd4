// Spring reads and writes a model in any media type that the caller's version declares, so only its label changes.
// Text and bytes pass through as they are, so for them another media type is a warning.
import { type Content, type Response, successOf } from "../../api/api.ts";
import { isJson } from "../../api/media-types.ts";
import { successorOfContent } from "../../api/successors.ts";
import { unconvertedMediaType } from "../../diagnostics/rules/bridges.ts";
import { essenceOf, pairContents } from "../../history/compare/pairs.ts";
import { stringLiteral } from "../../java/text.ts";
import type { Handler } from "../apis/handlers.ts";
import { type Exchange, routeOf, versionsOf, type Warning } from "./exchange.ts";
import type { Action, RuleScope } from "./response-bodies.ts";

/** Gives a response the media types that the older version declares for it. */
export function mediaTypeActions(target: Response, response: Response, scope: RuleScope): Action[] {
  const { step, older, newer, errors } = scope;
  const declared = !errors && target === successOf(older.operation) ? older.offered : target.contents;
  const sent = !errors && response === successOf(newer.operation) ? newer.offered : response.contents;
  const unknown = sent.filter((content) => !declared.some((each) => includes(each, content)));
  const [first] = declared;
  const relabelled = unknown.filter(({ before }) => !before || before.value !== undefined);
  if (!first || relabelled.length === 0) return [];

  const allowed = [...declared, ...unknown.filter((each) => !relabelled.includes(each))];
  const named = relabelled.flatMap((content): Action[] => {
    const predecessor = predecessorOfContent(content, target, response);
    if (predecessor) {
      const call = `mediaType(${stringLiteral(content.mediaType)}, ${stringLiteral(predecessor.mediaType)})`;
      return allowed.length > 1 ? [() => call] : [];
    }
    // In a step that skips versions, a marker may name a media type that only a skipped one has.
    const isSettled =
      content.before !== undefined || (step.skipped.length > 0 && declared.some(({ becomes }) => becomes));
    if (!isSettled && isOpaque(content) && !(isJson(content.mediaType) && isJson(first.mediaType))) {
      const what = `the response ${response.status} of ${routeOf(newer.operation)} may be ${content.mediaType}, where v${versionsOf(step).older} declares ${first.mediaType}`;
      scope.warnings.push((hook) => {
        step.older.diagnostics.report(
          unconvertedMediaType,
          placeOf(content, response),
          what,
          `before: ${first.mediaType}`,
          hook,
        );
      });
    }
    return [];
  });
  return [...named, () => `mediaTypes(${allowed.map(({ mediaType }) => stringLiteral(mediaType)).join(", ")})`];
}

/** The older response's content that a newer one's stands for, by its `before`, a `becomes` or its media type. */
export function predecessorOfContent(content: Content, target: Response, response: Response): Content | undefined {
  const wanted = content.before?.value;
  return (
    pairContents(target.contents, response.contents).find(({ before, after }) => before && after === content)?.before ??
    target.contents.find(({ mediaType }) => wanted !== undefined && essenceOf(mediaType) === essenceOf(wanted))
  );
}

/** Warns where old clients send text or bytes in a media type that the newer version does not take. */
export function requestMediaTypeWarnings({ step, older, newer }: Exchange): Warning[] {
  const [taken] = newer.accepted;
  const { body } = older.operation;
  if (!taken || !body) return [];
  return older.accepted
    .filter(
      (content) => isOpaque(content) && !content.becomes && !newer.accepted.some((each) => includes(each, content)),
    )
    .filter(({ mediaType }) => !(isJson(mediaType) && isJson(taken.mediaType)))
    .map((content) => (hook) => {
      const what = `the body of ${routeOf(older.operation)} may be ${content.mediaType}, where v${versionsOf(step).newer} takes ${taken.mediaType}`;
      step.older.diagnostics.report(
        unconvertedMediaType,
        placeOf(content, body),
        what,
        `becomes: ${taken.mediaType}`,
        hook,
      );
    });
}

/** How well a newer method of an operation suits an older one. What it takes counts before what it gives. */
export function mediaTypeMatch(older: Handler, newer: Handler): number {
  const successors = (contents: readonly Content[], among: readonly Content[]): string[] =>
    contents.flatMap((content) => successorOfContent(content, among)?.mediaType ?? []);
  const takes = [...older.consumes, ...successors(older.accepted, newer.operation.body?.contents ?? [])];
  const gives = [
    ...older.produces.slice(0, 1),
    ...successors(older.offered, successOf(newer.operation)?.contents ?? []),
  ];
  const shares = (a: readonly string[], b: readonly string[]): number => Number(a.some((each) => b.includes(each)));
  return 2 * shares(takes, newer.consumes) + shares(gives, newer.produces);
}

function includes(range: Content, { mediaType }: Content): boolean {
  if (range.mediaType === mediaType) return true;
  const [wide, narrow] = [essenceOf(range.mediaType), essenceOf(mediaType)];
  return wide === narrow || wide === "*/*" || (wide.endsWith("/*") && narrow.startsWith(wide.slice(0, -1)));
}

function isOpaque({ payload }: Content): boolean {
  return payload.kind === "value" ? /^(string|binary)$/.test(payload.schema.type.kind) : payload.kind === "unspecified";
}

/** A media type has no place of its own. */
function placeOf({ payload }: Content, holder: Pick<Response, "place">): Response["place"] {
  return payload.kind === "value" && payload.schema.alias === undefined ? payload.schema.place : holder.place;
}
