import type { Node } from "../contract/node.ts";
import type { Place } from "../diagnostics/place.ts";
import type { Retirement, Version } from "../versions/snapshot.ts";
import type { Becomes, ParameterTarget, StandIn } from "./migration.ts";
import type { Constraints, Extensions, Model, Schema } from "./types.ts";
import type { WrittenSchemas } from "./written-schemas.ts";

/** One version of a contract. It has the same shape for Swagger 2.0 and for every OpenAPI 3. */
export interface Api {
  readonly version: Version;
  readonly title: string;
  readonly description: string | undefined;
  /** The first server's address, with its variables at their defaults. */
  readonly serverUrl: string | undefined;
  /** That server's path: empty, or with a slash at its start and none at its end. */
  readonly basePath: string;
  /** The description of each tag that has one. */
  readonly tags: ReadonlyMap<string, string>;
  readonly securitySchemes: readonly SecurityScheme[];
  readonly operations: readonly Operation[];
  /** Webhooks and callbacks. Each has a title such as "webhook newParcel" as its path, and no `id`. */
  readonly outgoing: readonly Operation[];
  /** The models that their parameters hold. These are not among `models`, and get no classes. */
  readonly outgoingParameterModels: readonly Model[];
  /** Components first, then inline models in the order of their first use. */
  readonly models: readonly Model[];
  /** The schemas under `components` by name, including lists, maps and scalars, which have no model. */
  readonly components: ReadonlyMap<string, Schema>;
  readonly written: WrittenSchemas;
  readonly place: Place;
}

export interface Operation {
  /** In capitals. */
  readonly method: string;
  readonly path: string;
  readonly id: string | undefined;
  /** Of a webhook or a callback: its operationId, or else `newParcel` or `subscribe_onEvent`. */
  readonly outgoingName?: string | undefined;
  readonly summary: string | undefined;
  readonly description: string | undefined;
  readonly externalDocs: { readonly url: string; readonly description: string | undefined } | undefined;
  readonly tags: readonly string[];
  readonly deprecated: boolean;
  /** Its own dates, apart from those of its version. */
  readonly retirement?: Retirement | undefined;
  /** The parameters that it inherits from its path item, followed by its own. */
  readonly parameters: readonly Parameter[];
  readonly body: RequestBody | undefined;
  readonly responses: readonly Response[];
  /**
   * The security requirements, of which a request must meet one. Each maps a scheme's name to the scopes that it needs.
   */
  readonly security: readonly ReadonlyMap<string, readonly string[]>[];
  /** Whether the operation or the document has `security`. Only then does an empty list mean "no credentials". */
  readonly declaresSecurity?: boolean;
  /** The `servers` of the operation or its path item, if they override those of the document. */
  readonly servers?: readonly Server[] | undefined;
  /** An operationId, or a method and a path. */
  readonly becomes?: Becomes<string> | undefined;
  /** The method, in capitals, by which older versions call it. */
  readonly before?: StandIn<string> | undefined;
  /** The other form of `before`: the names of differences that the team has seen to, by `identityOf` their version. */
  readonly settled?: { readonly byVersion: ReadonlyMap<string, readonly string[]>; readonly place: Place } | undefined;
  readonly extensions: Extensions;
  readonly place: Place;
}

export interface Server {
  readonly url: string;
  readonly basePath: string;
  readonly place: Place;
}

/** `form` is a field of a URL-encoded body, and `part` one of a multipart body. */
export type Location = "path" | "query" | "querystring" | "header" | "cookie" | "form" | "part";

export type Style =
  "simple" | "label" | "matrix" | "form" | "spaceDelimited" | "pipeDelimited" | "tabDelimited" | "deepObject";

export interface Parameter {
  readonly name: string;
  /** Its name before any `renamed`, which identifies it across versions. */
  readonly writtenName: string;
  readonly location: Location;
  readonly required: boolean;
  readonly style: Style;
  readonly explode: boolean;
  /**
   * Set for a parameter with `content`: the media type in which its value is serialized. `style` then does not apply.
   */
  readonly mediaType: string | undefined;
  /** For a form's field: the `contentType` of its `encoding` as written, which may list several types or ranges. */
  readonly contentType?: string;
  readonly schema: Schema;
  readonly description: string | undefined;
  readonly example: Node | undefined;
  readonly deprecated: boolean;
  readonly becomes?: Becomes<ParameterTarget> | undefined;
  readonly before?: StandIn<Node> | undefined;
  readonly extensions: Extensions;
  readonly place: Place;
}

