import type { Event } from "@evenhand/session";
import type { Client } from "../../support/client";
import type { Mailbox } from "../../support/mailbox";
import type { Move } from "../stored-session";

/** What a scene can use to bring its session about. */
export interface Setting {
  url: string;
  /** A server on the same database that gives a search no time. */
  hurriedUrl: string;
  mailbox: Mailbox;
  /** Commits events that no command brings about on a small table. */
  commit(sessionId: string, events: Event[]): Promise<void>;
  /** Attends to the session as if this many days had passed. */
  age(sessionId: string, days: number): Promise<void>;
  /** Runs `evenhand` on the same database. */
  operate(args: string[]): Promise<void>;
}

/** A session as it is to be stored. */
export interface Scene {
  /** The facilitator comes first. A string is an invitation that is not yet opened. */
  everybody: (Client | string)[];
  papers?: string[];
  /** The commands that will end it. */
  moves?: Move[];
}

/** A time that no test will live to see. */
export const FAR_AHEAD = "2999-01-01T00:00:00.000Z";
