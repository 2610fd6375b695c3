import { expect, type Locator, type Page } from "@playwright/test";

type Step = "Sort" | "Refine" | "Check" | "Send";

/** A party's points editor, in English. */
export class PointsPage {
  constructor(readonly page: Page) {}

  button(name: string | RegExp): Locator {
    return this.page.getByRole("button", { name, exact: true });
  }

  pile(item: string, pile: string): Locator {
    return this.page.getByRole("radiogroup", { name: item, exact: true }).getByLabel(pile);
  }

  figure(item: string): Locator {
    return this.page.getByRole("textbox", { name: `Figure for ${item}`, exact: true });
  }

  slider(item: string): Locator {
    return this.page.getByRole("slider", { name: item, exact: true });
  }

  async open(): Promise<void> {
    await this.button(/^(Give|Change your) points$/).click();
    await expect(this.page.getByRole("navigation", { name: "Steps" })).toBeVisible();
  }

  async goTo(step: Step): Promise<void> {
    await this.page.getByRole("navigation", { name: "Steps" }).getByText(step).click();
  }

  /** Each pile's label, with the items that go in it. */
  async sort(piles: Record<string, readonly string[]>): Promise<void> {
    for (const [pile, items] of Object.entries(piles)) {
      for (const item of items) await this.pile(item, pile).check();
    }
  }

  async paste(text: string): Promise<void> {
    await this.button("Import figures").click();
    await this.page.getByLabel("Or paste cells or lines").fill(text);
  }

  async upload(name: string, buffer: Buffer): Promise<void> {
    const file = { name, buffer, mimeType: "application/octet-stream" };
    await this.page.getByLabel("A spreadsheet").setInputFiles(file);
  }

  /** Opens the dialog of that kind of set and ticks its items. */
  async beginSet(kind: "together" | "one-of", items: readonly string[]): Promise<Locator> {
    const label = kind === "together" ? "These belong together" : "I need only one of these";
    await this.button(label).click();
    const dialog = this.page.getByRole("dialog");
    for (const name of items) await dialog.getByRole("checkbox", { name, exact: true }).check();
    return dialog;
  }

  async send(): Promise<void> {
    await this.goTo("Send");
    await this.button("Send my points").click();
    await expect(this.page.getByRole("navigation", { name: "Steps" })).toBeHidden();
  }

  /** The shortest way from the party's screen to points that are sent. */
  async give(figures: Record<string, number>): Promise<void> {
    await this.open();
    await this.paste(
      Object.entries(figures)
        .map((entry) => entry.join("\t"))
        .join("\n"),
    );
    await this.button("Use these figures").click();
    await this.send();
  }
}
