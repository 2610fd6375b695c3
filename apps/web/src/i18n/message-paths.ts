import type compile from "@eloqnt/icu-minify/compile";
import type { Messages } from "@evenhand/languages";

export type PageMessages = Messages["pages"];

/** Parsed by the build, so that no page has to load a parser. */
export interface CompiledTexts {
  readonly [key: string]: ReturnType<typeof compile> | CompiledTexts;
}

/** `points.sort` is the export `sort` of `pages/points.ts` in each language's folder. */
export type MessagesByPath = Record<string, CompiledTexts>;

/** The name of the file that holds every message of a language's pages. */
export const ALL_MESSAGES = "all";
