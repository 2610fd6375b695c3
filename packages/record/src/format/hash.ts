import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";
import canonicalize from "canonicalize";

interface NodeCrypto {
  hash(algorithm: "sha256", text: string): string;
}

interface Host {
  readonly process?: { getBuiltinModule?(id: "node:crypto"): NodeCrypto };
}

/** Node's own SHA-256 is several times as fast. That of browsers is not synchronous. */
const native = (globalThis as Host).process?.getBuiltinModule?.("node:crypto");

/** SHA-256, in hex, of the values as one array in canonical JSON (RFC 8785). */
export function hashOf(...values: readonly unknown[]): string {
  const text = canonicalize(values) ?? "";
  return native ? native.hash("sha256", text) : bytesToHex(sha256(utf8ToBytes(text)));
}
