import { describeKennel } from "./kennel.ts";

describeKennel(3, {}, 3);
describeKennel(4, { reactive: true, useRecords: true, generateBuilders: true });
describeKennel(2, { delegatePattern: true, unhandledException: true });
