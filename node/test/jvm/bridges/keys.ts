/** A contract that settles every change with `becomes`, `before` and `fallback`, and exchanges that show each. */
import { describe, expect, test } from "vitest";
import { untidinessOf, useProject, beforeTests } from "../harness/index.ts";

const STORED = ["User", "Order", "Ticket", "Open", "Shelf", "Leap", "Task", "Memo", "Card"];
const body = (name) => `content: { application/json: { schema: { #${name} } } }`;
const store = (name) => `
  /${name}/{id}:
    parameters: [{ name: id, in: path, required: true, schema: { type: string } }]
    get: { operationId: get${name}, tags: [store], responses: { 200: { description: OK, ${body(name)} } } }
    ${["post", "put", "patch"].map((method) => `${method}: { operationId: ${method}${name}, tags: [store], requestBody: { required: true, ${body(name)} }, responses: { 200: { description: OK, ${body(name)} } } }`).join("\n    ")}`;

/** `@{ … }` is short for a marker, `#Name` for a reference, and `TEXT` for a string. */
const CONTRACT = `
openapi: 3.0.3
info: { title: Shop, version: "1" }
paths:${STORED.map(store).join("")}
  /Redone/{id}:
    parameters: [{ name: id, in: path, required: true, schema: { type: string } }]
    put:
      operationId: putRedone
      tags: [store]
      requestBody: { required: true, content: { application/json: { schema: { #Scrap, @{ definitions: { 2: { #Memo } } } } } } }
      responses: { 200: { description: OK, content: { text/plain: { schema: { TEXT } } } } }
  /Unwrapped/{id}:
    parameters: [{ name: id, in: path, required: true, schema: { type: string } }]
    put:
      operationId: putUnwrapped
      tags: [store]
      parameters: [{ name: title, in: query, schema: { TEXT }, @{ to: 1, becomes: body.title } }]
      requestBody: { ${body("Slip")}, @{ from: 2 } }
      responses: { 200: { description: OK, content: { text/plain: { schema: { TEXT } } } } }
  /sorted:
    get:
      operationId: sorted
      tags: [store]
      parameters:
        - name: by
          in: query
          schema: { TEXT, enum: [id, name, title, age], @{ values: { name: { to: 1, becomes: title }, title: { from: 2 }, age: { to: 2, becomes: null } } } }
      responses: { 200: { description: OK, content: { text/plain: { schema: { TEXT } } } } }
components:
  schemas:
    User:
      required: [channel]
      properties:
        city: { TEXT, @{ to: 1, becomes: address.city } }
        zip: { type: integer, @{ to: 1, becomes: [address, zip.code] } }
        lat: { type: integer, @{ to: 1, becomes: address.geo.lat } }
        address: { #Address, @{ from: 2 } }
        name: { #Name, @{ to: 1 } }
        first: { TEXT, @{ from: 2 } }
        last: { TEXT, nullable: true, @{ from: 2 } }
        phone: { TEXT, deprecated: true, @{ to: 2, becomes: phoneNumber } }
        phoneNumber: { TEXT }
        fax: { TEXT, @{ to: 1, becomes: null } }
        channel: { TEXT, @{ from: 2, before: web } }
        plan: { TEXT, default: free, @{ from: 3, before: null } }
        boss: { #User }
    Name:
      nullable: true
      properties:
        given: { TEXT, deprecated: true, @{ becomes: first } }
        family: { TEXT, nullable: true, @{ becomes: last } }
        title: { TEXT, @{ becomes: null } }
    Address:
      properties:
        city: { TEXT }
        zip.code: { type: integer }
        geo: { required: [lat], properties: { lat: { type: integer } } }
        country: { TEXT, deprecated: true, @{ from: 3, before: CH } }
    Order:
      required: [team, buyer]
      properties:
        team: { TEXT, @{ to: 1, becomes: buyer.team } }
        floor: { type: integer, @{ to: 1, becomes: buyer.desk.floor } }
        buyer: { #Client, @{ definitions: { 2: { #Customer } } } }
        note: { TEXT, @{ to: 2, becomes: pet.note } }
        pet: { allOf: [{ #Pet }], nullable: true }
    Client: { @{ to: 1, becomes: Customer }, properties: { name: { TEXT, @{ becomes: title } }, desk: { #Desk } } }
    Customer: { @{ from: 2 }, required: [team], properties: { title: { TEXT }, team: { TEXT }, desk: { #Desk } } }
    Desk: { properties: { row: { TEXT }, floor: { type: integer, @{ from: 2 } } } }
    Pet:
      discriminator: { propertyName: kind }
      properties: { kind: { TEXT }, note: { TEXT, @{ from: 3, before: null } } }
    Dog: { allOf: [{ #Pet }, { properties: { breed: { TEXT }, chip: { TEXT, @{ from: 2, before: null } } } }] }
    Ticket:
      properties:
        state: { #State }
        history: { type: array, items: { #State } }
        mood: { TEXT, nullable: true, enum: [calm, wild, null], @{ values: { wild: { from: 2, before: null } } } }
        topic: { TEXT, enum: [sales, misc], @{ fallback: misc, definitions: { 3: { enum: null } } } }
    State:
      type: string
      enum: [open, other, shut, closed, paused, merged, hidden]
      @:
        fallback: other
        values:
          shut: { to: 1, becomes: closed }
          closed: { from: 2 }
          paused: { from: 2, before: open }
          merged: { from: 3 }
          hidden: { from: 3, before: null }
    Open:
      additionalProperties: true
      properties:
        role: { TEXT, enum: [guest], @{ from: 2, before: null } }
        age: { type: integer, maximum: 120, @{ from: 2, before: null } }
        days: { type: array, items: { TEXT, format: date }, @{ from: 2, before: null } }
        desk: { #Desk, @{ from: 2, before: null } }
        nick: { TEXT, @{ renamed: { 2: alias }, before: null } }
        code: { type: integer, @{ to: 1, becomes: null } }
    Shelf:
      properties:
        lines: { type: array, items: { #Line } }
        boxes: { type: array, uniqueItems: true, items: { #Box } }
        byName: { additionalProperties: { #Line } }
        pets: { type: array, items: { #Pet } }
    Leap:
      properties:
        hole: { TEXT, @{ exclude: [2], becomes: null, before: null } }
        a: { TEXT, @{ to: 1, becomes: inner.b } }
        inner: { @{ from: 2, to: 2 }, properties: { b: { TEXT, @{ becomes: c } } } }
        c: { TEXT, @{ from: 3 } }
        gone: { TEXT, @{ to: 1, becomes: going } }
        going: { TEXT, @{ from: 2, to: 2, becomes: null } }
        early: { TEXT, @{ from: 2, to: 2, before: x, becomes: late } }
        late: { TEXT, @{ from: 3, before: null } }
        step:
          TEXT
          enum: [other, one, two, three]
          @: { fallback: other, values: { one: { to: 1, becomes: two }, two: { from: 2, to: 2, becomes: three }, three: { from: 3 } } }
    Task:
      required: [priority, origin, stamp]
      properties:
        id: { type: integer }
        urgent: { type: boolean, @{ to: 1, becomes: null } }
        imported: { type: boolean, readOnly: true, @{ to: 1, becomes: null } }
        priority: { TEXT, @{ from: 2, before: normal } }
        origin: { TEXT, @{ from: 2, before: web } }
        stamp: { TEXT, @{ from: 2, before: none } }
        owner: { TEXT, nullable: true, @{ from: 3, before: null } }
        parts: { type: array, items: { #Task } }
    Memo:
      properties:
        id: { type: integer }
        title: { TEXT }
        notes: { type: array, items: { #Memo } }
        slug: { TEXT, nullable: true, @{ from: 3, before: null } }
        size: { type: integer, @{ from: 3, before: null } }
        owner: { TEXT, @{ from: 3, before: null } }
        author: { TEXT, readOnly: true }
        credit: { TEXT, @{ from: 3, before: null } }
    Slip: { properties: { title: { TEXT }, owner: { TEXT, @{ from: 2, before: null } }, seal: { TEXT, @{ from: 3, before: null } } } }
    Scrap: { @{ to: 1 }, properties: { text: { TEXT } } }
    Card:
      properties:
        title: { TEXT }
        starred: { type: boolean, @{ to: 1, becomes: null } }
        pin: { TEXT, writeOnly: true, @{ to: 1, becomes: null } }
        rank: { TEXT, @{ from: 2, before: plain } }
        hash: { TEXT, @{ from: 2, before: null } }
        touched: { TEXT, @{ from: 2, before: never } }
        seen: { TEXT, format: legacy-time, @{ from: 2, before: null } }
    Line: { properties: { key: { TEXT, readOnly: true }, sku: { TEXT }, note: { TEXT, @{ from: 2, before: null } } } }
    Box: { properties: { id: { type: integer }, size: { TEXT }, seal: { TEXT, @{ from: 3, before: null } } } }
`
  .replaceAll("@{", "x-av-versions: {")
  .replaceAll("@:", "x-av-versions:")
  .replaceAll("TEXT", "type: string")
  .replace(/#([A-Z]\w*)/g, '$ref: "#/components/schemas/$1"');

/** POST and PATCH store what arrives, and PUT keeps what its caller cannot see. */
function controller({ reactive }) {
  const method = (name, result, parameters, expression, sent?) => {
    const all = [
      ...parameters,
      ...(sent ? [reactive ? `Mono<${sent}> body` : `${sent} sent`] : []),
      ...(reactive ? ["ServerWebExchange exchange"] : []),
    ];
    const entity = `ResponseEntity.ok(${expression})`;
    const answer = !reactive ? entity : sent ? `body.map(sent -> ${entity})` : `Mono.just(${entity})`;
    const type = reactive ? `Mono<ResponseEntity<${result}>>` : `ResponseEntity<${result}>`;
    return `@Override public ${type} ${name}v3(${all.join(", ")}) { return ${answer}; }`;
  };
  const methods = STORED.flatMap((name) => {
    const type = `${name}v3`;
    const kept = `UnseenValues.keep(sent, (${type}) stored.get(id)${reactive ? ", exchange" : ""})`;
    return [
      method(`get${name}`, type, ["String id"], `(${type}) stored.get(id)`),
      method(`post${name}`, type, ["String id"], "save(id, sent)", type),
      method(`patch${name}`, type, ["String id"], "save(id, sent)", type),
      method(`put${name}`, type, ["String id"], `save(id, ${kept})`, type),
    ];
  });
  const putOver = (name, type) =>
    method(
      `put${name}`,
      "String",
      ["String id"],
      `String.valueOf(save(id, UnseenValues.keep(sent, (${type}) stored.get(id)${reactive ? ", exchange" : ""})))`,
      type,
    );
  return `package com.acme;
    import org.openapitools.api.*;
    import org.openapitools.model.*;
    import org.springframework.http.ResponseEntity;
    ${reactive ? "import org.springframework.web.server.ServerWebExchange; import reactor.core.publisher.Mono;" : ""}
    @org.springframework.web.bind.annotation.RestController
    class Store implements Storev3Api {
      private final java.util.Map<String, Object> stored = new java.util.concurrent.ConcurrentHashMap<>();
      private <T> T save(String id, T value) { stored.put(id, value); return value; }
      ${methods.join("\n")}
      ${putOver("Redone", "Memov3")}
      ${putOver("Unwrapped", "Slipv3")}
      ${method("sorted", "String", ["String by"], '"by " + by')}
    }`;
}

/**
 * Derives a task's `priority` from `urgent` and back. `origin` is a constant that shows in `imported`, and `stamp` is
 * random. The values of cards and memos are derived only on the way up. `touched` and `seen` are clocks that have
 * moved on since the request arrived.
 */
function migrations({ useRecords, reactive }) {
  const mono = (type) => (reactive ? `reactor.core.publisher.Mono<${type}>` : type);
  const read = (name) => (useRecords ? `source.${name.toLowerCase()}()` : `source.get${name}()`);
  const urgency = `package com.acme;
    import org.openapitools.model.*;
    @org.springframework.stereotype.Component
    class Urgency implements org.openapitools.api.Migrationv1Tov2 {
      @Override public ${mono("Memov2")} upPutRedoneBody(${mono("Scrapv1")} body) {
        java.util.function.Function<Scrapv1, Memov2> memo =
            source -> ${useRecords ? "new Memov2(null, source.text(), null, null)" : "new Memov2().title(source.getText())"};
        return ${reactive ? "body.map(memo)" : "memo.apply(body)"};
      }
      @Override public String upCardRank(Cardv1 source) { return Boolean.TRUE.equals(${read("Starred")}) ? "star" : "plain"; }
      @Override public String upCardHash(Cardv1 source) { return ${read("Pin")} == null ? null : "#" + ${read("Pin")}; }
      @Override public String upCardTouched(Cardv1 source) { return ${read("Starred")} == null ? "1797000000009" : "1797000000001"; }
      @Override public java.util.Date upCardSeen(Cardv1 source) { return new java.util.Date(${read("Starred")} == null ? 9 : 1); }
      @Override public String upTaskPriority(Taskv1 source) { return Boolean.TRUE.equals(${read("Urgent")}) ? "high" : "normal"; }
      @Override public String upTaskStamp(Taskv1 source) { return java.util.UUID.randomUUID().toString(); }
      @Override public Boolean downTaskUrgent(Taskv2 source) { return ${read("Priority")}.matches("high|top"); }
      @Override public Boolean downTaskImported(Taskv2 source) { return ${read("Origin")}.equals("import"); }
    }`;
  const slugs = `package com.acme;
    import org.openapitools.jackson.nullable.JsonNullable;
    import org.openapitools.model.*;
    @org.springframework.stereotype.Component
    class Slugs implements org.openapitools.api.Migrationv2Tov3 {
      @org.springframework.beans.factory.annotation.Value("\${slugs:true}") boolean derives;
      @Override public JsonNullable<String> upMemoSlug(Memov2 source) { return JsonNullable.of(derives ? ${read("Title")}.toLowerCase() : null); }
      @Override public String upMemoCredit(Memov2 source) { return ${read("Author")} == null ? null : "by " + ${read("Author")}; }
      @Override public Integer upMemoSize(Memov2 source) { return ${read("Notes")} == null ? 0 : ${read("Notes")}.size(); }
    }`;
  return [urgency, slugs];
}

function offRequest({ useRecords }) {
  const memo = (title, slug) =>
    useRecords
      ? `new Memov3(1, "${title}", null, org.openapitools.jackson.nullable.JsonNullable.of("${slug}"), 0, null, null, null)`
      : `new Memov3().id(1).title("${title}").slug("${slug}").size(0)`;
  return `package com.acme;
    import org.openapitools.api.*;
    import org.openapitools.model.*;
    import org.openapitools.configuration.shop.ApiVersion;
    public class OffRequest implements java.util.concurrent.Callable<String> {
      @Override public String call() {
        try {
          return UnseenValues.keep(${memo("B", "b")}, ${memo("A", "a")}, ApiVersion.V1).${useRecords ? "slug" : "getSlug"}().get();
        } catch (IllegalStateException refused) {
          return refused.getMessage();
        }
      }
    }`;
}

export function describeKeys(boot, options) {
  describe(`the keys on Boot ${boot} with ${JSON.stringify(options)}`, () => {
    const settings = {
      bridges: true,
      interfaceOnly: true,
      useTags: true,
      documentationProvider: "none",
      containerDefaultToNull: true,
      typeMappings: { "string+legacy-time": "java.util.Date" },
    };
    const made = useProject({
      contract: CONTRACT,
      boot,
      options: { ...settings, ...options },
      sources: [controller(options), ...migrations(options), offRequest(options)],
    });
    const app = beforeTests(() => made.start());
    let count = 0;

    async function send(method, version, name, id, json?) {
      const answer = await app.send(method, `/v${version}/${name}/${id}`, json && { json });
      expect(answer.status, answer.status >= 500 ? await app.log() : answer.text).toBe(200);
      return answer.json;
    }

    /** Sends a body in one version, and gives what another version then reads. */
    async function convert(name, [from, to], json, method = "POST") {
      await send(method, from, name, ++count, json);
      return send("GET", to, name, count);
    }

    test("leave no gap, no warning and no untidy code", () => {
      expect(made.diagnostics.map(({ message }) => message)).toEqual([]);
      expect(untidinessOf(made).filter((line) => /^(Migration|Unseen|Library)/.test(line))).toEqual([]);
    });

    const BOTH_WAYS = [
      ["User", {}, { channel: "web" }],
      [
        "User",
        { city: "Bern", zip: 3000, lat: 47 },
        { channel: "web", address: { city: "Bern", "zip.code": 3000, geo: { lat: 47 }, country: "CH" } },
      ],
      [
        "User",
        { boss: { zip: 1 } },
        { channel: "web", boss: { channel: "web", address: { "zip.code": 1, country: "CH" } } },
      ],
      ["User", { name: { given: "Ada", family: null } }, { channel: "web", first: "Ada", last: null }],
      ["Order", { team: "red", buyer: { name: "Ada" } }, { buyer: { title: "Ada", team: "red" } }],
      [
        "Order",
        { team: "red", floor: 2, buyer: { desk: { row: "b" } } },
        { buyer: { team: "red", desk: { row: "b", floor: 2 } } },
      ],
      [
        "Order",
        { team: "a", buyer: {}, note: "old", pet: { kind: "Dog", breed: "pug" } },
        { buyer: { team: "a" }, pet: { kind: "Dog", breed: "pug", note: "old" } },
      ],
      ["Order", { team: "a", buyer: {}, pet: null }, { buyer: { team: "a" }, pet: null }],
      [
        "Ticket",
        { state: "shut", history: ["open", "shut"], mood: null },
        { state: "closed", history: ["open", "closed"], mood: null },
      ],
      ["Leap", { hole: "h", a: "a", step: "one" }, { hole: "h", c: "a", late: "x", step: "three" }],
      ["Open", { nick: "n", free: [1] }, { alias: "n", free: [1] }],
    ];

    test.each(BOTH_WAYS)("a %s %j is %j, and comes back as it was", async (name, older, newer) => {
      expect(await convert(name, [1, 3], older)).toEqual(newer);
      expect(await convert(name, [3, 1], newer)).toEqual(older);
    });

    test.each([
      ["User", [1, 3], { fax: "1", name: { title: "Dr" } }, { channel: "web" }],
      ["User", [1, 3], { name: null }, { channel: "web", last: null }],
      ["User", [2, 3], { channel: "app", phone: "1" }, { channel: "app", phoneNumber: "1" }],
      ["User", [2, 3], { channel: "app", phone: "1", phoneNumber: "2" }, { channel: "app", phoneNumber: "2" }],
      ["User", [3, 2], { channel: "app", phoneNumber: "2" }, { channel: "app", phone: "2", phoneNumber: "2" }],
      ["User", [3, 3], { channel: "app" }, { channel: "app", plan: "free" }],
      [
        "Order",
        [1, 3],
        { team: "a", floor: 2, note: "n", buyer: {} },
        { buyer: { team: "a", desk: { floor: 2 } }, pet: { kind: "Pet", note: "n" } },
      ],
      [
        "Ticket",
        [3, 1],
        { state: "hidden", history: ["paused", "hidden", "merged"], mood: "wild", topic: "tax" },
        { history: ["open", "other"], topic: "misc" },
      ],
      ["Ticket", [3, 2], { state: "paused", topic: "sales" }, { state: "paused", topic: "sales" }],
      [
        "Open",
        [1, 3],
        { role: "guest", age: 7, days: ["2026-03-01"], x: 1 },
        { role: "guest", age: 7, days: ["2026-03-01"], x: 1 },
      ],
      ["Open", [3, 1], { code: "no number", nick: 5, x: 1 }, { x: 1 }],
    ])("a %s that goes %j from %j is %j", async (name, versions, sent, read) => {
      expect(await convert(name, versions, sent)).toEqual(read);
    });

    test("a PATCH gets `before` only where the value is required", async () => {
      expect(await convert("User", [1, 3], { city: "Bern" }, "PATCH")).toEqual({
        channel: "web",
        address: { city: "Bern" },
      });
    });

    test.each([
      { role: "admin" },
      { age: "7" },
      { age: 7.5 },
      { age: 121 },
      { days: ["soon"] },
      { desk: {} },
      { alias: "x" },
    ])("the free key in %j is refused", async (json) => {
      expect((await app.post("/v1/Open/refused", { json })).status).toBe(400);
    });

    test("the values of a parameter's enum are mapped", async () => {
      const answers = await Promise.all(
        ["?by=name", "?by=id", "?by=age", ""].map((query) => app.get(`/v1/sorted${query}`)),
      );
      expect(answers.map(({ text }) => text)).toEqual(["by title", "by id", "by null", "by null"]);
    });

    const user = {
      channel: "app",
      plan: "gold",
      address: { city: "Bern", country: "FR" },
      boss: { channel: "fax", plan: "tin" },
    };
    const dog = { kind: "Dog", breed: "pug", chip: "c", note: "n" };
    const [a, b] = ["a", "b"].map((sku) => ({ sku, note: `about ${sku}` }));

    test.each([
      ["User", 1, user, { city: "Thun", boss: {} }, { ...user, address: { city: "Thun", country: "FR" } }],
      ["User", 1, user, {}, { channel: "app", plan: "gold", address: { country: "FR" } }],
      ["User", 2, user, { channel: "web" }, { channel: "web", plan: "gold" }],
      ["User", 3, user, { channel: "web" }, { channel: "web", plan: "free" }],
      [
        "Order",
        1,
        { buyer: { team: "a" }, pet: dog },
        { team: "b", buyer: {}, note: "m", pet: { kind: "Dog" } },
        { buyer: { team: "b" }, pet: { kind: "Dog", chip: "c", note: "m" } },
      ],
      [
        "Shelf",
        1,
        { lines: [a, b] },
        { lines: [{ sku: "c" }, { sku: "b" }, { sku: "a" }] },
        { lines: [{ sku: "c" }, b, a] },
      ],
      [
        "Shelf",
        2,
        { boxes: [{ id: 1, size: "s", seal: "x" }] },
        { boxes: [{ id: 2 }, { id: 1, size: "m" }] },
        { boxes: [{ id: 2 }, { id: 1, size: "m", seal: "x" }] },
      ],
      [
        "Shelf",
        1,
        { byName: { a, b }, pets: [dog] },
        { byName: { a: { sku: "z" } }, pets: [{ kind: "Dog", breed: "pug" }] },
        { byName: { a: { ...a, sku: "z" } }, pets: [dog] },
      ],
      ["Ticket", 1, { state: "merged", mood: "wild" }, { state: "other" }, { state: "merged", mood: "wild" }],
      [
        "Ticket",
        1,
        { state: "merged", mood: "wild" },
        { state: "open", mood: "calm" },
        { state: "open", mood: "calm" },
      ],
      ["Leap", 1, { c: "old", late: "y" }, { a: "new" }, { c: "new", late: "y" }],
      ["Ticket", 2, { state: "paused" }, { state: "open" }, { state: "open" }],
    ])("a PUT of a %s in version %i over %j with %j stores %j", async (name, version, stored, sent, result) => {
      await send("POST", 3, name, ++count, stored);
      await send("PUT", version, name, count, sent);
      expect(await send("GET", 3, name, count)).toEqual(result);
    });

    test.each([
      ["high", false, "normal"],
      ["low", true, "high"],
      ["low", false, "low"],
      ["top", true, "top"],
    ])("a PUT over the priority %s with urgent: %s stores %s, and keeps the rest", async (stored, urgent, result) => {
      const task = (id, priority) => ({ id, priority, origin: "import", stamp: "then", owner: "Ada" });
      await send("POST", 3, "Task", ++count, { ...task(1, stored), parts: [task(2, "top"), task(3, stored)] });
      const parts = [
        { id: 3, urgent },
        { id: 2, urgent: true },
      ];
      await send("PUT", 1, "Task", count, { id: 1, urgent, parts });
      expect(await send("GET", 3, "Task", count)).toEqual({
        ...task(1, result),
        parts: [task(3, result), task(2, "top")],
      });
      expect(await app.log()).not.toContain("UnseenValues.keep cannot");
    });

    const memo = (id, title, slug, size = 0) => ({ id, title, slug, size, owner: "Ada" });
    const credited = (id, title, slug, size = 0) => ({ ...memo(id, title, slug, size), credit: "by Bo" });
    const card = { rank: "gold", hash: "#1", touched: "then" };

    test.each([
      ["Memo", memo(1, "A", "own"), { id: 1, title: "B" }, memo(1, "B", "b")],
      ["Memo", memo(1, "A", "own", 7), { id: 1, title: "A" }, memo(1, "A", "own", 7)],
      [
        "Memo",
        { ...memo(1, "A", "a", 3), notes: [memo(2, "B", "own"), memo(3, "C", "own"), memo(4, "D", "d")] },
        { id: 1, title: "A", notes: [3, 2].map((id) => ({ id, title: "B" })) },
        { ...memo(1, "A", "a", 2), notes: [memo(3, "B", "b"), memo(2, "B", "own")] },
      ],
      [
        "Memo",
        { ...credited(1, "A", "a", 1), author: "Bo", notes: [{ ...credited(2, "B", "b"), author: "Bo" }] },
        { id: 1, title: "A", notes: [{ id: 2, title: "C" }] },
        { ...credited(1, "A", "a", 1), notes: [credited(2, "C", "c")] },
      ],
      ["Card", card, { starred: true }, { ...card, rank: "star" }],
      ["Card", card, { pin: "2" }, { ...card, hash: "#2" }],
      ["Card", card, {}, card],
    ])("with only up methods, a PUT of a %s over %j with %j stores %j", async (name, stored, sent, result) => {
      await send("POST", 3, name, ++count, stored);
      await send("PUT", 1, name, count, sent);
      expect(await send("GET", 3, name, count)).toEqual(result);
    });

    test("the log names the missing down method once, and none for a write-only value", async () => {
      await send("POST", 3, "Card", ++count, card);
      await send("PUT", 1, "Card", count, { starred: false });
      expect((await app.log()).match(/from \w+\.\w+, which.*/g)).toEqual([
        expect.stringMatching(/from Card.starred, which.*downCardStarred/),
      ]);
    });

    test("after a step that converts the body by hand, later steps still derive and keep", async () => {
      await send("POST", 3, "Memo", ++count, memo(1, "A", "a"));
      await app.send("PUT", `/v1/Redone/${count}`, { json: { text: "B" } });
      expect(await send("GET", 3, "Memo", count)).toEqual(memo(undefined, "B", "b"));
    });

    test("where a step has no converter for the body, the stored values stay and the log says so", async () => {
      await app.send("PUT", "/v3/Unwrapped/slip", { json: { title: "A", owner: "Ada", seal: "wax" } });
      expect((await app.send("PUT", "/v1/Unwrapped/slip?title=B")).text).toMatch(/title\W+B.*owner\W+Ada.*seal\W+wax/s);
      expect(await app.log()).toContain("no converter for a Slipv3 from v1");
    });

    test("a PUT that creates an object has nothing to keep", async () => {
      expect(await convert("User", [1, 3], {}, "PUT")).toEqual({ channel: "web" });
    });

    // Last, since stopping a WebFlux application ends the threads of all.
    test("of two applications in one JVM, each request asks its own migrations, and no other call guesses", async () => {
      expect(await made.call("com.acme.OffRequest")).toBe("b");
      const other = await made.start({ properties: { slugs: false } });
      const slugs = [app, other].map(async (each) => {
        await each.post("/v3/Memo/both", { json: memo(1, "A", "a") });
        await each.send("PUT", "/v1/Memo/both", { json: { id: 1, title: "B" } });
        return (await each.get("/v3/Memo/both")).json.slug;
      });
      expect(await Promise.all(slugs)).toEqual(["b", "a"]);
      expect(await made.call("com.acme.OffRequest")).toContain("Several applications");
      await other.stop();
      expect(await made.call("com.acme.OffRequest")).toBe("b");
    });
  });
}
