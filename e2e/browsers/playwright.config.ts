import { defineConfig } from "@playwright/test";
import chromium from "../../playwright.config";
import { firefox } from "./firefox/launch";

const name = process.env.TEST_BROWSER;
if (name !== "firefox" && name !== "webkit") throw new Error("Run `npm run test:browsers`.");

/** The estate's story in one of the browsers that Debian ships. */
export default defineConfig({
  ...chromium,
  testDir: "..",
  outputDir: `../../test-results/${name}`,
  workers: 1,
  projects: [
    {
      name,
      testMatch: "stories/estate.spec.ts",
      use: {
        browserName: name,
        launchOptions: name === "firefox" ? firefox : {},
        // Playwright would take one of each closing page, and add a style that the policy forbids.
        screenshot: "off",
      },
    },
  ],
});
