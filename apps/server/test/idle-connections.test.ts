import { once } from "node:events";
import { connect } from "node:net";
import { text } from "node:stream/consumers";
import { expect, test } from "vitest";
import { useService } from "./support/service";

const service = useService();

async function connectToAnother() {
  const { url, stop } = await service.another();
  const socket = connect(Number(new URL(url).port), "127.0.0.1");
  await once(socket, "connect");
  // Once this is answered, the server has also accepted the earlier connection.
  await (await fetch(`${url}/healthz`)).text();
  return { socket, stop };
}

test("a connection that has sent nothing does not hold up a stop", async () => {
  const { socket, stop } = await connectToAnother();
  const [received] = await Promise.all([text(socket), stop()]);
  expect(received).toBe("");
});

test("a request in hand is answered, and its connection is then not kept alive", async () => {
  const { socket, stop } = await connectToAnother();
  const headers = "Content-Type: application/json\r\nContent-Length: 2\r\nExpect: 100-continue";
  socket.write(`POST /api/v1/sessions HTTP/1.1\r\nHost: localhost\r\n${headers}\r\n\r\n`);
  await once(socket, "readable");
  const port = socket.remotePort;
  const stopped = stop();
  await expect
    .poll(() => fetch(`http://127.0.0.1:${port}/healthz`).catch(() => "refused"), {
      timeout: 10_000,
    })
    .toBe("refused");
  socket.write("{}");
  const [received] = await Promise.all([text(socket), stopped]);
  expect(received).toContain("HTTP/1.1 400");
});
