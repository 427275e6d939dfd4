import { type IncomingHttpHeaders, request } from "node:http";
import { buffer } from "node:stream/consumers";

export interface Sending {
  readonly headers?: Record<string, string | string[]>;
  /** Sent as `application/json`, unless the headers say otherwise. */
  readonly json?: unknown;
  /** A `FormData` or `URLSearchParams` brings its own content type. */
  readonly body?: string | Uint8Array | FormData | URLSearchParams;
}

export interface Answer {
  readonly status: number;
  readonly headers: IncomingHttpHeaders;
  readonly text: string;
  /** Undefined if the body is no JSON. */
  readonly json: unknown;
}

/** Unlike `fetch`, this sends any method, and the path just as it is written. */
export async function send(port: number, method: string, path: string, sending: Sending = {}): Promise<Answer> {
  const content = "json" in sending ? Response.json(sending.json) : new Response(sending.body);
  const body = Buffer.from(await content.arrayBuffer());
  const length = body.length > 0 ? { "content-length": body.length } : {};
  const headers = { ...Object.fromEntries(content.headers), ...length, ...sending.headers };
  return new Promise((resolve, reject) => {
    const read = async (response) => {
      const text = (await buffer(response)).toString();
      return { status: response.statusCode, headers: response.headers, text, json: parse(text) };
    };
    request({ host: "127.0.0.1", port, method, path, headers, agent: false }, (response) => resolve(read(response)))
      .on("error", reject)
      .end(body);
  });
}

function parse(text) {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
