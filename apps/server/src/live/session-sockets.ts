import type { Answer } from "@evenhand/protocol";
import { actorOf, type Grant, REVOKED } from "@evenhand/session";
import type { Namespace } from "socket.io";
import { Refused, refusalFor } from "../platform/runtime/refusals";
import { admit, type Member } from "../store/admit";
import type { Dependencies } from "../store/dependencies";
import { Audience, type SessionSocket } from "./audience";
import { authenticate } from "./authenticate";
import { checkEnded } from "./checks";
import type { Presence } from "./presence";
import type { Subscriptions } from "./subscriptions";

interface Live {
  readonly subscriptions: Subscriptions;
  readonly presence: Presence;
}

export function serveSessions(
  namespace: Namespace,
  dependencies: Dependencies,
  { subscriptions, presence }: Live,
): void {
  const { log, metrics, sessions } = dependencies;
  const audiences = new Map<string, { audience: Audience; unwatch(): void }>();
  const members = authenticate(namespace, dependencies, async (token) => {
    const member = await admit(dependencies, token);
    if (!member) throw new Refused(REVOKED);
    return { holder: holderOf(member.grant), identity: member };
  });

  namespace.on("connection", (socket: SessionSocket) => {
    const member = members(socket);
    listen(socket, member.grant);
    try {
      enter(socket, member);
    } catch (error) {
      // Socket.IO catches nothing that a listener throws.
      refusalFor(error, log);
      socket.conn.close();
    }
  });

  /** Its listeners last as long as the socket, so they must not hold on to a version of the session. */
  function listen(socket: SessionSocket, grant: Grant): void {
    socket.on("command", async (...received: unknown[]) => {
      const acknowledge = received.at(-1);
      const began = performance.now();
      const answer = await answerCommand(dependencies, grant, received);
      const seconds = (performance.now() - began) / 1000;
      metrics.commands.observe({ answer: answer.ok ? "ok" : answer.code }, seconds);
      if (answer.ok) await checkEnded(subscriptions, sessions.cached(grant.sessionId));
      if (typeof acknowledge === "function") sendWithUpdate(socket, () => acknowledge(answer));
    });
    metrics.sockets.inc();
    socket.on("disconnect", () => {
      metrics.sockets.dec();
      leave(socket, grant.sessionId);
    });
  }

  function enter(socket: SessionSocket, { grant, session }: Member): void {
    let watching = audiences.get(session.id);
    if (!watching) {
      const audience = new Audience(session, presence, log);
      watching = { audience, unwatch: subscriptions.watch(session, audience) };
      audiences.set(session.id, watching);
    }
    watching.audience.add(socket, grant, session);
  }

  function leave(socket: SessionSocket, sessionId: string): void {
    const watching = audiences.get(sessionId);
    watching?.audience.remove(socket);
    if (!watching?.audience.isEmpty) return;
    watching.unwatch();
    audiences.delete(sessionId);
  }
}

async function answerCommand(
  { limiter, log, sessions }: Dependencies,
  grant: Grant,
  [input, delivery]: readonly unknown[],
): Promise<Answer> {
  try {
    await limiter.require("commands", holderOf(grant));
    return await sessions.submit(grant, input, delivery);
  } catch (error) {
    return { ok: false, ...refusalFor(error, log) };
  }
}

/**
 * Lets a message share one write with the update that follows on the next turn of the event loop.
 * A write costs the server more than deciding a claim does.
 */
function sendWithUpdate({ conn, request }: SessionSocket, send: () => void): void {
  request.socket.cork();
  setImmediate(() => request.socket.uncork());
  send();
  // Engine.IO would hold the update back until this message had left.
  conn.transport.writable = true;
}

function holderOf(grant: Grant): string {
  return `${grant.sessionId} ${actorOf(grant)} ${grant.generation}`;
}
