/** Sends one resource's requests in one old version, and says what is wrong with the outcome. Validity is ajv's verdict. */
import Ajv from "ajv";
import fc from "fast-check";
import { valueOf } from "../histories.ts";

const ID = /p\d+n\d+x/i;
const FORMATS = {
  date: /^\d{4}-\d\d-\d\d$/,
  int32: { type: "number", validate: (it) => Math.abs(it) <= 2 ** 31 },
  int64: true,
};

/** One version's plain OpenAPI. Its objects count as closed, so that a property of another version shows. */
export class PlainVersion {
  constructor(
    readonly number,
    readonly document,
  ) {
    const close = (_, value) => (value?.properties && value.type ? { additionalProperties: false, ...value } : value);
    this.schemas = JSON.parse(JSON.stringify(document.components.schemas), close);
    const options = { strict: false, allErrors: true, formats: FORMATS };
    [this.ajv, this.textAjv] = [false, true].map((coerceTypes) =>
      new Ajv({ ...options, coerceTypes }).addSchema({ components: { schemas: this.schemas } }, "api"),
    );
  }

  operationOf({ name }) {
    const all = Object.entries(this.document.paths).flatMap(([path, item]) =>
      Object.entries(item).map(([method, operation]) => ({ path, method: method.toUpperCase(), ...operation })),
    );
    return all.find(({ operationId }) => [`do${name}`, `did${name}`].includes(operationId));
  }

  /** Each error of a body names its property. */
  bodyErrors({ $ref }, value) {
    if (this.ajv.validate(`api${$ref}`, value)) return [];
    // A union also complains for the member that the value is not.
    const errors = this.ajv.errors.filter(({ keyword, params }) => keyword !== "oneOf" && params.type !== "boolean");
    return (errors.length > 0 ? errors : this.ajv.errors).map(
      (it) => `${it.instancePath} ${it.message} ${JSON.stringify(it.params)}`,
    );
  }

  /** For parameters and headers, which are text. */
  textErrors(declared, valueFor) {
    return declared.flatMap(({ name, required, schema }) => {
      const value = valueFor(name) ?? undefined;
      if (value === undefined) return required ? `${name} is missing` : [];
      return this.textAjv.validate(schema, value) ? [] : `${name} ${this.textAjv.errorsText()}: ${value}`;
    });
  }

  /** The ids of all that a schema declares, at any depth. */
  idsIn(declared) {
    const text = JSON.stringify(declared);
    const named = Array.from(text.matchAll(/schemas\/(\w+)/g), ([, name]) => this.idsIn(this.schemas[name]));
    return [...(text.match(new RegExp(ID, "g")) ?? []), ...named.flat()];
  }
}

/** The scalars of a request or a response as text, by the id in their names. */
function leavesOf(value, id, leaves = new Map()) {
  if (Array.isArray(value)) for (const item of value) leavesOf(item, id, leaves);
  else if (typeof value === "object" && value !== null) {
    for (const key of Object.keys(value).sort()) leavesOf(value[key], ID.exec(key)?.[0].toLowerCase(), leaves);
  } else if (id && value !== null && value !== undefined) leaves.set(id, [...(leaves.get(id) ?? []), String(value)]);
  return leaves;
}

const headersOf = (response) => Object.entries(response.headers ?? {}).map(([name, header]) => ({ name, ...header }));

/** Values for parameters or headers. Text is plain, since its encoding is not the subject here. */
function textValues(declared) {
  const plain = ({ maxLength = 9 }) => fc.string({ unit: fc.constantFrom(..."klmnop"), minLength: 1, maxLength });
  const arbitraryOf = (schema) =>
    schema.type === "string" && !schema.enum && !schema.format ? plain(schema) : valueOf(schema, {});
  const requiredKeys = declared
    .filter(({ required, schema }) => required || "default" in schema)
    .map(({ name }) => name);
  return fc.record(Object.fromEntries(declared.map(({ name, schema }) => [name, arbitraryOf(schema)])), {
    requiredKeys,
  });
}

