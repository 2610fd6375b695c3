import assert from "node:assert/strict";
import type { Answer, CommandDraft, Update, View } from "@evenhand/protocol";
import { openSocket } from "../support/client";
import type { World } from "./world";

const ANSWER_MS = 2_000;

/** A client that does what the API's documentation asks, and no more. */
export class Tab {
  view: View | undefined;
  readonly #socket;

  constructor(
    private readonly world: World,
    url: string,
    readonly token: string,
  ) {
    const patience = { reconnectionDelay: 50, reconnectionDelayMax: 500, timeout: 5_000 };
    this.#socket = openSocket(url, token, patience);
    this.#socket.on("view", (view: View) => this.#show(view));
    this.#socket.on("update", (update: Update) => this.#show({ ...this.view, ...update } as View));
    this.#socket.io.on("reconnect", () => world.tally.add("reconnections"));
    // After either of these a client would stay away for good.
    this.#socket.on("dismissed", ({ reason }) => world.fail(new Error(`Dismissed as ${reason}.`)));
    this.#socket.on("connect_error", (error) => "data" in error && world.fail(error));
  }

  /** Sends a command until it is answered. */
  async send(command: CommandDraft & { id: string }): Promise<Answer> {
    const { world } = this;
    for (;;) {
      await world.until(() => this.#socket.connected);
      const answer: Answer | undefined = await this.#socket
        .timeout(ANSWER_MS)
        .emitWithAck("command", command)
        .catch(() => undefined);
      if (answer && (answer.ok || answer.code !== "unavailable")) return answer;
      world.tally.add(
        answer ? "commands answered `unavailable`" : "commands sent again for want of an answer",
      );
      await world.sleep(answer ? 200 : 0);
    }
  }

  async until(wanted: (view: View) => unknown): Promise<View> {
    await this.world.until(() => this.view && wanted(this.view));
    assert(this.view);
    return this.view;
  }

  close() {
    this.#socket.close();
  }

  #show(view: View) {
    const shown = this.view?.version ?? 0;
    if (view.version < shown) {
      this.world.fail(new Error(`A view went back from version ${shown} to ${view.version}.`));
    }
    this.view = view;
  }
}
