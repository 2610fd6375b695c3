import { expect, type Locator, type Page } from "@playwright/test";

export class JoinPage {
  readonly button: Locator;

  constructor(readonly page: Page) {
    this.button = page.getByRole("button", { name: "Take my seat" });
  }

  /** Ends in the session, at whatever stage it is. */
  async takeSeat(): Promise<Page> {
    await this.button.click();
    await expect(this.page).toHaveURL(/\/session\//);
    return this.page;
  }
}
