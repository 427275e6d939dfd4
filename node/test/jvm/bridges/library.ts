/** The Java that a user would write for contract.yaml, in the spelling that the options call for. */

/** With shared models: for each version, the version that names the class. */
const SHARED = { Genre: [1, 1, 3, 3], Failure: [1, 2, 3, 3], Reader: [1, 1, 3, 4] };

export function spelling(options) {
  const { reactive, useRecords, shareModels, delegatePattern, async } = options;
  const inPackages = options.versionLayout === "package";
  const qualified = (kind, name, version, ending = "") =>
    inPackages
      ? `org.openapitools.${kind}.v${version}.${name}${ending}`
      : `org.openapitools.${kind}.${name}v${version}${ending}`;
  const later = reactive ? "Mono" : async && "CompletableFuture";
  return {
    model: (name, version) => qualified("model", name, (shareModels && SHARED[name]?.[version - 1]) || version),
    api: (name, version) => qualified("api", name, version, delegatePattern ? "ApiDelegate" : "Api"),
    bridge: (name, version) => qualified("api", name, version, "ApiBridge"),
    get: (name) => (useRecords ? `${name}()` : `get${name[0].toUpperCase()}${name.slice(1)}()`),
    bean: delegatePattern ? "@Service" : "@RestController",
    caller: `ApiVersion.ofCaller(${reactive ? "exchange" : ""}).get()`,
    list: (type) => `${reactive ? "Flux" : "List"}<${type}>`,
    listOf: (item) => `${reactive ? "Flux.just" : "Collections.singletonList"}(${item})`,
    /** `body` is the type of the request's body, which the expression knows as `sent`. */
    method({ name, version, result, parameters = [], body, optional = [] }, expression) {
      const entity = `ResponseEntity<${result}>`;
      const all = [
        ...parameters,
        ...(body ? [reactive ? `Mono<${body}> body` : `${body} sent`] : []),
        ...optional,
        ...(reactive ? ["ServerWebExchange exchange"] : []),
      ];
      const answer = !later
        ? expression
        : !reactive
          ? `CompletableFuture.completedFuture(${expression})`
          : body
            ? `body.map(sent -> ${expression})`
            : `Mono.just(${expression})`;
      return `@Override public ${later ? `${later}<${entity}>` : entity} ${name}${inPackages ? "" : `v${version}`}(${all.join(", ")}) { return ${answer}; }`;
    },
  };
}

export const java = (text) => `package com.acme;
  import java.util.*;
  import java.util.concurrent.*;
  import org.openapitools.api.*;
  import org.openapitools.configuration.library.*;
  import org.springframework.http.*;
  import org.springframework.stereotype.*;
  import org.springframework.web.bind.annotation.*;
  import org.springframework.web.server.*;
  import reactor.core.publisher.*;
  ${text.replace(/ ((public )?class )/, "\n$1")}`;

/** Only the newest version, and the operation that it has dropped. */
export function controllers(options) {
  const { model, api, bridge, get, bean, caller, list, listOf, method } = spelling(options);
  const [Book, Loan, Failure] = ["Book", "Loan", "Failure"].map((name) => model(name, 4));
  const failure = (detail) => `${Failure}.builder().detail(${detail}).trace("t").build()`;
  return [
    `${bean} public class Books implements ${api("Books", 4)} {
      ${method(
        {
          name: "listBooks",
          version: 4,
          result: list(Book),
          parameters: ["String branch", "Integer limit", "String order", `${model("Genre", 4)} genre`],
        },
        `ResponseEntity.ok(${listOf(`${Book}.builder().title(branch + " " + limit + " " + order + " " + genre + " " + ${caller})
            .isbn("1").shelf("12").language("fr").genre(${model("Genre", 4)}.COMIC).build()`)})`,
      )}
      ${method({ name: "addBook", version: 4, result: Book, body: Book }, "add(sent)")}
      ${method({ name: "amendBook", version: 4, result: "Void", body: Book }, `ResponseEntity.noContent().header("X-Language", "" + sent.${get("language")}).build()`)}

      @SuppressWarnings("unchecked")
      private static ResponseEntity<${Book}> add(${Book} book) {
        if (book.${get("title")}.equals("thrown")) throw new ConcurrentModificationException();
        if (book.${get("title")}.equals("returned")) return (ResponseEntity<${Book}>) (Object) ResponseEntity.status(409).body(${failure('"returned"')});
        return ResponseEntity.status(201).header("X-Seen", book.${get("isbn")} + " " + book.${get("shelf")} + " " + book.${get("language")}).body(book);
      }
    }`,
    `${bean} public class Loans implements ${api("Loans", 4)} {
      ${method({ name: "lend", version: 4, result: Loan, body: Loan }, 'ResponseEntity.ok().contentType(MediaType.valueOf("application/vnd.loan+json")).body(sent)')}
      ${method({ name: "forgive", version: 4, result: "Void" }, "ResponseEntity.noContent().build()")}
    }`,
    `${bean} public class Catalogue extends ${bridge("Books", 2)} {
      public Catalogue(Bridges bridges) { super(bridges); }
      ${method({ name: "printCatalogue", version: 2, result: "String" }, 'ResponseEntity.ok("all books")')}
    }`,
    `@RestControllerAdvice public class Failures {
      @ExceptionHandler(ConcurrentModificationException.class)
      ResponseEntity<${Failure}> conflict() { return ResponseEntity.status(409).body(${failure('"thrown"')}); }

      @ExceptionHandler(${options.reactive ? "org.springframework.web.bind.support.WebExchangeBindException" : "org.springframework.web.bind.MethodArgumentNotValidException"}.class)
      @ResponseStatus(HttpStatus.BAD_REQUEST)
      ${Failure} invalid() { return ${failure('"invalid"')}; }
    }`,
  ].map(java);
}

export function migrations(options) {
  const { model, get } = spelling(options);
  const Book = (version) => model("Book", version);
  return [
    `@Component class First implements Migrationv1Tov2 {
      public ${Book(1)} downAmendBookResponse(${options.reactive ? `Mono<${Book(1)}>` : Book(1)} book) { return ${Book(1)}.builder().name("amended").build(); }
      @Override public ${Book(2)} keepBookStamp(${Book(1)} source, ${Book(2)} target) {
        return source.${get("stamp")} == null ? target : target.toBuilder().note(source.${get("stamp")}).build();
      }
    }`,
    `@Component class Second implements Migrationv2Tov3 {
      public String upListBooksXBranch(Integer limit, String order, ${model("Genre", 2)} genre) { return "main"; }
      public ${model("Genre", 2)} downGenreComic() { return ${model("Genre", 2)}.NOVEL; }
    }`,
    `@Component class Third implements Migrationv3Tov4 {
      public String upBookShelf(${Book(3)} book) { return Convert.value(book.${get("shelf")}, Object::toString); }
      public Integer downBookShelf(${Book(4)} book) { return Convert.value(book.${get("shelf")}, Integer::valueOf); }
      public String upBookIsbn(${Book(3)} book) { return "unknown"; }
      public ${model("Reader", 3)} downReaderVisitor(${model("Visitor", 4)} visitor) { return null; }
    }`,
  ].map(java);
}
