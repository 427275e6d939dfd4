import { describe } from "vitest";
import { testAgainstNewest } from "./same-as-newest.ts";
import type { Variant } from "./shop.ts";

// With controller.test.ts, each web stack meets each generation of Boot and each strategy.
describe.each<Variant>([
  { boot: 2, reactive: false, strategy: "header" },
  { boot: 3, reactive: false, strategy: "query" },
  { boot: 4, reactive: false, strategy: "media-type" },
  { boot: 2, reactive: true, strategy: "path" },
  { boot: 3, reactive: true, strategy: "query" },
  { boot: 3, reactive: true, strategy: "media-type" },
])("Boot $boot, reactive: $reactive, by $strategy", (variant) => {
  testAgainstNewest(variant);
});
