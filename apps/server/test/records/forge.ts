import { UNLIMITED } from "@evenhand/engine";
import {
  chainOn,
  commitmentTo,
  EMPTY_CHAIN,
  type Report,
  readRecord,
  type SessionRecord,
  type VerifyOptions,
  verify,
} from "@evenhand/record";

export function check(record: unknown, options: Partial<VerifyOptions> = {}): Report {
  const read = readRecord(typeof record === "string" ? record : JSON.stringify(record));
  return "verdict" in read ? read : verify(read, { budget: UNLIMITED, ...options });
}

/** The findings as `status.code`. */
export function codes({ findings }: Report) {
  return findings.map(({ status, code }) => `${status}.${code}`);
}

export function faultIn(record: unknown, options?: Partial<VerifyOptions>) {
  return check(record, options).findings.find(({ status }) => status === "failed")?.code;
}

export function linksOf(record: SessionRecord, type: string) {
  return record.chain.filter(({ entry }) => entry.type === type);
}

/** An altered copy, with the hashes left as they were. */
export function altered(record: SessionRecord, alter: (copy: SessionRecord) => unknown) {
  const copy = structuredClone(record);
  alter(copy);
  return copy;
}

/** An altered copy in which every commitment and hash was computed anew, as a forger would. */
export function forged(record: SessionRecord, alter: (copy: SessionRecord) => unknown) {
  const copy = altered(record, alter);
  copy.fingerprint = EMPTY_CHAIN;
  for (const link of copy.chain) {
    if (link.opening && "commitment" in link.entry) {
      link.entry.commitment = commitmentTo(link.opening.secret, link.opening.salt);
    }
    link.hash = copy.fingerprint = chainOn(copy.fingerprint, link.entry);
  }
  return copy;
}
