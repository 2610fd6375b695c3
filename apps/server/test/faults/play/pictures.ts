import { createHash } from "node:crypto";
import sharp from "sharp";
import { resizePhoto } from "../../../src/documents/resize-photo";

/** More than one session sends, so that no two of its photos are alike. */
export const PICTURE_COUNT = 12;

const made = new Map<number, ReturnType<typeof make>>();

/** The JPEG with this number, and the two sizes that a server without faults stores of it. */
export function picture(number: number) {
  const found = made.get(number) ?? make(number);
  made.set(number, found);
  return found;
}

async function make(number: number) {
  const raw = { width: 32, height: 24, channels: 3 } as const;
  const outputLength = raw.width * raw.height * raw.channels;
  const noise = createHash("shake256", { outputLength }).update(String(number)).digest();
  const sent = await sharp(noise, { raw }).resize(400).jpeg().toBuffer();
  return { sent, ...(await resizePhoto(sent)) };
}
