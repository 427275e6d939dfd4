import bodyConverter from "./body-converter.mustache";
import bodyFormat from "./body-format.mustache";
import bodyReader from "./body-reader.mustache";
import bodyWriter from "./body-writer.mustache";
import contractEncoding from "./contract-encoding.mustache";
import multipart from "./multipart.mustache";
import orderedPartsResolver from "./ordered-parts-resolver.mustache";
import partsFormat from "./parts-format.mustache";
import sequenceFormat from "./sequence-format.mustache";
import serverBodyCodecs from "./server-body-codecs.mustache";
import serverBodyConverter from "./server-body-converter.mustache";
import serverEvents from "./server-events.mustache";
import textFormat from "./text-format.mustache";

/** The bodies that Spring's converters refuse or get wrong, for servers and clients. */
export const BODIES = {
  "body-converter": bodyConverter,
  "body-format": bodyFormat,
  "body-reader": bodyReader,
  "body-writer": bodyWriter,
  "contract-encoding": contractEncoding,
  multipart,
  "ordered-parts-resolver": orderedPartsResolver,
  "parts-format": partsFormat,
  "sequence-format": sequenceFormat,
  "server-body-codecs": serverBodyCodecs,
  "server-body-converter": serverBodyConverter,
  "server-events": serverEvents,
  "text-format": textFormat,
};
