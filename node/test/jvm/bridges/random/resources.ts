/** Random histories of whole operations: route, parameters, body, statuses, headers, media types and errors. */
import fc from "fast-check";
import { CHANGES, SCALARS } from "./changes.ts";

export const VERSIONS = [1, 2, 3, 4];
export const NEWEST = 4;

/** Seeded choices. `deal` gives every item once before any comes again, so that few histories cover all changes. */
export class Dealer {
  readonly #numbers;
  readonly #decks = new Map();

  constructor(seed) {
    this.#numbers = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 20_000 });
  }

  pick(items) {
    return items[this.#numbers.pop() % items.length];
  }

  deal(items) {
    if (!this.#decks.get(items)?.length) this.#decks.set(items, [...items]);
    const deck = this.#decks.get(items);
    return deck.splice(this.#numbers.pop() % deck.length, 1)[0];
  }
}

const AV = "x-av-versions";
const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const json = (schema, marker) => ({ "application/json": { schema, [AV]: marker } });
const withKey = (kinds) => kinds.flatMap((kind) => [true, false].map((keyed) => [kind, keyed]));

const ROUTES = [["same"], ["same"], ["moved"], ["swapped"], ["reused"], ...withKey(["replaced"]), ["POST to PUT"]];
const METHODS = ["post", "post", "put", "patch"];
const HOLDERS = ["object", "list", "map", "choice"];
const SUCCESSES = [["same"], ["200 to 201"], ["two"], ...withKey(["second added"])];
const ERRORS = [["same"], ["range"], ...withKey(["400 to 422", "409 added", "media type"]), ["carved out"]];
const OPENNESS = [undefined, undefined, true, { type: "string" }];
const SCHEMAS = [["same"], ["same"], ["replaced", true]];

/** One operation through all versions. Its names hold `r3x`, and those of its values `p3n0x`, `p3n1x` and so on. */
export class Resource {
  /** By their ids. */
  readonly values = new Map();
  readonly schemas = {};
  /** For a status of the newest version that older ones do not have: the step, and what they get in its place. */
  readonly statuses = {};
  readonly paths;
  /** What each request has besides the properties that its version declares. */
  freeKeys = {};
  readonly #dealer;

  constructor(
    readonly index,
    dealer,
  ) {
    this.#dealer = dealer;
    this.name = `r${index}x`;
    this.method = dealer.deal(METHODS);
    const parameters = this.#declare("parameter", 4);
    const body = this.#model(
      `Req${index}x`,
      "requestProperty",
      parameters.flatMap(({ inBody = [] }) => inBody),
    );
    this.#openUp(this.schemas[`Req${index}x`]);
    const responses = [...this.#successes(), ...this.#errors()];
    this.paths = this.#routes(({ first, last }) => {
      const inRange = (declared) => withinVersions(declared, first, last);
      return {
        tags: ["things"],
        parameters: parameters.flatMap((value) =>
          value.members.map(({ name, schema, required, marker, ...member }) =>
            inRange({ name, in: member.in ?? value.location, required, schema, [AV]: marker }),
          ),
        ),
        requestBody: { required: true, content: json(body) },
        responses: Object.fromEntries(
          responses.map(({ status, headers, content, [AV]: marker }) => {
            const declared = headers.flatMap((value) =>
              value.members.map(({ name, schema, required, marker }) => [
                name,
                inRange({ required, schema, [AV]: marker }),
              ]),
            );
            return [
              status,
              { description: "D", ...inRange({ content, [AV]: marker }), headers: Object.fromEntries(declared) },
            ];
          }),
        ),
      };
    });
  }

  #step() {
    return this.#dealer.pick(VERSIONS.slice(1));
  }

  #declare(place, count, anchor) {
    return Array.from({ length: count }, () => {
      const { kind, make, keyed } = this.#dealer.deal(CHANGES[place]);
      const [schema, usual, other] = this.#dealer.pick(SCALARS);
      const [id, step] = [`p${this.index}n${this.values.size}x`, this.#step()];
      const location = this.#dealer.pick(["query", "query", "header", "cookie"]);
      const value = {
        id,
        place,
        kind,
        keyed,
        step,
        anchor,
        location,
        ...make({ id, schema, step, keyed, usual, other }),
      };
      this.values.set(id, value);
      return value;
    });
  }

