import { type Mailbox, openMailbox } from "../../apps/server/test/support/mailbox";
import { test as base } from "./test";

/** Tests against a server that sends its mail to a local mailbox. */
export const test = base.extend<object, { mailbox: Mailbox }>({
  mailbox: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from it
    async ({}, use) => {
      const mailbox = await openMailbox();
      await use(mailbox);
      await mailbox.close();
    },
    { scope: "worker" },
  ],
  serverEnv: [
    ({ mailbox }, use) => use({ SMTP_URL: mailbox.url, NUDGE_SECONDS: "1", SEARCH_SECONDS: "100" }),
    { scope: "worker" },
  ],
});
