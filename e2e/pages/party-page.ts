import { expect, type Locator, type Page } from "@playwright/test";

/** A party's screen while the procedure runs. */
export class PartyPage {
  readonly queue: Locator;
  readonly suggestions: Locator;

  constructor(readonly page: Page) {
    this.queue = page.getByRole("region", { name: "Your queue" }).getByRole("listitem");
    this.suggestions = page.getByRole("list", { name: /^Likely choices/ }).getByRole("button");
  }

  item(name: string): Locator {
    return this.page.getByRole("checkbox", { name, exact: true });
  }

  async choose(names: Iterable<string>): Promise<void> {
    for (const name of names) await this.item(name).check();
  }

  async expectTurn(round: number): Promise<void> {
    await expect(this.page.getByRole("heading", { name: "It is your turn" })).toBeVisible();
    await expect(this.page.getByText(`Round ${round}`, { exact: true })).toBeVisible();
  }

  async claim(names: Iterable<string>): Promise<void> {
    await this.choose(names);
    await this.page.getByRole("button", { name: "Name this bundle" }).click();
  }

  async enqueue(names: Iterable<string>): Promise<void> {
    await this.choose(names);
    await this.page.getByRole("button", { name: "Add to my queue" }).click();
  }
}