  /** A value that never changes. An object has one, so that it never turns free-form and can be counted. */
  #constant(place) {
    const id = `p${this.index}n${this.values.size}x`;
    this.values.set(id, { id, place, kind: "unchanged", settled: true, step: 2 });
    return id;
  }

  #object(place, count, more = []) {
    const anchor = this.#constant(place);
    const members = [
      { name: anchor, schema: { type: "string" }, required: true },
      ...this.#declare(place, count, anchor).flatMap((value) => value.members),
      ...more,
    ];
    const properties = members.map(({ name, schema, marker }) => [
      name,
      { ...schema, [AV]: { ...schema[AV], ...marker } },
    ]);
    const required = members.filter((member) => member.required).map(({ name }) => name);
    return { type: "object", required, properties: Object.fromEntries(properties) };
  }

  /** A named object with a nested one, which is held directly, or in a list, a map or a union. */
  #model(name, place, more = []) {
    const part = ref(`${name}Part`);
    this.schemas[`${name}Part`] = this.#object(place, 2);
    const holders = {
      object: part,
      list: { type: "array", items: part },
      map: { type: "object", additionalProperties: part },
      choice: { oneOf: [{ type: "boolean" }, part] },
    };
    const holder = { name: "part", schema: holders[this.#dealer.deal(HOLDERS)] };
    this.schemas[name] = this.#object(place, 3, [holder, ...this.#replacedSchema(name, place), ...more]);
    return ref(name);
  }

  /** Gives some objects two free keys: one that stays free, and one that a later version declares. */
  #openUp(object) {
    object.additionalProperties = this.#dealer.deal(OPENNESS);
    if (!object.additionalProperties) return;
    const [free, declared, step] = [this.#constant("requestProperty"), this.#constant("requestProperty"), this.#step()];
    Object.assign(this.values.get(declared), { kind: "free key declared", step });
    object.properties[declared] = { type: "string", maxLength: 9, [AV]: { from: step } };
    this.freeKeys = { [free]: "free", [declared]: "declared" };
  }

  #replacedSchema(name, place) {
    if (this.#dealer.deal(SCHEMAS)[0] === "same") return [];
    const [id, step] = [this.#constant(place), this.#step()];
    const properties = { [id]: { type: "string" } };
    this.schemas[`${name}Old`] = { type: "object", properties, [AV]: { to: step - 1, becomes: `${name}New` } };
    this.schemas[`${name}New`] = {
      type: "object",
      properties: { ...properties, extra: { type: "boolean" } },
      [AV]: { from: step },
    };
    return [{ name: "other", schema: ref(`${name}Old`), marker: { definitions: { [step]: ref(`${name}New`) } } }];
  }

  #successes() {
    const [[kind, keyed], step] = [this.#dealer.deal(SUCCESSES), this.#step()];
    const ok = {
      status: "200",
      step,
      headers: this.#declare("header", 2),
      content: json(this.#model(`Res${this.index}x`, "responseProperty")),
    };
    if (kind === "same") return [ok];
    if (kind === "two") {
      this.schemas[`Job${this.index}x`] = this.#object("responseProperty", 2);
      return [
        ok,
        { status: "202", step, headers: this.#declare("header", 1), content: json(ref(`Job${this.index}x`)) },
      ];
    }
    if (kind === "200 to 201") {
      this.statuses[201] = { step, was: "200" };
      return this.#replacing(ok, "201", {});
    }
    this.statuses[202] = { step, was: keyed ? "200" : undefined };
    const headers = ok.headers.map((value) => withinVersions(value, step, NEWEST));
    return [ok, { ...ok, status: "202", headers, [AV]: { from: step, ...(keyed && { before: "200" }) } }];
  }

  /** A response that ends, and its copy under another status. */
  #replacing(response, status, keys) {
    const { step, headers } = response;
    const copy = (first, last) => headers.map((value) => withinVersions(value, first, last));
    return [
      { ...response, headers: copy(1, step - 1), [AV]: { to: step - 1, ...keys } },
      { ...response, status, headers: copy(step, NEWEST), [AV]: { from: step } },
    ];
  }

  #errors() {
    const [[kind, keyed], step] = [this.#dealer.deal(ERRORS), this.#step()];
    this.schemas[`Err${this.index}x`] = this.#object("responseProperty", 2);
    const body = ref(`Err${this.index}x`);
    const bad = { status: "400", step, headers: this.#declare("header", 1), content: json(body) };
    if (kind === "same") return [bad];
    if (kind === "range") return [{ ...bad, status: "4XX" }];
    if (kind === "media type") {
      const old = json(body, { to: step - 1, ...(keyed && { becomes: "application/problem+json" }) });
      return [{ ...bad, content: { ...old, "application/problem+json": { schema: body, [AV]: { from: step } } } }];
    }
    if (kind === "400 to 422") {
      this.statuses[422] = { step, was: keyed ? "400" : undefined };
      return this.#replacing(bad, "422", keyed && { becomes: "422" });
    }
    const headers = bad.headers.map((value) => withinVersions(value, step, NEWEST));
    const added = { ...bad, status: "409", headers, [AV]: { from: step, ...(keyed && { before: "400" }) } };
    this.statuses[409] = { step, was: kind === "carved out" ? "409" : keyed ? "400" : undefined };
    return [kind === "carved out" ? { ...bad, status: "default" } : bad, added];
  }

  #routes(operationFor) {
    const [[kind, keyed], step] = [this.#dealer.deal(ROUTES), this.#step()];
    const [a, b] = [this.#constant("path"), this.#constant("path")];
    const { name, method } = this;
    const path = `/${name}/{${a}}/{${b}}`;
    const operation = (first, last, id = `do${name}`, marker = {}) => {
      const made = operationFor({ first, last });
      const variables = [a, b].map((each) => ({ name: each, in: "path", required: true, schema: { type: "string" } }));
      return {
        ...made,
        operationId: id,
        parameters: [...variables, ...made.parameters],
        [AV]: { from: first, to: last, ...marker },
      };
    };
    this.route = { kind, keyed, step };
    if (kind === "same") return { [path]: { [method]: operation(1, NEWEST) } };
    const [older, newer] = [operation(1, step - 1), operation(step, NEWEST)];
    const moved = `/${name}/moved/{${a}}/{${b}}`;
    if (kind === "POST to PUT") {
      this.method = "put";
      return { [path]: { post: older, put: newer } };
    }
    if (kind === "replaced") {
      const ended = operation(1, step - 1, `did${name}`, keyed && { becomes: `do${name}` });
      return { [path]: { [method]: ended }, [moved]: { [method]: newer } };
    }
    if (kind === "reused")
      older[AV] = {
        definitions: { [step]: { ...USURPER, operationId: `usurp${name}`, parameters: older.parameters.slice(0, 2) } },
      };
    return {
      [path]: { [method]: older },
      [kind === "swapped" ? `/${name}/{${b}}/{${a}}` : moved]: { [method]: newer },
    };
  }
}

/** What takes over a route that an operation has left. */
const USURPER = { requestBody: null, responses: { 204: { description: "D" } } };

/** A copy for some versions of an operation or a response, without the keys of what those versions do not have. */
function withinVersions(declared, first, last) {
  const withoutIdleKeys = (_, value) => {
    const isAbsent = value?.to < first || value?.from > last;
    return isAbsent ? { ...value, becomes: undefined, before: undefined } : value;
  };
  return JSON.parse(JSON.stringify(declared, withoutIdleKeys));
}

export function contractOf(resources) {
  const document = {
    openapi: "3.0.3",
    info: { title: "Random", version: "1" },
    [AV]: { versions: VERSIONS },
    paths: Object.assign({}, ...resources.map(({ paths }) => paths)),
    components: { schemas: Object.assign({}, ...resources.map(({ schemas }) => schemas)) },
  };
  const isEmptyMarker = (key, value) => key === AV && value && Object.keys(value).length === 0;
  return JSON.parse(JSON.stringify(document, (key, value) => (isEmptyMarker(key, value) ? undefined : value)));
}
