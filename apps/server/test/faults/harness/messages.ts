import type { Socket } from "node:net";
import { Sender } from "./sender";

export interface Message {
  readonly sender: Sender;
  readonly bytes: Buffer;
  /** How many of the bytes, at their end, are the body of an HTTP request. */
  readonly bodyLength: number;
}

/** Hands on what a client sends: each HTTP request whole, and a WebSocket's bytes as they come. */
export function readMessages(client: Socket, onMessage: (message: Message) => void) {
  let pending = Buffer.alloc(0);
  let upgraded: Sender | undefined;

  client.on("data", (chunk) => {
    if (upgraded) return onMessage({ sender: upgraded, bytes: chunk, bodyLength: 0 });
    pending = Buffer.concat([pending, chunk]);
    const headEnd = pending.indexOf("\r\n\r\n");
    if (headEnd < 0) return;
    const head = pending.toString("latin1", 0, headEnd);
    const bodyLength = Number(/^content-length: (\d+)/im.exec(head)?.[1] ?? 0);
    if (pending.length < headEnd + 4 + bodyLength) return;

    const message = { sender: Sender.namedIn(head), bytes: pending, bodyLength };
    pending = Buffer.alloc(0);
    if (/^upgrade: websocket/im.test(head)) upgraded = message.sender;
    onMessage(message);
  });
}
