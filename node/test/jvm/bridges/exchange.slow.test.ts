import { describeExchanges } from "./exchange.ts";

describeExchanges([
  [4, { useRecords: true, versionLayout: "package" }],
  [3, { reactive: true, delegatePattern: true, interfaceOnly: false }],
  [2, { async: true }],
]);
