import assert from "node:assert/strict";
import type { SessionKind, Step } from "../harness/kinds";
import { Sender } from "../harness/sender";
import type { World } from "../harness/world";

/** How the clients of one session reach the service. */
export interface Line {
  readonly world: World;
  readonly url: string;
  readonly session: SessionKind;
}

interface Request {
  readonly token?: string;
  /** Sent as JSON, unless it is bytes. */
  readonly body?: object;
  /** A status that is an answer too. Any other but a success breaks the run. */
  readonly refusal?: number;
}

/** Sends an HTTP request until it is answered. Gives JSON parsed, and anything else as bytes. */
export async function request(line: Line, step: Step, route: string, options: Request = {}) {
  const { world } = line;
  for (; ; await world.sleep(100)) {
    const sender = new Sender(line.session);
    const reply = await sender
      .during(step, () => fetchOnce(line.url, route, sender, options))
      .catch(() => undefined);
    if (!reply) world.tally.add("messages sent again for want of an answer");
    else if (reply.status === 503) world.tally.add("messages answered `unavailable`");
    else if (reply.status === options.refusal) return undefined;
    else if (reply.status !== 429) {
      assert(reply.status < 300, `${route}: ${reply.bytes}`);
      return reply.isJson ? JSON.parse(reply.bytes.toString()) : reply.bytes;
    }
  }
}

async function fetchOnce(url: string, route: string, sender: Sender, { token, body }: Request) {
  const [method, path] = route.split(" ");
  const isBytes = body instanceof Uint8Array;
  const response = await fetch(`${url}/api/v1${path}`, {
    method,
    headers: {
      ...sender.headers,
      ...(token && { authorization: `Bearer ${token}` }),
      ...(body && { "content-type": isBytes ? "image/jpeg" : "application/json" }),
    },
    body: isBytes ? new Uint8Array(body) : JSON.stringify(body),
  });
  return {
    status: response.status,
    isJson: response.headers.get("content-type")?.includes("json"),
    bytes: Buffer.from(await response.arrayBuffer()),
  };
}
