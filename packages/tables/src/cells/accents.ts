/**
 * People often leave accents out, as in "Descripcion" or "QUANTITE". A short word has to keep its
 * own, because without them it is often another word: "pièce" is a room, and "piece" is not.
 */
const LONG_WORD = /\p{L}{6,}/gu;

/** Grave, acute, circumflex, tilde and cedilla. An umlaut is spelt out instead. */
const ACCENT = /[\u0300-\u0303\u0327]/g;

const bare = (text: string): string => text.normalize("NFD").replace(ACCENT, "").normalize("NFC");

/** The text without the accents of its long words. */
export function unaccented(text: string): string {
  return text.replace(LONG_WORD, bare);
}

/** The source of a pattern, changed so that its long words also match without their accents. */
export function accentsOptional({ source }: RegExp): string {
  const either = (letter: string): string =>
    bare(letter) === letter ? letter : `[${letter}${bare(letter)}]`;
  return source.replace(LONG_WORD, (word) => word.replace(/\P{ASCII}/gu, either));
}
