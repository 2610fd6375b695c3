import assert from "node:assert/strict";
import { randomUUID } from "node:crypto";
import type { CommandDraft, CommandType, ErrorCode, View } from "@evenhand/protocol";
import type { Step } from "../harness/kinds";
import type { Random } from "../harness/random";
import type { Journal } from "./journal";
import { type Line, request } from "./line";
import { Tab } from "./tab";

const STEP_OF = {
  "answer-proposals": "editing the list",
  "edit-item": "editing the list",
  start: "starting and pausing",
  pause: "starting and pausing",
  resume: "starting and pausing",
  claim: "claim",
  queue: "queue",
  points: "points",
  rate: "ratings",
  "lock-points": "locking points",
  "set-deadline": "setting a deadline",
  "invite-objections": "setting a deadline",
  "go-on": "going on",
  "propose-exchange": "swap",
  "answer-exchange": "swap",
  amend: "amendment",
  "accept-offer": "confirming",
  confirm: "confirming",
  object: "objecting",
  close: "closing",
  disclose: "disclosing",
} satisfies Partial<Record<CommandType, Step>>;

export type Draft = Extract<CommandDraft, { type: keyof typeof STEP_OF }>;

/** A token, and the party that it is for. The facilitator's is for none. */
export interface Access {
  readonly sessionId: string;
  readonly partyId: string | null;
  readonly token: string;
}

/** A person with two tabs open, who now and then sends something twice. */
export class Member {
  readonly tabs: [Tab, Tab];
  readonly id: string | null;

  constructor(
    readonly line: Line,
    readonly journal: Journal,
    readonly random: Random,
    private readonly access: Access,
  ) {
    this.id = access.partyId;
    this.tabs = [new Tab(line, access.token, false), new Tab(line, access.token, true)];
  }

  /** Waits until one of its tabs shows this, and all that the session has accepted so far. */
  sees(wanted: (view: View) => unknown = () => true) {
    const { version } = this.journal;
    return this.random.pick(this.tabs).until((view) => view.version >= version && wanted(view));
  }

  /** Whether the command was accepted. Any refusal but the `expected` ones breaks the run. */
  async send(
    draft: Draft,
    expected: ErrorCode[] = [],
    { tab = this.random.pick(this.tabs), step = STEP_OF[draft.type] as Step } = {},
  ) {
    const { world } = this.line;
    const command = { ...draft, id: randomUUID() };
    await world.sleep(this.random.int(0, 60));
    const [answer, again = answer] = await this.perhapsTwice(step, (isRepeat) =>
      (isRepeat ? this.random.pick(this.tabs) : tab).send(step, command),
    );
    assert.deepEqual(again, answer, "A repeated command got another answer.");

    this.journal.note(this.id, command, answer);
    world.tally.add(answer.ok ? "commands accepted" : "commands refused");
    if (!answer.ok) assert(expected.includes(answer.code), `${draft.type}: ${answer.message}`);
    return answer.ok;
  }

  /** A request under the session's path, such as `GET /record`. */
  request(step: Step, route: string, options: { body?: object; refusal?: number } = {}) {
    const { sessionId, token } = this.access;
    const full = route.replace(" ", ` /sessions/${sessionId}`);
    return request(this.line, step, full, { ...options, token });
  }

  /** Gives each answer. A repeat goes at the same moment or after the answer, to any server. */
  perhapsTwice<T>(step: Step, send: (isRepeat: boolean) => Promise<T>): Promise<T[]> {
    const { world, session } = this.line;
    const first = send(false);
    const [byChance, atOnce] = [this.random.oneIn(8), this.random.oneIn(2)];
    if (!byChance && !world.coverage.lacks(step, "sent twice")) return Promise.all([first]);
    world.tally.strike("sent twice", [{ session, step }]);
    return Promise.all([first, atOnce ? send(true) : first.then(() => send(true))]);
  }

  /** Each tab names another bundle for the same round. Returns the index of the winner, or -1. */
  async race(round: string, bundles: string[][]) {
    const { world, session } = this.line;
    const lost: ErrorCode[] = ["not-your-turn", "stale-round", "wrong-status", "paused"];
    const won = await Promise.all(
      this.tabs.map((tab, at) =>
        this.send({ type: "claim", round, items: bundles[at] }, lost, { tab }),
      ),
    );
    assert(won.includes(false), "Both tabs claimed in one round.");
    world.tally.strike("two tabs raced", [{ session, step: "claim" }]);
    return won.indexOf(true);
  }
}

/** Those who have come to a session. A party that never opens its invitation is not among them. */
export interface Members {
  readonly facilitator: Member;
  readonly parties: readonly Member[];
}
