import { describe, expect, test } from "vitest";
import { useApp } from "../harness/index.ts";
import { PLAIN_PASSWORDS } from "./security.ts";
import { javaFiles } from "./shop.ts";

const contract = `
openapi: 3.0.3
info: { title: Shop, version: "3" }
x-av-versions: { versions: ["1", "2", "3"] }
paths:
  /notes:
    post:
      operationId: note
      tags: [shop]
      x-av-versions: { to: "2" }
      requestBody: &body { required: true, content: { application/json: { schema: { $ref: "#/components/schemas/Note" } } } }
      responses: &text { "200": { description: Done., content: { text/plain: { schema: { type: string } } } } }
  /staff/notes:
    post:
      operationId: note
      tags: [shop]
      x-av-versions: { from: "3" }
      x-operation-extra-annotation: '@org.springframework.security.access.prepost.PreAuthorize("hasRole(''ADMIN'')")'
      requestBody: *body
      responses: *text
components:
  schemas:
    Note:
      properties:
        text: { type: string, x-av-versions: { definitions: { "3": { maxLength: 5 } } } }
`;

const SECURITY = "org.springframework.security";

const users = ["ann", "bob", "eve"].map(
  (name) =>
    `User.withUsername("${name}").password("p").roles(${name === "eve" ? '"GUEST"' : `"STAFF"${name === "bob" ? ', "ADMIN"' : ""}`}).build()`,
);

const MVC = `@Configuration @EnableMethodSecurity class Rules {
  @Bean UserDetailsService users() { return new ${SECURITY}.provisioning.InMemoryUserDetailsManager(${users.join()}); }
  @Bean ${SECURITY}.web.SecurityFilterChain chain(${SECURITY}.config.annotation.web.builders.HttpSecurity http) throws Exception {
    return http.csrf(csrf -> csrf.disable()).httpBasic(basic -> {})
        .authorizeHttpRequests(rules -> rules.requestMatchers("/v3/staff/**").hasRole("STAFF").anyRequest().permitAll()).build();
  }
}`;

const WEBFLUX = `@Configuration @EnableReactiveMethodSecurity class Rules {
  @Bean MapReactiveUserDetailsService users() { return new MapReactiveUserDetailsService(${users.join()}); }
  @Bean ${SECURITY}.web.server.SecurityWebFilterChain chain(${SECURITY}.config.web.server.ServerHttpSecurity http) {
    return http.csrf(csrf -> csrf.disable()).httpBasic(basic -> {})
        .authorizeExchange(rules -> rules.pathMatchers("/v3/staff/**").hasRole("STAFF").anyExchange().permitAll()).build();
  }
}`;

describe.each([
  [3, { delegatePattern: true }],
  [4, { delegatePattern: true, reactive: true, skipDefaultInterface: true }],
  [4, { delegatePattern: true, interfaceOnly: true }],
  [3, { interfaceOnly: true }],
])("a bridged call goes through the newest controller on Boot %i with %j", (boot, options) => {
  const reactive = options.reactive ?? false;
  const method = reactive
    ? "Mono<ResponseEntity<String>> notev3(Mono<Notev3> note, ServerWebExchange exchange) { return note.map(sent -> ResponseEntity.ok(sent.getText())); }"
    : "ResponseEntity<String> notev3(Notev3 note) { return ResponseEntity.ok(note.getText()); }";
  const classes = [
    options.interfaceOnly
      ? `@RestController class Notes implements Shopv3Api { @Override public ${method} }`
      : `@ComponentScan("org.openapitools.api") @Service class Notes implements Shopv3ApiDelegate { @Override public ${method} }`,
    `@Component class From2To3 implements Migrationv2Tov3 {
      @Override public String upNoteText(Notev2 source) { return source.getText(); }
    }`,
    PLAIN_PASSWORDS,
    reactive ? WEBFLUX : MVC,
  ];
  const imports = [`${SECURITY}.core.userdetails`, `${SECURITY}.config.annotation.method.configuration`];
  const app = useApp({
    contract,
    boot,
    options: { bridges: true, useTags: true, documentationProvider: "none", ...options },
    libraries: ["security"],
    sources: javaFiles(reactive, boot, imports, classes),
  });

  test.each(["/v1/notes", "/v2/notes", "/v3/staff/notes"])("%s has its rules, annotations and limits", async (path) => {
    const status = async (user, text) =>
      (await app.post(path, { json: { text }, headers: user && { Authorization: `Basic ${btoa(`${user}:p`)}` } }))
        .status;
    const callers = await Promise.all([undefined, "eve", "ann", "bob"].map((user) => status(user, "hello")));
    expect(callers).toEqual([401, 403, 403, 200]);
    expect([await status(undefined, "too long"), await status("bob", "too long")]).toEqual([401, 400]);
  });
});
