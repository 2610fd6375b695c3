import { isTransient, type Refusal } from "@evenhand/protocol";
import { io, type Socket } from "socket.io-client";

const RETRY_MS = 3_000;
const WAKE_EVENTS = ["online", "pageshow", "visibilitychange"];

/** A socket that keeps coming back, until its token is refused or `close` is called. */
export function openSocket(
  namespace: string,
  token: string,
  onRefused: (refusal: Refusal) => void,
): { socket: Socket; close(): void } {
  const socket = io(namespace, { transports: ["websocket"], auth: { token }, forceNew: true });
  let retry: ReturnType<typeof setTimeout> | undefined;

  function reconnect(): void {
    clearTimeout(retry);
    // Disconnecting first ends Socket.IO's own wait between attempts.
    if (!socket.connected) socket.disconnect().connect();
  }
  function reconnectSoon(): void {
    clearTimeout(retry);
    retry = setTimeout(reconnect, RETRY_MS);
  }
  function wake(): void {
    if (!document.hidden) reconnect();
  }
  function close(): void {
    clearTimeout(retry);
    for (const event of WAKE_EVENTS) removeEventListener(event, wake);
    socket.off().disconnect();
  }

  // Socket.IO tries again by itself, except after the server has refused or ended the connection.
  socket.on("connect_error", ({ data }: Error & { data?: Refusal }) => {
    if (socket.active) return;
    if (!data || isTransient(data.code) || data.code === "internal") return reconnectSoon();
    close();
    onRefused(data);
  });
  socket.on("disconnect", (reason) => {
    if (reason === "io server disconnect") reconnectSoon();
  });
  for (const event of WAKE_EVENTS) addEventListener(event, wake);
  return { socket, close };
}
