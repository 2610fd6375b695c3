import type { Socket } from "node:net";
import type { FastifyInstance } from "fastify";

/**
 * A closing server waits for every connection, and Node ends only those that are between two
 * requests at that moment. This also ends those that a browser opened ahead of need, and those
 * whose answer is still to come, once it is sent.
 */
export function endIdleConnectionsOnClose(app: FastifyInstance): void {
  const open = new Set<Socket>();
  function forget(this: Socket): void {
    open.delete(this);
  }
  app.server.on("connection", (socket) => open.add(socket.on("close", forget)));
  app.addHook("preClose", async () => {
    app.server.keepAliveTimeout = 1;
    for (const socket of open) if (socket.bytesRead === 0) socket.destroy();
  });
}