export interface RequestBody {
  readonly required: boolean;
  readonly description: string | undefined;
  /** The body's name in code, from `x-codegen-request-body-name` or Swagger 2.0's body parameter. */
  readonly name: string | undefined;
  readonly contents: readonly Content[];
  /** Only `becomes: null` can stand here. */
  readonly becomes?: Becomes<never> | undefined;
  readonly place: Place;
}

export interface Response {
  /** A status, a range such as `4XX`, or `default`. */
  readonly status: string;
  readonly description: string;
  readonly headers: readonly Parameter[];
  readonly contents: readonly Content[];
  readonly becomes?: Becomes<string> | undefined;
  /** The status that clients of older versions get for it. */
  readonly before?: StandIn<string> | undefined;
  readonly place: Place;
}

export interface Content {
  readonly mediaType: string;
  readonly payload: Payload;
  readonly examples?: readonly Node[] | undefined;
  /** Its Media Type Object. */
  readonly written?: Node;
  readonly becomes?: Becomes<string> | undefined;
  /** The media type that clients of older versions get for it. */
  readonly before?: StandIn<string> | undefined;
}

export type Payload =
  | {
      readonly kind: "value";
      readonly schema: Schema;
      /** Set for `itemSchema`: the schema is a list, and its items may be streamed one by one. */
      readonly sequence?: boolean;
      /**
       * For a multipart body whose parts have positions and no names: the schema is an object with one property for
       * each part.
       */
      readonly parts?: readonly OrderedPart[];
    }
  | {
      readonly kind: "form";
      readonly fields: readonly Parameter[];
      readonly constraints?: Constraints | undefined;
      /** Where the schema asks for fields that it does not name, unless `fields` is one map of them all. */
      readonly otherFields?: Place | undefined;
      /** What `additionalProperties` allows, as a field named `*`. Only the comparison of versions reads it. */
      readonly freeKeys?: Parameter | undefined;
    }
  | { readonly kind: "unspecified" };

export interface OrderedPart {
  readonly property: string;
  /** Whether the property is a list of all further parts. */
  readonly repeated: boolean;
  readonly form: "bytes" | "json" | "text";
  readonly mediaType: string;
  /** As written in its encoding, which may list several types or ranges. */
  readonly contentType?: string | undefined;
}

export interface SecurityScheme {
  readonly name: string;
  readonly type: string;
  readonly description: string | undefined;
  readonly parameterName: string | undefined;
  readonly location: string | undefined;
  readonly scheme: string | undefined;
  readonly bearerFormat: string | undefined;
  readonly openIdConnectUrl: string | undefined;
  readonly flows: readonly OAuthFlow[];
  readonly place: Place;
}

export interface OAuthFlow {
  /** As OpenAPI 3 calls it: `implicit`, `password`, `clientCredentials`, `authorizationCode`. */
  readonly kind: string;
  readonly authorizationUrl: string | undefined;
  readonly tokenUrl: string | undefined;
  readonly refreshUrl: string | undefined;
  readonly scopes: ReadonlyMap<string, string>;
}

/** Whether any media type of the request or of a response passes the test. */
export function hasContent({ body, responses }: Operation, test: (content: Content) => boolean): boolean {
  if (body?.contents.some(test)) return true;
  for (const { contents } of responses) if (contents.some(test)) return true;
  return false;
}

/** The response whose body is the Java method's result: the lowest 2xx, or else `default`. */
export function successOf({ responses }: Operation): Response | undefined {
  let lowest: Response | undefined;
  for (const each of responses)
    if (each.status.startsWith("2") && (!lowest || each.status < lowest.status)) lowest = each;
  return lowest ?? responses.find(({ status }) => status === "default");
}

/** What the operation answers when all goes well: the lowest 2xx, or else the lowest redirect. */
export function usualResponseOf({ responses }: Operation): Response | undefined {
  let lowest: Response | undefined;
  for (const each of responses)
    if (isSuccessOrRedirect(each) && (!lowest || each.status < lowest.status)) lowest = each;
  return lowest;
}

/** A 304 is neither: it only answers a caller that has the success already. */
export function isSuccessOrRedirect({ status }: Response): boolean {
  return /^[23]/.test(status) && status !== "304";
}
