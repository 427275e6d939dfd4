import type { Settings } from "../../../src/index.ts";
import type { Boot } from "../harness/index.ts";

export interface Platform {
  readonly boot: Boot;
  readonly reactive: boolean;
  readonly versionStrategy: "path" | "header" | "query" | "media-type";
  readonly delegatePattern?: boolean;
  /** Whether the contract that is not sealed has `generateGenericResponseEntity`. */
  readonly generic?: boolean;
  /** Whether the sealed one has these. */
  readonly async?: boolean;
  readonly springdoc?: boolean;
}

/** One of the contracts that share an application, with the classes that implement it. */
export interface Part {
  readonly name: string;
  readonly contract: URL;
  readonly options: Settings;
  readonly sources: readonly string[];
}

export const AXIOS = "application/json, text/plain, */*";
export const BROWSER = "text/html,application/xhtml+xml,application/xml;q=0.9,image/avif,*/*;q=0.8";

export function optionsOf(name: string, { reactive, versionStrategy, delegatePattern = false }: Platform): Settings {
  return {
    ...{ reactive, versionStrategy, delegatePattern, interfaceOnly: !delegatePattern, scaffolding: false },
    ...{ versionLayout: "plain", bridges: true, useTags: true, documentationProvider: "none" },
    ...{ apiPackage: `com.acme.${name}`, modelPackage: `com.acme.${name}.model`, apiNameSuffix: `${name}Api` },
    includeHttpRequestContext: reactive,
  };
}

/** A class that implements a part's API. Each method is its result's type, its name and parameters, and its result. */
export function implementation(name: string, platform: Platform, methods: readonly string[][], more = ""): string {
  const { reactive, delegatePattern, async } = platform;
  const exchange = "org.springframework.web.server.ServerWebExchange exchange";
  const printed = methods.map(([type, signature, result]) => {
    if (async && name === "shop")
      return `@Override public CompletableFuture<${type}> ${signature} { return CompletableFuture.supplyAsync(() -> ${result}); }`;
    if (!reactive) return `@Override public ${type} ${signature} { ${result ? `return ${result};` : ""} }`;
    // The exchange comes before an argument from `x-spring-provide-args`.
    const withExchange = signature
      .replace("()", `(${exchange})`)
      .replace(/(?<!exchange)(, int attempt)?\)$/, `, ${exchange}$&`);
    const mono = result ? `Mono.fromCallable(() -> ${result})` : "Mono.empty()";
    return `@Override public Mono<${type.replace(/^void$/, "Void")}> ${withExchange} { return ${mono}; }`;
  });
  return `package com.acme.${name};
    ${IMPORTS}
    ${reactive ? "import reactor.core.publisher.*;" : ""}
    ${/bare|single/.test(name) ? "" : `import com.acme.${name}.model.*;`}
    ${delegatePattern ? "@org.springframework.stereotype.Component" : "@RestController"}
    public class My${name} implements Default${name}Api${delegatePattern ? "Delegate" : ""} {
      ${printed.join("\n")}
      ${more}
    }`;
}

export const IMPORTS = `
  import java.util.*;
  import java.util.concurrent.CompletableFuture;
  import org.springframework.core.io.*;
  import org.springframework.http.*;
  import org.springframework.web.bind.annotation.*;`;

/** The path and the headers of a request that names its version as the platform's strategy has it. */
export function addressed({ versionStrategy }: Platform, version: string, path: string, accept = "*/*") {
  const versioned = {
    path: [`/v${version}${path}`, { accept }],
    header: [path, { accept, "api-version": version }],
    query: [`${path}?version=${version}`, { accept }],
    "media-type": [path, { accept: accept.replace(/(?=,|$)/, `;version=${version}`) }],
  };
  const [url, headers] = versioned[versionStrategy];
  return [url as string, { headers: headers as Record<string, string> }] as const;
}

/** The media type without its parameters. */
export const typeOf = ({ headers }) => headers["content-type"]?.replace(/;.*/, "");
