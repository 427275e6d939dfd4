/**
 * A controller for the newest version of any contract. It tells in the header `X-Received` what it was called with, and
 * answers as the request's header `X-Script` says: by returning the response, or through an exception handler.
 */

const STRING = /"(?:[^"\\]|\\.)*"/g;

/** Overrides each method of the interface, whose signatures are read from its source. */
function controller(api, source, reactive) {
  let text = source.replace(STRING, '""').replace(/\/\*[^]*?\*\//g, "");
  const imports = text.match(/^import .*;/gm).join("\n");
  for (let last; last !== text;) [last, text] = [text, text.replace(/@[\w.]+\([^()]*\)/g, "")];
  const signatures = text
    .replace(/@[\w.]+/g, "")
    .matchAll(/default\s+([^(){};=]*ResponseEntity[^(){};]*?)\s(\w+)\(([^()]*)\)/g);
  const methods = Array.from(signatures, ([, returns, name, parameters]) => {
    const names = parameters.replace(/<[^,]*>/g, "").match(/\w+(?=\s*(,|$))/g) ?? [];
    return `@Override public ${returns} ${name}(${parameters}) { return script.${reactive ? "later" : "now"}("${name}", new Object[] {${names}}); }`;
  });
  // In the plain layout, a dropped operation is abstract. It stays unserved, as it is in the others.
  const dropped = text.replace(/@[\w.]+/g, "").matchAll(/(?<=[;{}]\s*)(ResponseEntity<[^(){};]*\([^()]*\));/g);
  const refusal =
    "new org.springframework.web.server.ResponseStatusException(org.springframework.http.HttpStatus.NOT_IMPLEMENTED)";
  for (const [, signature] of dropped) methods.push(`@Override public ${signature} { throw ${refusal}; }`);
  // The imports of the annotations are unused here, which javac does not mind.
  return `package com.acme;
    ${imports}
    @org.springframework.web.bind.annotation.RestController
    class Things implements org.openapitools.api.${api} {
      private final Script script;
      Things(Script script) { this.script = script; }
      ${methods.join("\n")}
    }`;
}

const MVC = `
  <T> T now(String method, Object[] values) {
    var attributes = (org.springframework.web.context.request.ServletRequestAttributes)
        org.springframework.web.context.request.RequestContextHolder.currentRequestAttributes();
    attributes.getResponse().setHeader("X-Received", received(method, values, null));
    return answer(attributes.getRequest().getHeader("X-Script"));
  }`;

const WEBFLUX = `
  <T> reactor.core.publisher.Mono<T> later(String method, Object[] values) {
    var exchange = (org.springframework.web.server.ServerWebExchange) values[values.length - 1];
    reactor.core.publisher.Mono<?> body = reactor.core.publisher.Mono.just("");
    for (Object value : values) if (value instanceof reactor.core.publisher.Mono<?> given) body = given;
    return body.map(read -> {
      exchange.getResponse().getHeaders().set("X-Received", received(method, values, read));
      return answer(exchange.getRequest().getHeaders().getFirst("X-Script"));
    });
  }`;

const script = (api, { reactive, jackson, suffix }) => `package com.acme;
  import java.lang.reflect.*;
  import java.nio.charset.StandardCharsets;
  import java.util.*;
  import org.springframework.core.annotation.*;
  import org.springframework.http.*;
  import org.springframework.web.bind.annotation.*;
  @RestControllerAdvice
  class Script {
    record Told(int status, Map<String, String> headers, String model, Object body, boolean thrown) {}

    @SuppressWarnings("serial")
    static class Refusal extends RuntimeException {
      final ResponseEntity<Object> response;
      Refusal(ResponseEntity<Object> response) { this.response = response; }
    }

    private final ${jackson}.databind.ObjectMapper mapper;
    Script(${jackson}.databind.ObjectMapper mapper) { this.mapper = mapper; }

    @ExceptionHandler ResponseEntity<Object> refused(Refusal refusal) { return refusal.response; }

    ${reactive ? WEBFLUX : MVC}

    String received(String name, Object[] values, Object body) {
      Method method = Arrays.stream(org.openapitools.api.${api}.class.getMethods()).filter(it -> it.getName().equals(name)).findAny().orElseThrow();
      Map<String, Object> received = new HashMap<>(Map.of("method", name));
      for (int at = 0; at < values.length; at++) {
        MergedAnnotations annotations = MergedAnnotations.from(method.getParameters()[at]);
        if (annotations.isPresent(RequestBody.class)) received.put("body", body == null ? values[at] : body);
        for (var annotation : annotations) {
          boolean names = annotation.getType().getSimpleName().matches("RequestParam|RequestHeader|PathVariable|CookieValue|Styled");
          if (names) received.put(annotation.getString("name"), values[at]);
        }
      }
      try {
        return Base64.getEncoder().encodeToString(mapper.writeValueAsBytes(received));
      } catch (Exception problem) {
        throw new IllegalStateException(problem);
      }
    }

    @SuppressWarnings("unchecked")
    <T> T answer(String script) {
      Told told;
      Object body;
      try {
        told = mapper.readValue(new String(Base64.getDecoder().decode(script), StandardCharsets.UTF_8), Told.class);
        body = mapper.convertValue(told.body(), Class.forName("org.openapitools.model." + told.model() + "${suffix}"));
      } catch (Exception problem) {
        throw new IllegalStateException(problem);
      }
      ResponseEntity<Object> response = ResponseEntity.status(told.status()).headers(all -> told.headers().forEach(all::set)).body(body);
      if (told.thrown()) throw new Refusal(response);
      return (T) response;
    }
  }`;

export function newestVersion(api, source, { reactive, jackson, suffix }) {
  return [controller(api, source, reactive), script(api, { reactive, jackson, suffix })];
}
