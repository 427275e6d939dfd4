// A response header is text to a bridge: it can get its older name, and the older values of its enum.
import type { Parameter, Response } from "../../api/api.ts";
import { acceptsLoss, counterpartOf, enumValueIn } from "../../api/successors.ts";
import { enumValuesOf, innermostOf } from "../../api/types.ts";
import { lostHeader } from "../../diagnostics/rules/bridges.ts";
import { pairParameters } from "../../history/compare/pairs.ts";
import { stringLiteral } from "../../java/text.ts";
import { routeOf, type Unconverted, versionsOf, warnOfUnconverted } from "./exchange.ts";
import { lastOfHeader, withTrails } from "./trails.ts";
import type { Action, RuleScope } from "./response-bodies.ts";

export function headerActions(target: Response, response: Response, scope: RuleScope): Action[] {
  if (target.headers.length === 0) return [];
  const { step, older, errors, laterHeaders } = scope;
  const lastOf = (header: Parameter): Parameter => lastOfHeader(header, target, response, scope);
  const pairs = withTrails(pairParameters(target.headers, response.headers), lastOf);
  return pairs.flatMap(({ before, after }): Action[] => {
    if (!before) return [];
    const what = `the header ${before.name} of the response ${target.status} of ${routeOf(older.operation)}`;
    const name = `${target.status} ${before.name}`;
    if (after) {
      const actions = [...renaming(before, after, target), ...valueReplacement(before, after, { name, what }, scope)];
      if (actions.length === 0 || errors || older.context.options.useResponseEntity) return actions;
      warnOfUnconverted(
        { name, what: `${what} has changed, and there is no ResponseEntity to change it in` },
        before.place,
        scope,
      );
    } else if (!laterHeaders.has(before.name.toLowerCase())) {
      // A header that a later version has again passes through the version that excludes it.
      const successor = pairs.find((pair) => !pair.before)?.after?.name ?? "Other-Header";
      scope.warnings.push((hook) => {
        if (!acceptsLoss(lastOf(before)))
          step.older.diagnostics.report(lostHeader, before.place, what, versionsOf(step), successor, hook);
      });
    }
    return [];
  });
}

function renaming(older: Parameter, newer: Parameter, target: Response): Action[] {
  const isNewerName = ({ name }: Parameter): boolean => name.toLowerCase() === newer.name.toLowerCase();
  if (isNewerName(older)) return [];
  const call = target.headers.some(isNewerName) ? "copyHeader" : "renameHeader";
  return [
    Object.assign(() => `${call}(${stringLiteral(newer.name)}, ${stringLiteral(older.name)})`, { readsHeader: true }),
  ];
}

function valueReplacement(older: Parameter, newer: Parameter, { name, what }: Unconverted, scope: RuleScope): Action[] {
  const [from, to] = [innermostOf(newer.schema), innermostOf(older.schema)];
  if (!enumValuesOf(to)) return [];
  const replacements = (enumValuesOf(from) ?? []).flatMap((value) => {
    if (enumValueIn(to, value.text)) return [];
    const counterpart = counterpartOf(value, from, to, "down");
    const isLeftOut = counterpart !== undefined && counterpart.value === undefined;
    if (!counterpart || (isLeftOut && older.required && older.schema.type.kind !== "list")) {
      warnOfUnconverted(
        {
          name: `${name} ${value.text}`,
          what: `${what} may now be ${value.text}, and no \`before\` or \`fallback\` gives a value for that`,
        },
        newer.place,
        scope,
      );
      return [];
    }
    return [stringLiteral(value.text), counterpart.value ? stringLiteral(counterpart.value.text) : "null"];
  });
  if (replacements.length === 0) return [];
  const call = older.schema.type.kind === "list" ? "headerItems" : "headerValues";
  const values = [stringLiteral(older.name), ...replacements].join(", ");
  return [Object.assign(() => `${call}(${values})`, { readsHeader: true })];
}
