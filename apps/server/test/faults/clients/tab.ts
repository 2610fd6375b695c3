import assert from "node:assert/strict";
import {
  type Answer,
  type CommandDraft,
  type Update,
  updated,
  type View,
} from "@evenhand/protocol";
import { openSocket } from "../../support/client";
import type { Step } from "../harness/kinds";
import { Sender } from "../harness/sender";
import type { World } from "../harness/world";
import type { Line } from "./line";

const ANSWER_MS = 2_000;
const PATIENCE = { reconnectionDelay: 50, reconnectionDelayMax: 500, timeout: 5_000 };

/** A client that does what the API's documentation asks, and no more. */
export class Tab {
  view: View | undefined;
  readonly #world: World;
  readonly #sender: Sender;
  readonly #socket;

  constructor({ world, url, session }: Line, token: string, splices: boolean) {
    this.#world = world;
    this.#sender = new Sender(session);
    const extraHeaders = this.#sender.headers;
    this.#socket = openSocket(url, token, { ...PATIENCE, extraHeaders, auth: { token, splices } });
    this.#socket.on("view", (view: View) => this.#show(view));
    this.#socket.on("update", (update: Update) => this.#show(updated(this.view as View, update)));
    this.#socket.io.on("reconnect", () => world.tally.add("reconnections"));
    // After either of these a client would stay away for good.
    this.#socket.on("dismissed", ({ reason }) => world.fail(new Error(`Dismissed as ${reason}.`)));
    this.#socket.on("connect_error", (error) => "data" in error && world.fail(error));
  }

  /** Sends a command until it is answered. */
  async send(step: Step, command: CommandDraft & { id: string }): Promise<Answer> {
    const world = this.#world;
    for (;;) {
      await world.until(() => this.#socket.connected);
      const answer = await this.#sender
        .during<Answer>(step, () => this.#socket.timeout(ANSWER_MS).emitWithAck("command", command))
        .catch(() => undefined);
      if (answer && (answer.ok || answer.code !== "unavailable")) return answer;
      world.tally.add(
        answer ? "messages answered `unavailable`" : "messages sent again for want of an answer",
      );
      await world.sleep(answer ? 200 : 0);
    }
  }

  async until(wanted: (view: View) => unknown): Promise<View> {
    await this.#world.until(() => this.view && wanted(this.view));
    assert(this.view);
    return this.view;
  }

  close() {
    this.#socket.close();
  }

  #show(view: View) {
    const shown = this.view?.version ?? 0;
    if (view.version < shown) {
      this.#world.fail(new Error(`A view went back from version ${shown} to ${view.version}.`));
    }
    this.view = view;
  }
}
