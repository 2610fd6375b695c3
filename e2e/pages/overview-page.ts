import type { Locator, Page } from "@playwright/test";

export class OverviewPage {
  readonly sessions: Locator;

  constructor(readonly page: Page) {
    this.sessions = page
      .getByRole("region", { name: "Sessions that you facilitate" })
      .getByRole("listitem");
  }

  session(title: string): Locator {
    return this.sessions.filter({ has: this.page.getByRole("heading", { name: title }) });
  }

  async open(title: string): Promise<void> {
    await this.page.getByRole("button", { name: `Open ${title}` }).click();
  }

  async privateLink(): Promise<string> {
    await this.page.getByText("Open this overview on another device").click();
    return this.page.getByLabel("Private link to this overview").inputValue();
  }
}
