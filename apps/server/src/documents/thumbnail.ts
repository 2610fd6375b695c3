import { loadSharp } from "./load-sharp";

/** In pixels: about 200 to the inch, at the largest size at which a paper prints a photo. */
const EDGE = 200;

/** A stored JPEG, no larger than a paper needs. The work is done on libuv's threads. */
export async function thumbnailOf(photo: Buffer): Promise<Buffer> {
  const sharp = await loadSharp();
  const image = sharp(photo);
  const { width, height } = await image.metadata();
  if (Math.max(width, height) <= EDGE) return photo;
  return image.resize(EDGE, EDGE, { fit: "inside" }).jpeg({ quality: 72 }).toBuffer();
}
