import { readFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import * as harfbuzz from "harfbuzzjs";
import decompress from "woff2-encoder/decompress";
import { paths } from "../../platform/config/paths";

/** One font file, at both weights. */
export interface Face {
  readonly characters: ReadonlySet<number>;
  readonly regular: harfbuzz.Font;
  readonly bold: harfbuzz.Font;
}

/** Outlines and advances come in thousandths of the type size. */
export const UNITS = 1_000;

const SCRIPTS =
  `arabic hebrew armenian georgian ethiopic bengali gujarati gurmukhi kannada malayalam
  oriya sinhala tamil telugu thaana thai lao khmer myanmar`.split(/\s+/);
const ALPHABETS = [
  "source-serif-4",
  "noto-sans",
  ...SCRIPTS.map((script) => `noto-sans-${script}`),
  "noto-serif-tibetan",
];
const [CHINESE, JAPANESE] = [["noto-sans-sc", "noto-sans-tc"], ["noto-sans-jp"]];
const [KOREAN, EMOJI] = ["noto-sans-kr", "noto-emoji"];
/** Coarse, but it has the whole Basic Multilingual Plane. */
const LAST_RESORT = join(paths.fonts, "unifont", "latin.woff2");

/** Joiners, direction marks and variation selectors, which need no glyph. */
export const INVISIBLE = /\p{Default_Ignorable_Code_Point}/gu;
const PICTURE = /\p{Emoji_Presentation}|\ufe0f|\u20e3/u;

const slices = new Map<string, { file: string; range: RegExp }[]>();
const faces = new Map<string, Promise<Face>>();

/** The first face that has all of a grapheme. Chinese and Japanese draw some characters differently. */
export async function faceFor(grapheme: string, japanese: boolean): Promise<Face | undefined> {
  const characters = [...grapheme.replace(INVISIBLE, "")];
  const han = japanese ? [...JAPANESE, ...CHINESE] : [...CHINESE, ...JAPANESE];
  const families = [
    ...(PICTURE.test(grapheme) ? [EMOJI] : []),
    ...ALPHABETS,
    ...han,
    KOREAN,
    EMOJI,
  ];
  const hasAll = (face: Face): boolean =>
    characters.every((character) => face.characters.has(character.codePointAt(0) ?? 0));

  for (const family of families) {
    for (const { file, range } of slicesOf(family)) {
      const face = range.test(characters.join("")) && (await load(file));
      if (face && hasAll(face)) return face;
    }
  }
  const face = characters.length === 1 && (await load(LAST_RESORT));
  return face && hasAll(face) ? face : undefined;
}

/** Fontsource cuts a family into files by range. As in a style sheet, a later one goes first. */
function slicesOf(family: string): { file: string; range: RegExp }[] {
  const known = slices.get(family);
  if (known) return known;
  const folder = join(paths.fonts, family);
  const ranges: Record<string, string> = JSON.parse(
    readFileSync(join(folder, "unicode.json"), "utf8"),
  );
  const found = Object.entries(ranges).map(([slice, range]) => ({
    file: join(folder, `${slice.replace(/[[\]]/g, "")}.woff2`),
    range: new RegExp(`[${range.replace(/(?:U\+)?([\da-f]+),?/gi, "\\u{$1}")}]`, "u"),
  }));
  slices.set(family, found.reverse());
  return found;
}

function load(file: string): Promise<Face> {
  const face = faces.get(file) ?? read(file);
  faces.set(file, face);
  return face;
}

async function read(file: string): Promise<Face> {
  const bytes = await decompress(await readFile(file));
  const face = new harfbuzz.Face(new harfbuzz.Blob(bytes));
  const atWeight = (weight: number): harfbuzz.Font => {
    const font = new harfbuzz.Font(face);
    font.setScale(UNITS, UNITS);
    font.setVariations([new harfbuzz.Variation("wght", weight)]);
    return font;
  };
  const characters = new Set(face.collectUnicodes());
  return { characters, regular: atWeight(400), bold: atWeight(600) };
}
