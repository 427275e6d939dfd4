import { jsonText } from "../../contract/json-text.ts";
import { type Node, textOf } from "../../contract/node.ts";
import { prose, type Value } from "../../java/annotations.ts";
import { paragraphsOf } from "../../java/text.ts";
import { type GenerationContext, hasDocAnnotations } from "../context/context.ts";

/** The paragraphs for a Javadoc comment. If an OpenAPI annotation repeats the whole text, only the first. */
export function summaryOf(description: string | undefined, context: GenerationContext): string[] {
  const paragraphs = paragraphsOf(description);
  return hasDocAnnotations(context) ? paragraphs.slice(0, 1) : paragraphs;
}

/** An example or a default, as the OpenAPI annotations take it. */
export function sampleOf(node: Node | undefined): Value | undefined {
  return node && prose(textOf(node) ?? jsonText(node));
}
