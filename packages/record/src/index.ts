export { chainOn, commitmentTo, EMPTY_CHAIN } from "./chain";
export {
  type Entry,
  type Link,
  RECORD_FORMAT,
  recordSchema,
  type Secret,
  type SessionRecord,
} from "./format";
export { hashOf } from "./hash";
export { drawOrder, lotteryCommitment } from "./lottery";
