import { describeKeys } from "./keys.ts";

describeKeys(4, { useRecords: true, reactive: true });
describeKeys(4, { useRecords: true });
describeKeys(3, { reactive: true });
describeKeys(2, {});
