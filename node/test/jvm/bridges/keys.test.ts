import { describeKeys } from "./keys.ts";

describeKeys(3, {});
