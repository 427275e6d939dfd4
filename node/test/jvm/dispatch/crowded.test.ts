import { testCrowded } from "./crowded.ts";

testCrowded({ boot: 3, reactive: true, strategy: "header" });