export class Judge {
  /** What is wrong, and not excused. */
  readonly faults = new Set();
  /** The changes that a value was seen to cross as it should: "parameter: renamed". */
  readonly crossed = new Set();
  exchanges = 0;

  /** `named` has each warning and gap of generation. */
  constructor(
    readonly app,
    readonly newest,
    readonly named,
    readonly seed,
  ) {
    this.namedIds = new Set(named.join().toLowerCase().match(new RegExp(ID, "g")));
  }

  async exchange(resource, old, rounds) {
    const [operation, target] = [old.operationOf(resource), this.newest.operationOf(resource)];
    const sample = (arbitrary) =>
      fc.sample(arbitrary, { numRuns: 1, unbiased: true, seed: this.seed + this.exchanges })[0];
    for (let round = 0; round < rounds; round++) {
      for (const [declared, response] of Object.entries(target.responses)) {
        this.exchanges++;
        const [[mediaType, { schema }]] = Object.entries(response.content);
        const status = { default: 503, "4XX": 404 }[declared] ?? Number(declared);
        const told = {
          status,
          headers: { ...sample(textValues(headersOf(response))), "Content-Type": mediaType },
          model: schema.$ref.split("/").at(-1),
          body: sample(valueOf(schema, this.newest.schemas)),
          thrown: status >= 400 && round % 2 === 0,
        };
        const parameters = sample(textValues(operation.parameters));
        const declaredBody = sample(valueOf(operation.requestBody.content["application/json"].schema, old.schemas));
        const body = { ...resource.freeKeys, ...declaredBody };
        const answer = await this.#send(old, operation, parameters, body, told);
        const scene = { resource, old, operation, target };
        if (this.#judgeRequest(scene, { ...parameters, body }, answer))
          this.#judgeResponse(scene, response, told, answer);
      }
    }
  }

  #send(old, { path, method, parameters: declared }, parameters, json, told) {
    const at = (location) =>
      declared
        .filter((it) => it.in === location && it.name in parameters)
        .map(({ name }) => [name, String(parameters[name])]);
    const url = `/v${old.number}${path.replace(/\{(\w+)\}/g, (_, name) => parameters[name])}?${new URLSearchParams(at("query"))}`;
    const cookies = at("cookie").map((each) => each.join("="));
    const headers = {
      ...Object.fromEntries(at("header")),
      ...(cookies.length > 0 && { Cookie: cookies.join("; ") }),
      "X-Script": Buffer.from(JSON.stringify(told)).toString("base64"),
    };
    return this.app.send(method, url, { headers, json });
  }

