import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";
import type { Random } from "./random";
import { NETWORK_FAULTS, type Tally } from "./tally";

type Fault = (typeof NETWORK_FAULTS)[number];

/** Faults strike what clients send, so that none is spent on an idle socket. */
const ONE_MESSAGE_IN = 14;

/** A load balancer on loopback, and the unreliable network in front of it. */
export class FaultyProxy {
  readonly #server = createServer({ noDelay: true }, (client) => this.#relay(client));
  readonly #sockets = new Set<Socket>();

  constructor(
    private readonly servers: readonly { url: string }[],
    private readonly random: Random,
    private readonly tally: Tally,
  ) {}

  async listen() {
    await once(this.#server.listen(0, "127.0.0.1"), "listening");
    return `http://127.0.0.1:${(this.#server.address() as AddressInfo).port}`;
  }

  close() {
    this.#server.close();
    for (const socket of this.#sockets) socket.destroy();
  }

  #relay(client: Socket) {
    const port = Number(new URL(this.random.pick(this.servers).url).port);
    const server = connect({ port, host: "127.0.0.1", noDelay: true });
    let fault: Fault | undefined;
    const cut = () => {
      client.destroy();
      server.destroy();
    };
    for (const socket of [client, server]) {
      this.#sockets.add(socket);
      socket.on("error", () => {}).on("close", () => this.#sockets.delete(socket));
    }
    client.on("close", () => fault === "delivered after the cut" || server.destroy());
    server.on("close", () => client.end());
    server.on("data", (bytes) => (fault === "cut before the answer" ? cut() : client.write(bytes)));

    client.on("data", (bytes) => {
      if (fault || !this.random.oneIn(ONE_MESSAGE_IN)) return void server.write(bytes);
      fault = this.random.pick(NETWORK_FAULTS);
      this.tally.add(fault);
      const later = (then: () => void) => setTimeout(then, this.random.int(50, 2_500)).unref();

      if (fault === "cut before delivery") cut();
      else if (fault === "cut before the answer") server.write(bytes);
      else if (fault === "delivered after the cut") {
        client.destroy();
        later(() => server.end(bytes));
      } else {
        client.pause();
        server.pause();
        later(() => {
          fault = undefined;
          server.write(bytes);
          client.resume();
          server.resume();
        });
      }
    });
  }
}
