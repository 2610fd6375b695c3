export { chainOn, commitmentTo, EMPTY_CHAIN } from "./chain";
export { FINGERPRINT_DIGITS, readFingerprint } from "./fingerprint";
export {
  type Entry,
  type Link,
  RECORD_FORMAT,
  recordSchema,
  type Secret,
  type SessionRecord,
} from "./format";
export { hashOf } from "./hash";
export { RECORD_BYTES } from "./limits";
export { drawOrder, lotteryCommitment } from "./lottery";
export type { Remembered } from "./verify/draw";
export { argumentsOf, type Finding } from "./verify/finding";
export { readRecord } from "./verify/read";
export type { Report } from "./verify/report";
export type { Summary } from "./verify/summary";
export { type VerifyOptions, verify } from "./verify/verify";
export { FINDINGS } from "./verify/wording";
