import {
  type ClientMessages,
  type ServerMessages,
  type View,
  withSplices,
} from "@evenhand/protocol";
import { type Grant, Projection, type Session, updateBetween, viewerOf } from "@evenhand/session";
import type { FastifyBaseLogger } from "fastify";
import type { Socket } from "socket.io";
import { report } from "../platform/runtime/repeat";
import type { Presence } from "./presence";
import type { Subscriber } from "./subscriptions";

export type SessionSocket = Socket<ClientMessages, ServerMessages>;

interface Recipient {
  readonly grant: Grant;
  readonly takesSplices: boolean;
  /** What the socket holds once it has laid all its updates over its view. */
  readonly sent: View;
}

/** A long queue is worked off in many commits, and each update would repeat all that is left of it. */
const CHECKING_PAUSE_MS = 500;

/** This server's sockets at one session. All have been shown the same version, each in its own view. */
export class Audience implements Subscriber {
  readonly #presence: Presence;
  readonly #log: FastifyBaseLogger;
  readonly #recipients = new Map<SessionSocket, Recipient>();
  #shown: Projection;
  #latest: Session;
  #pause: NodeJS.Timeout | undefined;

  constructor(session: Session, presence: Presence, log: FastifyBaseLogger) {
    this.#presence = presence;
    this.#log = log;
    this.#shown = new Projection(session);
    this.#latest = session;
  }

  get isEmpty(): boolean {
    return this.#recipients.size === 0;
  }

  /** Sends the socket its view of `session`, or of the later version that the others have. */
  add(socket: SessionSocket, grant: Grant, session: Session): void {
    this.advanced(session);
    this.#showLatest();
    const viewer = viewerOf(this.#shown.session, grant);
    if (!viewer) {
      dismiss(socket, "revoked");
      return;
    }
    const sent = this.#shown.viewOf(viewer);
    socket.emit("view", sent);
    if (grant.partyId) this.#presence.arrive(session.id, grant.partyId);
    const takesSplices = socket.handshake.auth.splices === true;
    this.#recipients.set(socket, { grant, takesSplices, sent });
    socket.emit("presence", { online: this.#presence.online(session.id) });
  }

  remove(socket: SessionSocket): void {
    const grant = this.#recipients.get(socket)?.grant;
    this.#recipients.delete(socket);
    if (this.isEmpty) clearTimeout(this.#pause);
    if (grant?.partyId) this.#presence.depart(grant.sessionId, grant.partyId);
  }

  advanced(session: Session): void {
    if (session.version <= this.#latest.version) return;
    this.#latest = session;
    if (isChecking(session) && isChecking(this.#shown.session)) {
      this.#pause ??= setTimeout(
        () => this.#reporting(() => this.#showLatest()),
        CHECKING_PAUSE_MS,
      );
    } else {
      this.#showLatest();
    }
  }

  deleted(): void {
    for (const socket of this.#recipients.keys()) dismiss(socket, "deleted");
  }

  present(): void {
    const online = this.#presence.online(this.#shown.session.id);
    for (const socket of this.#recipients.keys()) socket.emit("presence", { online });
  }

  progressed(done: number): void {
    for (const socket of this.#recipients.keys()) socket.emit("progress", { done });
  }

  available(available: boolean): void {
    for (const socket of this.#recipients.keys()) socket.emit("availability", { available });
  }

  #showLatest(): void {
    clearTimeout(this.#pause);
    this.#pause = undefined;
    if (this.#latest === this.#shown.session) return;
    this.#shown = new Projection(this.#latest, this.#shown);
    // A fault in one view must not hold up the others.
    for (const [socket, recipient] of this.#recipients) {
      this.#reporting(() => this.#update(socket, recipient));
    }
  }

  #reporting(work: () => void): void {
    try {
      work();
    } catch (error) {
      report(error, this.#log);
    }
  }

  #update(socket: SessionSocket, { grant, takesSplices, sent }: Recipient): void {
    const viewer = viewerOf(this.#shown.session, grant);
    if (!viewer) {
      dismiss(socket, "revoked");
      return;
    }
    const update = updateBetween(sent, this.#shown.viewOf(viewer));
    socket.emit("update", takesSplices ? withSplices(sent, update) : update);
    // In place, so that the new view is garbage at once, when collecting it costs nothing.
    Object.assign(sent, update);
  }
}

function isChecking({ search }: Session): boolean {
  return search?.kind === "check";
}

function dismiss(socket: SessionSocket, reason: "revoked" | "deleted"): void {
  socket.emit("dismissed", { reason });
  socket.disconnect();
}
