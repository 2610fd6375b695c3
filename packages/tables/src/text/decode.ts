import { type Reading, type Report, reading, Unreadable } from "../model/reading";

const MARKS = [
  { encoding: "utf-8", bytes: [0xef, 0xbb, 0xbf] },
  { encoding: "utf-16le", bytes: [0xff, 0xfe] },
  { encoding: "utf-16be", bytes: [0xfe, 0xff] },
];

/** Tried in this order, so the first wins where several read equally well. */
export const CODE_PAGES = ["windows-1252", "windows-1250", "windows-1251", "macintosh"] as const;

/** What text read in the wrong code page is full of, and real words are not. */
const ODDITIES = [
  /\p{L}[^\p{L}\p{ASCII}\s’´–—…]\p{L}/gu,
  /\p{Ll}[^\P{Lu}A-Z]/gu,
  /[À-ž]{4}/gu,
  /[a-z]\p{sc=Cyrillic}|\p{sc=Cyrillic}[a-z]/giu,
  // "¿" opens a Spanish question, and stands for the Polish "ż" only before a small letter.
  /[\u0080-\u009f]|[³¹¥§†‡ˆ˜]\p{L}|¿\p{Ll}|\p{L}[¹¿¥§ˆ˜]/gu,
];

const SAMPLE = 50_000;

/** The text of a file, without its byte-order mark. A code page that was assumed gets a note. */
export function decodeText(bytes: Uint8Array, encoding?: string): Reading<string> {
  return reading((report) => decode(bytes, encoding, report));
}

export function decode(bytes: Uint8Array, chosen: string | undefined, report: Report): string {
  const marked = MARKS.find((mark) => mark.bytes.every((byte, at) => bytes[at] === byte));
  const known = marked?.encoding ?? chosen;
  let text = decoded(bytes, known ?? unmarkedUtf16(bytes) ?? "utf-8");
  if (text === undefined && known) {
    throw new Unreadable("wrong-encoding", null, { encoding: known });
  }
  if (text === undefined) {
    refuseBrokenUtf8(bytes);
    const encoding = likeliestCodePage(bytes.subarray(0, SAMPLE));
    report.note("encoding-assumed", null, { encoding });
    text = decoded(bytes, encoding) ?? "";
  }
  const content = withoutFiller(text);
  const zero = content.indexOf("\0");
  if (zero !== content.lastIndexOf("\0")) throw new Unreadable("not-a-table");
  if (zero >= 0) throw new Unreadable("stray-byte", lineOf(content, zero));
  return content;
}

/** One bad byte in UTF-8 is no reason to garble every other accent with a code page. */
function refuseBrokenUtf8(bytes: Uint8Array): void {
  const text = new TextDecoder().decode(bytes);
  const broken = text.length - text.replaceAll("\ufffd", "").length;
  const beyondAscii = text.replace(/\p{ASCII}+/gu, "").length;
  if (broken * 2 <= beyondAscii)
    throw new Unreadable("stray-byte", lineOf(text, text.indexOf("\ufffd")));
}

function lineOf(text: string, index: number): number {
  return text.slice(0, index).split(/\r\n?|\n/).length;
}

function decoded(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    // Unless it streams, Node 20 reads windows-1252 as Latin-1 and loses the euro sign.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

/** Digits, delimiters and line ends have a zero byte in UTF-16, always on the same side. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, SAMPLE);
  const zerosAt = (side: number): number =>
    sample.filter((byte, at) => byte === 0 && at % 2 === side).length;
  const lead = (zerosAt(1) - zerosAt(0)) / sample.length;
  if (lead > 0.1) return "utf-16le";
  return lead < -0.1 ? "utf-16be" : undefined;
}

function likeliestCodePage(bytes: Uint8Array): string {
  const oddness = CODE_PAGES.map((encoding) => {
    const text = decoded(bytes, encoding);
    if (text === undefined) return Number.POSITIVE_INFINITY;
    return ODDITIES.reduce((sum, oddity) => sum + (text.match(oddity)?.length ?? 0), 0);
  });
  return CODE_PAGES[oddness.indexOf(Math.min(...oddness))] ?? CODE_PAGES[0];
}

/** Old programs end a file with Ctrl-Z or zeros, and some write the byte-order mark twice. */
function withoutFiller(text: string): string {
  let end = text.length;
  while (text[end - 1] === "\0" || text[end - 1] === "\x1a") end--;
  return text.slice(0, end).replace(/^\ufeff+/, "");
}
