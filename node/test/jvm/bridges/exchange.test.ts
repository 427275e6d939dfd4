import { describeExchanges } from "./exchange.ts";

describeExchanges([
  [3, {}],
  [4, { reactive: true, useRecords: true }],
]);
