import { randomUUID } from "node:crypto";
import { type Answer, type CommandDraft, LIMITS, type Update, type View } from "@evenhand/protocol";
import type { Socket } from "socket.io-client";
import { openSocket } from "../../apps/server/test/support/client";
import { PARTIES, type Script } from "./script";
import type { Target } from "./target";

const PATIENCE_MS = 60_000;

/** One socket, and the latest that it was told. */
interface Member {
  readonly socket: Socket;
  state: Update;
  changed?: () => void;
}

/** A session with a socket for each party and one for the facilitator. */
export class Room {
  readonly #script: Script;
  readonly #members: readonly Member[];
  readonly #itemIds: readonly string[];
  #claims = 0;
  #version = 0;

  private constructor(script: Script, members: readonly Member[]) {
    this.#script = script;
    this.#members = members;
    this.#itemIds = members[0]?.state.items?.map(({ id }) => id) ?? [];
  }

  static async open(target: Target, script: Script): Promise<Room> {
    const tokens = await target.create(script);
    const members = await Promise.all(tokens.map((token) => connect(target.server.url, token)));
    const room = new Room(script, members);
    if (members[0]?.state.status === "lobby") await room.#send(PARTIES, { type: "start" });
    return room;
  }

  get connected(): number {
    return this.#members.filter(({ socket }) => socket.connected).length;
  }

  /**
   * The party on turn claims. Resolves when the next has been told that it is its turn, with the
   * milliseconds that this took.
   */
  async claim(): Promise<number> {
    const party = this.#claims % PARTIES;
    const round = Math.floor(this.#claims / PARTIES) + 1;
    const items = this.#bundle(party, round);
    await this.#turnOf(party, round);
    const began = performance.now();
    await this.#send(party, { type: "claim", round: String(round), items });
    this.#claims++;
    await this.#turnOf(this.#claims % PARTIES, Math.floor(this.#claims / PARTIES) + 1);
    return performance.now() - began;
  }

  /** Plays by queues until this round begins. */
  async skipTo(round: number): Promise<void> {
    while (this.#claims < (round - 1) * PARTIES) {
      const from = this.#claims / PARTIES + 1;
      const length = Math.min(LIMITS.queue, round - from);
      for (let party = 0; party < PARTIES; party++) {
        const bundles = Array.from({ length }, (_, at) => this.#bundle(party, from + at));
        await this.#send(party, { type: "queue", bundles });
      }
      this.#claims += length * PARTIES;
      await this.#turnOf(0, from + length);
    }
  }

  close(): void {
    for (const { socket } of this.#members) socket.close();
  }

  #bundle(party: number, round: number): string[] {
    return this.#script.itemsFor(party, round).map((item) => this.#itemIds[item] ?? "");
  }

  #member(index: number): Member {
    const member = this.#members[index];
    if (!member) throw new RangeError(`There is no member ${index}.`);
    return member;
  }

  async #send(index: number, command: CommandDraft): Promise<void> {
    const answer: Answer = await this.#member(index)
      .socket.timeout(PATIENCE_MS)
      .emitWithAck("command", { id: randomUUID(), ...command });
    if (!answer.ok) throw new Error(`${command.type}: ${answer.message}`);
    this.#version = answer.version;
  }

  async #turnOf(party: number, round: number): Promise<void> {
    const member = this.#member(party);
    while (member.state.version < this.#version || member.state.turn?.round !== String(round)) {
      await new Promise<void>((resolve) => {
        member.changed = resolve;
      });
    }
  }
}

function connect(url: string, token: string): Promise<Member> {
  const socket = openSocket(url, token, { reconnection: false, timeout: PATIENCE_MS });
  return new Promise((resolve, reject) => {
    socket.on("connect_error", reject).on("view", (view: View) => {
      const member: Member = { socket, state: view };
      socket.on("update", (update: Update) => {
        member.state = update;
        member.changed?.();
      });
      resolve(member);
    });
  });
}
