import { LobbyPage } from "./lobby-page";

/** A party's side of the sorting round. */
export class SortingPage extends LobbyPage {
  /** The items must be in sight: on a long list, `search` or `showRoom` first. */
  async tick(names: readonly string[]): Promise<void> {
    for (const name of names) await this.item(name).getByRole("checkbox").check();
  }

  async findAndTick(names: readonly string[]): Promise<void> {
    for (const name of names) {
      await this.search(name);
      await this.tick([name]);
    }
    await this.search("");
  }

  async showRoom(room: string): Promise<void> {
    await this.page.getByLabel("Room or category").selectOption({ label: room });
  }

  async send(): Promise<void> {
    await this.button("Send").click();
    await this.confirm("Send my answer");
  }
}
