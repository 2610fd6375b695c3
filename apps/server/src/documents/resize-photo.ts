import { PHOTO_EDGE } from "@evenhand/protocol";
import { refuse } from "@evenhand/session";
import type { Metadata, ResizeOptions } from "sharp";
import { Refused } from "../platform/runtime/refusals";
import type { Photo } from "../store/photo-store";
import { loadSharp } from "./load-sharp";

/** A baseline JPEG is shrunk while it is read. Anything else may have to fit in memory whole. */
const MEGAPIXELS = { baseline: 210, other: 50 } as const;
const SECONDS = 20;

/** Both sizes, upright and in sRGB. Nothing but the pixels carries over from the upload. */
export async function resizePhoto(upload: Buffer): Promise<Photo> {
  const sharp = await loadSharp();
  // Many phones write JPEGs that draw harmless warnings.
  const image = sharp(upload, { failOn: "error", limitInputPixels: false });
  const header = await image.metadata().catch(() => {
    throw badPhoto(isHeic(upload) ? HEIC : NO_PHOTO);
  });
  checkPixels(header);

  const { data, info } = await image
    .autoOrient()
    .resize(within(PHOTO_EDGE.large))
    .flatten({ background: "white" })
    .toColourspace("srgb")
    .timeout({ seconds: SECONDS })
    .raw()
    .toBuffer({ resolveWithObject: true })
    .catch(() => {
      throw badPhoto(isHeic(upload) ? HEIC : DAMAGED);
    });
  const { width, height, channels } = info;
  const jpeg = (edge: number): Promise<Buffer> =>
    sharp(data, { raw: { width, height, channels } }).resize(within(edge)).jpeg().toBuffer();
  return { large: await jpeg(PHOTO_EDGE.large), small: await jpeg(PHOTO_EDGE.small) };
}

const NO_PHOTO = "That file is not a photo. Use JPEG, PNG, WebP or AVIF.";
const HEIC = "This server cannot read HEIC photos. Save or share the photo as a JPEG.";
const DAMAGED = "That photo is damaged or incomplete.";

function checkPixels({ format, isProgressive, width, height }: Metadata): void {
  const limit = format === "jpeg" && !isProgressive ? MEGAPIXELS.baseline : MEGAPIXELS.other;
  if (width * height > limit * 1e6) {
    throw badPhoto(`That photo has more than ${limit} megapixels. Use a smaller copy.`);
  }
}

function isHeic(upload: Buffer): boolean {
  return /^ftyp(hei[cxms]|hev[cx]|mif1)/.test(upload.toString("latin1", 4, 12));
}

function within(edge: number): ResizeOptions {
  return { width: edge, height: edge, fit: "inside", withoutEnlargement: true };
}

function badPhoto(message: string): Refused {
  return new Refused(refuse("bad-photo", message));
}
