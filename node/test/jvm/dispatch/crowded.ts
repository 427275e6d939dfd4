/** An application with two bridged contracts, lazy beans, and an aspect on the package that holds the generated code. */
import { expect, test } from "vitest";
import { beforeTests, useProject } from "../harness/index.ts";
import { textMethod, type Variant } from "./shop.ts";

const NAMES = ["Bills", "Cards"];

/** Version 2 renames a property of the error, and gives it another status. */
const contractOf = (name: string) => `
openapi: 3.0.3
info: { title: ${name}, version: "1" }
paths:
  /${name}/{id}:
    get:
      operationId: get
      tags: [${name}]
      parameters: [{ name: id, in: path, required: true, schema: { type: string, maxLength: 9 } }]
      responses:
        200: { description: OK, content: { text/plain: { schema: { type: string } } } }
        404: { $ref: "#/components/responses/None", x-av-versions: { to: 1, becomes: "410" } }
        410: { $ref: "#/components/responses/None", x-av-versions: { from: 2 } }
components:
  responses:
    None: { description: None, content: { application/json: { schema: { $ref: "#/components/schemas/Fault" } } } }
  schemas:
    Fault: { properties: { text: { type: string, x-av-versions: { renamed: { 2: reason } } } } }
`;

const controller = (name: string, reactive: boolean) => `package com.acme;
  import com.acme.${name.toLowerCase()}.api.*;
  import com.acme.${name.toLowerCase()}.model.*;
  import org.springframework.http.*;
  import org.springframework.web.bind.annotation.*;
  ${reactive ? "import org.springframework.web.server.*; import reactor.core.publisher.*;" : ""}
  @RestController
  class ${name} implements ${name}v2Api {
    ${textMethod(reactive, "getv2", "String id", `"${name} " + Integer.parseInt(id)`)}
    @ExceptionHandler ResponseEntity<Faultv2> none(NumberFormatException failure) {
      return ResponseEntity.status(410).contentType(MediaType.APPLICATION_JSON).body(new Faultv2().reason("${name}"));
    }
  }`;

/** What `execution(* com.acme..*(..))` does, without AspectJ's jar. */
const TRACING = `package com.acme;
  import org.aopalliance.intercept.MethodInterceptor;
  import org.springframework.aop.Advisor;
  import org.springframework.aop.support.*;
  import org.springframework.beans.factory.config.BeanDefinition;
  import org.springframework.context.annotation.*;
  @Configuration
  class Tracing {
    @Bean @Role(BeanDefinition.ROLE_INFRASTRUCTURE) static Advisor everything() {
      JdkRegexpMethodPointcut methods = new JdkRegexpMethodPointcut();
      methods.setPattern("com[.]acme[.].*");
      return new DefaultPointcutAdvisor(methods, (MethodInterceptor) call -> call.proceed());
    }
  }`;

export function testCrowded({ boot, reactive, strategy }: Variant) {
  const optionsOf = (name: string) => ({
    ...{ bridges: true, interfaceOnly: true, useTags: true, reactive, versionStrategy: strategy },
    ...Object.fromEntries(
      ["api", "model", "config"].map((it) => [`${it}Package`, `com.acme.${name.toLowerCase()}.${it}`]),
    ),
  });
  const [first, second] = NAMES;
  const made = useProject({
    contract: contractOf(first),
    boot,
    options: optionsOf(first),
    libraries: ["actuator"],
    sources: [...NAMES.map((name) => controller(name, reactive)), TRACING],
  });
  const app = beforeTests(async () => {
    await made.generate(contractOf(second), optionsOf(second), second);
    return made.start({ properties: { "spring.main.lazy-initialization": strategy !== "path" } });
  });
  const get = async (version: number, path: string) => {
    const url = strategy === "path" ? `/v${version}${path}` : path;
    const { status, text } = await app.get(url, { headers: { "API-Version": `${version}` } });
    return `${status} ${text}`;
  };

  test.each(NAMES)("%s answers in each version, and carries its own errors down", async (name) => {
    expect([await get(1, `/${name}/7`), await get(2, `/${name}/7`)]).toEqual([`200 ${name} 7`, `200 ${name} 7`]);
    expect(await get(2, `/${name}/x`)).toBe(`410 {"reason":"${name}"}`);
    expect(await get(1, `/${name}/x`)).toBe(`404 {"text":"${name}"}`);
  });

  test("springdoc describes both", async () => {
    expect(Object.keys(Object((await app.get("/v3/api-docs")).json).paths).join()).toMatch(/Bills.*Cards|Cards.*Bills/);
  });
}
