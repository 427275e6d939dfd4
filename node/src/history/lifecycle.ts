import type { Api } from "../api/api.ts";
import { isRetiring } from "../versions/retirement.ts";
import type { Retirement, Version } from "../versions/snapshot.ts";
import { dayOf } from "./days.ts";

export const PREVIEW_NOTICE = "is a preview: it may change, or be withdrawn, without notice";

/** The fields of the extension `x-av-lifecycle`, for a version or an operation. Empty if there is nothing to say. */
export function lifecycleFieldsOf(subject: Retirement & Pick<Version, "preview">): [string, string | true][] {
  const { preview, deprecated, sunset, link } = subject;
  if (!preview && !deprecated && !sunset && !link) return [];
  const fields = { preview, deprecated: deprecated && dayOf(deprecated), sunset: sunset && dayOf(sunset), link };
  return Object.entries(fields).flatMap(([key, value]): [string, string | true][] => (value ? [[key, value]] : []));
}

/** The operations and webhooks that have dates of their own. */
export function retiringOperationsOf({ operations, outgoing }: Api): (Retirement & { method: string; path: string })[] {
  return [...operations, ...outgoing].flatMap(({ method, path, retirement }) =>
    retirement && isRetiring(retirement) ? { method, path, ...retirement } : [],
  );
}
