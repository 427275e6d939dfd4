import { describe } from "vitest";
import { testCrowded } from "./crowded.ts";

describe.each([
  { boot: 2, reactive: false, strategy: "header" },
  { boot: 3, reactive: false, strategy: "path" },
  { boot: 4, reactive: false, strategy: "header" },
  { boot: 4, reactive: true, strategy: "path" },
] as const)("Boot $boot, reactive $reactive, by $strategy", testCrowded);
