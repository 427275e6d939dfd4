import { describe } from "vitest";
import { testAgainstNewest } from "./same-as-newest.ts";

describe("Spring MVC on Boot 3, by path", () => {
  testAgainstNewest({ boot: 3, reactive: false, strategy: "path" });
});

describe("WebFlux on Boot 4, by header", () => {
  testAgainstNewest({ boot: 4, reactive: true, strategy: "header" });
});
