/** Right-to-left scripts, and the controls that change the direction of what follows them. */
const REORDERS =
  /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}\p{Bidi_Control}]/u;

/** What `<bdi>` does, for plain strings: a name cannot reorder the sentence around it. */
export function isolate(text: string): string {
  return REORDERS.test(text) ? `\u2068${text}\u2069` : text;
}
