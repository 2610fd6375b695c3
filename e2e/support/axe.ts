import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { Page } from "@playwright/test";
import type Axe from "axe-core";

declare const axe: typeof Axe;

const SOURCE = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");

/**
 * What axe finds under all its rules, or `only` some. Its wrapper for Playwright would load it twice
 * for each run and send every passed check back, which takes longer than the rules do.
 */
export async function violations(page: Page, only?: string[]): Promise<string[]> {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(`${SOURCE};undefined`);
  return page.evaluate(async (runOnly) => {
    const results = await axe.run(document, {
      preload: false,
      reporter: "no-passes",
      selectors: false,
      rules: { "target-size": { enabled: !runOnly } },
      runOnly,
    });
    return results.violations.flatMap(({ id, nodes }) =>
      nodes.map(({ html, any, all, none }) => {
        const reasons = [...any, ...all, ...none].map(({ message }) => message);
        return `${id}: ${html.slice(0, 200)} ${reasons.join("; ")}`;
      }),
    );
  }, only);
}
