import type { OrderedPart } from "../../api/api.ts";
import type { Imports } from "../../java/imports.ts";
import { enclosed } from "../../java/layout.ts";
import { stringLiteral } from "../../java/text.ts";
import type { SupportContext } from "../context/context.ts";
import type { BodyFormat } from "../context/needs.ts";
import { type SupportClassPlan, when } from "../files/support-class.ts";

/** The first that covers a body serves it. */
const FORMATS: readonly BodyFormat[] = ["SequenceFormat", "PartsFormat", "TextFormat"];

/** The formats of bodies that Spring lacks, and what offers them to a server or a client. */
export function bodyFormatClasses({ needs, options }: SupportContext): SupportClassPlan[] {
  const { bodyFormats, events, partLayouts } = needs;
  const feign = options.library === "spring-cloud";
  const formats = FORMATS.filter((each) => bodyFormats.has(each));
  const eventsView = (imports: Imports): object => ({
    hasEvents: events.size > 0,
    events: [...events.values()].flatMap(({ type, hasJson }) =>
      enclosed("EVENTS.put(", [`${imports.name(type)}.class`, String(hasJson)], ");", 4),
    ),
  });
  const layoutsView = (imports: Imports): object => ({
    layouts: [...partLayouts.values()].flatMap(({ type, parts }) =>
      enclosed("layOut(", [`${imports.name(type)}.class`, ...parts.map(slotOf)], ");", 4),
    ),
  });
  return [
    {
      name: "BodyFormat",
      template: "body-format",
      view: { formats: formats.map((each) => `new ${each}(json)`).join(", ") },
    },
    ...when(bodyFormats.has("TextFormat"), { name: "TextFormat", template: "text-format" }),
    ...when(
      bodyFormats.has("SequenceFormat"),
      { name: "SequenceFormat", template: "sequence-format" },
      { name: "ServerEvents", template: "server-events", viewWith: eventsView },
    ),
    ...when(bodyFormats.has("PartsFormat"), { name: "PartsFormat", template: "parts-format", viewWith: layoutsView }),
    ...when(bodyFormats.has("PartsFormat") || feign, { name: "Multipart", template: "multipart" }),
    ...when(!options.reactive && !feign, { name: "BodyConverter", template: "body-converter" }),
    ...when(
      options.reactive,
      { name: "BodyReader", template: "body-reader" },
      { name: "BodyWriter", template: "body-writer" },
    ),
  ];
}

function slotOf({ property, form, mediaType, repeated }: OrderedPart): string {
  // A range allows many types, and the model does not say which it holds.
  const concrete = mediaType.includes("*") ? (form === "text" ? "text/plain" : "application/octet-stream") : mediaType;
  const contentType = form === "text" && !/charset/i.test(concrete) ? `${concrete};charset=UTF-8` : concrete;
  return `new Slot(${stringLiteral(property)}, Kind.${form.toUpperCase()}, ${stringLiteral(contentType)}, ${repeated})`;
}
