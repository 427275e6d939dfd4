import { createHash } from "node:crypto";
import Mustache from "mustache";
import type { Api } from "../../api/api.ts";
import { overviewOf } from "./overview.ts";
import { pack } from "./packing.ts";
import script from "./page/main.ts?page";
import styles from "./page/styles.css?page";
import template from "./report.mustache";

/** Tells an earlier report, which may be replaced, from a file of the user's. */
export const SIGNATURE = '<meta name="generator" content="Spring AV report">';

/** The same contract always gives the same page: what depends on today's date is worked out when it is opened. */
export function reportHtml(apis: readonly Api[]): string {
  const overview = overviewOf(apis);
  return Mustache.render(
    template,
    {
      signature: SIGNATURE,
      title: `${overview.title || "API"}: versions`,
      // Without a `<`, no contract text can end the element that holds it.
      data: JSON.stringify(pack(overview, apis)).replaceAll("<", "\\u003c"),
      styles,
      stylesDigest: digestOf(styles),
      script,
      scriptDigest: digestOf(script),
    },
    undefined,
    { escape: (text: string) => text.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`) },
  );
}

const digestOf = (text: string): string => `sha256-${createHash("sha256").update(text).digest("base64")}`;
