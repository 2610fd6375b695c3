import type sharp from "sharp";

let loading: Promise<typeof sharp> | undefined;

/** On first use, because its native library takes memory that a server without photos can save. */
export function loadSharp(): Promise<typeof sharp> {
  loading ??= import("sharp").then((library) => restricted(library.default));
  return loading;
}

/** No upload reaches any other decoder, not even to have its header read. */
function restricted(library: typeof sharp): typeof sharp {
  library.block({ operation: ["VipsForeignLoad"] });
  library.unblock({
    operation: ["Jpeg", "Png", "Webp", "Heif"].map((format) => `VipsForeignLoad${format}Buffer`),
  });
  library.cache(false);
  return library;
}
