import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";
import { NETWORK_FAULTS, type NetworkFault } from "./kinds";
import { type Message, readMessages } from "./messages";
import type { Random } from "./random";
import type { Sender } from "./sender";
import type { World } from "./world";

/** Faults strike what clients send. Each cut brings handshakes, which must not get most of them. */
const ONE_MESSAGE_IN = { step: 4, connecting: 12 };

interface Server {
  readonly url: string;
}

/** A client's connection to one server. */
export interface Link {
  readonly server: Server;
  /** Of the latest message. */
  sender?: Sender;
  fault?: NetworkFault;
}

/** A load balancer on loopback, and the unreliable network in front of it. */
export class FaultyProxy {
  readonly #server = createServer({ noDelay: true }, (client) => this.#relay(client));
  readonly #sockets = new Set<Socket>();
  readonly #links = new Set<Link>();

  constructor(
    private readonly world: World,
    private readonly servers: readonly Server[],
    private readonly random: Random,
    private readonly longestDelayMs: number,
  ) {}

  async listen() {
    await once(this.#server.listen(0, "127.0.0.1"), "listening");
    return `http://127.0.0.1:${(this.#server.address() as AddressInfo).port}`;
  }

  /** The links on which all that was sent has reached the server. */
  soundLinks() {
    return [...this.#links].filter(({ sender, fault }) => sender && !fault);
  }

  close() {
    this.#server.close();
    for (const socket of this.#sockets) socket.destroy();
  }

  #relay(client: Socket) {
    const { random } = this;
    const link: Link = { server: random.pick(this.servers) };
    const port = Number(new URL(link.server.url).port);
    const server = connect({ port, host: "127.0.0.1", noDelay: true });
    const cut = () => {
      client.destroy();
      server.destroy();
    };
    const soon = (then: () => void) => setTimeout(then, random.int(0, 100)).unref();
    const later = (then: () => void) =>
      setTimeout(then, random.int(50, this.longestDelayMs)).unref();

    this.#links.add(link);
    for (const socket of [client, server]) {
      this.#sockets.add(socket);
      socket.on("error", () => {});
      socket.on("close", () => {
        this.#sockets.delete(socket);
        this.#links.delete(link);
      });
    }
    client.on("close", () => link.fault === "delivered after the cut" || server.destroy());
    server.on("close", () => client.end());
    server.on("data", (bytes) =>
      link.fault === "cut before the answer" ? cut() : client.write(bytes),
    );

    const strikes: Record<NetworkFault, (message: Message) => void> = {
      "cut before delivery": cut,
      "cut in mid-body"({ bytes, bodyLength }) {
        server.write(bytes.subarray(0, -random.int(1, bodyLength - 1)));
        soon(cut);
      },
      "cut before the answer": ({ bytes }) => server.write(bytes),
      "delivered after the cut"({ bytes }) {
        client.destroy();
        // A server drops a request whose connection ends with it, so that end comes apart.
        later(() => server.write(bytes, () => soon(() => server.end())));
      },
      delayed({ bytes }) {
        client.pause();
        server.pause();
        later(() => {
          link.fault = undefined;
          server.write(bytes);
          client.resume();
          server.resume();
        });
      },
    };

    readMessages(client, (message) => {
      link.sender = message.sender;
      // A server may answer before the body. No network would splice the next request into the gap.
      if (link.fault === "cut in mid-body") return cut();
      if (link.fault) return void server.write(message.bytes);
      link.fault = this.#faultFor(message);
      if (link.fault) strikes[link.fault](message);
      else server.write(message.bytes);
    });
  }

  #faultFor({ sender, bodyLength }: Message): NetworkFault | undefined {
    const { random, world } = this;
    const { session, step = "connecting" } = sender;
    const possible = NETWORK_FAULTS.filter((one) => one !== "cut in mid-body" || bodyLength > 1);
    const lacking = possible.filter((one) => world.coverage.lacks(step, one));
    const odds = ONE_MESSAGE_IN[step === "connecting" ? step : "step"];
    if (lacking.length === 0 && !random.oneIn(odds)) return undefined;
    const fault = random.pick(lacking.length > 0 ? lacking : possible);
    world.tally.strike(fault, [{ session, step }]);
    return fault;
  }
}