  /** Records a fault, unless it is about a value that generation has named and that no key has settled. */
  #fault({ resource, old }, text) {
    const value = resource.values.get(text.match(new RegExp(ID, "gi"))?.at(-1).toLowerCase());
    if (value && !value.settled && this.namedIds.has(value.id)) return;
    const about = value
      ? ` [${value.place}, ${value.kind}${value.keyed ? ", with its key" : ""}, in ${value.step}]`
      : "";
    this.faults.add(`${resource.name} (${resource.method}) v${old.number}${about}: ${text}`);
  }

  #isNamed({ name }, word) {
    return this.named.some((line) => line.includes(name) && line.includes(word));
  }

  /** Gives whether the request reached the controller. */
  #judgeRequest(scene, sent, answer) {
    const { resource, old, target } = scene;
    const { kind, keyed, step } = resource.route;
    if (!answer.headers["x-received"]) {
      const isUnserved = kind === "replaced" && !keyed && old.number < step && this.#isNamed(resource, "AV350");
      if (!isUnserved) this.#fault(scene, `the request did not arrive, and got ${answer.status}`);
      return false;
    }
    const { method, ...received } = JSON.parse(
      Buffer.from(answer.headers["x-received"], "base64"),
      (_, it) => it ?? undefined,
    );
    if (!method.startsWith(target.operationId)) this.#fault(scene, `the request reached ${method}`);
    else if (old.number < step) this.crossed.add(`route: ${kind}`);
    for (const error of [
      ...this.newest.bodyErrors(target.requestBody.content["application/json"].schema, received.body),
      ...this.newest.textErrors(target.parameters, (name) => received[name]),
    ])
      this.#fault(scene, `the controller got an invalid request: ${error}`);

    const [before, after] = [leavesOf(sent), leavesOf(received)];
    for (const value of resource.values.values()) {
      if (/^(header|response)/.test(value.place) || (value.isLost && old.number < value.step)) continue;
      const crosses = old.number < value.step;
      const expected = translated(before.get(value.id), crosses && value.up);
      // In a PATCH an absent value stays absent, unless it is required.
      const staysAbsent =
        resource.method === "patch" && value.place === "requestProperty" && !/required/.test(value.kind);
      if (crosses && (value.standIn ?? null) !== null && !staysAbsent) {
        const holders = value.anchor ? (before.get(value.anchor)?.length ?? 0) : 1;
        while (expected.length < holders) expected.push(String(value.standIn));
      }
      this.#compare(scene, value, "the controller", expected, after.get(value.id), crosses);
    }
    return true;
  }

  #judgeResponse(scene, source, told, answer) {
    const { resource, old, operation } = scene;
    const change = resource.statuses[told.status];
    const status = change && old.number < change.step ? change.was : String(told.status);
    const response = [answer.status, `${String(answer.status)[0]}XX`, "default"]
      .map((it) => operation.responses[it])
      .find(Boolean);
    if (status === undefined) {
      if (!this.#isNamed(resource, String(told.status)))
        this.#fault(scene, `status ${told.status} is neither declared nor named`);
      return;
    }
    if (String(answer.status) !== status || !response) {
      this.#fault(scene, `status ${told.status} arrived as ${answer.status}, not as ${status}`);
      return;
    }
    const mediaType = answer.headers["content-type"]?.split(";")[0];
    const content = response.content[mediaType];
    if (!content) {
      if (!this.#isNamed(resource, mediaType))
        this.#fault(scene, `response ${status} has the undeclared media type ${mediaType}`);
      return;
    }
    if (status !== String(told.status)) this.crossed.add(`status: ${told.status}`);
    if (mediaType !== told.headers["Content-Type"]) this.crossed.add("media type");
    const headers = headersOf(response);
    const errors = [
      ...old.bodyErrors(content.schema, answer.json),
      ...old.textErrors(headers, (name) => answer.headers[name.toLowerCase()]),
    ];
    for (const error of errors) this.#fault(scene, `response ${told.status} is invalid: ${error}`);

    const known = Object.fromEntries(headers.map(({ name }) => [name, answer.headers[name.toLowerCase()]]));
    const [before, after] = [leavesOf([told.headers, told.body]), leavesOf([known, answer.json])];
    const remaining = this.newest.idsIn(source);
    for (const id of new Set(old.idsIn(response))) {
      const value = resource.values.get(id);
      const crosses = old.number < value.step;
      if (remaining.includes(id))
        this.#compare(
          scene,
          value,
          `response ${told.status}`,
          translated(before.get(id), crosses && value.down),
          after.get(id),
          crosses,
        );
      else if (!value.isLost) this.#fault(scene, `response ${told.status} never has ${id}`);
    }
  }

  #compare(scene, value, who, expected, actual = [], crosses) {
    const [wanted, got] = [expected, actual].map((each) => JSON.stringify(each.toSorted()));
    if (wanted !== got) this.#fault(scene, `${who} has ${got} and not ${wanted} for ${value.id}`);
    else if (crosses && value.settled) this.crossed.add(`${value.place}: ${value.kind}`);
  }
}

function translated(texts = [], counterparts) {
  return texts.flatMap((text) => (counterparts && text in counterparts ? (counterparts[text] ?? []) : text));
}
