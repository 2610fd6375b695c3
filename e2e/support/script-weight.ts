import { gzipSync } from "node:zlib";
import { LOCALES } from "@evenhand/languages";
import type { Page } from "@playwright/test";

/** Messages count too, both in the HTML and in files of their own. */
const MESSAGES = /^\/\w+(\/messages\/.*)/;

async function sizeOf(url: string): Promise<number> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} was answered with ${response.status}.`);
  return gzipSync(await response.arrayBuffer()).length;
}

const sizes = new Map<string, Promise<number>>();

async function weigh(urls: string[]): Promise<number> {
  let sum = 0;
  for (const url of urls) {
    const size = sizes.get(url) ?? sizeOf(url);
    sizes.set(url, size);
    sum += await size;
  }
  return sum;
}

/**
 * Call before the page loads. The result tells how many bytes its scripts, messages and HTML
 * have had, gzipped, in the language in which they are heaviest.
 */
export function weighScripts(page: Page): () => Promise<number> {
  const scripts = new Set<string>();
  const texts = new Set<(locale: string) => string>();
  page.on("request", (request) => {
    const { origin, pathname } = new URL(request.url());
    const path = request.resourceType() === "document" ? pathname : MESSAGES.exec(pathname)?.[1];
    if (path) texts.add((locale) => `${origin}/${locale}${path}`);
    else if (request.resourceType() === "script") scripts.add(request.url());
  });
  return async () => {
    const languages = LOCALES.map((locale) => weigh([...texts].map((urlIn) => urlIn(locale))));
    return (await weigh([...scripts])) + Math.max(...(await Promise.all(languages)));
  };
}
