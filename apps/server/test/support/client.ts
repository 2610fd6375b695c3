import { randomUUID } from "node:crypto";
import type { Answer, CommandDraft, View } from "@evenhand/protocol";
import { io, type Socket } from "socket.io-client";

/** A JSON request to the API. */
export async function call(url: string, route: string, token?: string, body?: unknown) {
  const [method, path] = route.split(" ");
  const response = await fetch(`${url}/api/v1${path}`, {
    method,
    headers: {
      ...(token && { authorization: `Bearer ${token}` }),
      ...(body !== undefined && { "content-type": "application/json" }),
    },
    body: body === undefined ? undefined : JSON.stringify(body),
  });
  const text = await response.text();
  const isJson = response.headers.get("content-type")?.includes("json");
  return { status: response.status, body: isJson ? JSON.parse(text) : text };
}

const open = new Set<Socket>();

export function openSocket(url: string, token: unknown, options = {}) {
  const socket = io(url, {
    transports: ["websocket"],
    auth: { token },
    forceNew: true,
    ...options,
  });
  open.add(socket);
  return socket;
}

export function closeSockets() {
  for (const socket of open) socket.close();
  open.clear();
}

/** One open tab, as any program would write it from the API's documentation. */
export class Client {
  view!: View;
  /** Every message received, in order. */
  readonly heard: [name: string, payload: unknown][] = [];
  readonly socket: Socket;

  private constructor(
    readonly url: string,
    readonly token: string,
  ) {
    this.socket = openSocket(url, token, { reconnectionDelay: 100, reconnectionDelayMax: 500 });
    this.socket.onAny((name, payload) => {
      this.heard.push([name, payload]);
      if (name === "view") this.view = payload;
      if (name === "update") this.view = { ...this.view, ...payload };
    });
  }

  /** Rejects with the refusal if the server gives one. */
  static async connect(url: string, token: string) {
    const client = new Client(url, token);
    await new Promise((resolve, reject) => {
      client.socket.once("view", resolve);
      client.socket.on("connect_error", (error) => "data" in error && reject(error.data));
    });
    return client;
  }

  get seat() {
    if (this.view.you.role !== "party") throw new Error("This client holds no seat.");
    return this.view.you;
  }

  get id() {
    return this.seat.partyId;
  }

  /** Sends a command, and if it is accepted waits until the view shows it. */
  async send(command: CommandDraft & { id?: string }): Promise<Answer> {
    const answer: Answer = await this.socket.emitWithAck("command", {
      id: randomUUID(),
      ...command,
    });
    if (answer.ok) await this.until((view) => view.version >= answer.version);
    return answer;
  }

  /** Sends a command that must be accepted. */
  async do(command: CommandDraft) {
    const answer = await this.send(command);
    if (!answer.ok) throw new Error(`${command.type}: ${answer.code}: ${answer.message}`);
    return answer.version;
  }

  async until(wanted: (view: View) => unknown): Promise<View> {
    while (!wanted(this.view)) await this.#nextMessage();
    return this.view;
  }

  /** Waits until the latest message of this name passes the test. */
  async hears(name: string, wanted: (payload: never) => unknown = () => true) {
    for (;;) {
      const latest = this.heard.findLast((message) => message[0] === name);
      if (latest && wanted(latest[1] as never)) return latest[1];
      await this.#nextMessage();
    }
  }

  /** A request under this session's path, such as `GET /claims`. */
  call(route: string, body?: unknown) {
    return call(this.url, route.replace(" ", ` /sessions/${this.view.id}`), this.token, body);
  }

  #nextMessage() {
    return new Promise<void>((resolve) => {
      const listener = () => {
        this.socket.offAny(listener);
        resolve();
      };
      this.socket.onAny(listener);
    });
  }
}
