import { spawn } from "node:child_process";
import { EventEmitter, once } from "node:events";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import type { BrowserContextOptions, ViewportSize } from "@playwright/test";

const SHELL = fileURLToPath(new URL("shell.js", import.meta.url));
const PATIENCE_MS = 60_000;

interface Orders {
  resize: ViewportSize;
  choose: string[];
  snapshot: string;
}

interface Reports {
  load: undefined;
  filechooser: undefined;
  snapshot: undefined;
  download: { name: string; path: string };
}

export interface WebKitWindow {
  /** Where Playwright finds the window's inspector. */
  endpoint: string;
  order<Name extends keyof Orders>(order: Name, detail: Orders[Name]): void;
  next<Name extends keyof Reports>(event: Name): Promise<Reports[Name]>;
  close(): Promise<void>;
}

/** Starts `shell.js` on a display of its own, so that every window has the focus. */
export async function openWindow(
  folder: string,
  { baseURL = "about:blank", locale = "en", timezoneId }: BrowserContextOptions,
): Promise<WebKitWindow> {
  const inspector = await freeAddress();
  // It starts on the site, since the first step there changes process and Playwright loses track.
  const shell = ["gjs", "-m", SHELL, baseURL, folder, locale];
  const child = spawn("xvfb-run", ["--auto-servernum", ...shell], {
    env: {
      PATH: process.env.PATH,
      HOME: folder,
      LANG: "C.UTF-8",
      TZ: timezoneId,
      GSETTINGS_BACKEND: "memory",
      NO_AT_BRIDGE: "1",
      WEBKIT_INSPECTOR_HTTP_SERVER: inspector,
    },
    stdio: ["pipe", "pipe", "inherit"],
  });
  const ended = once(child, "exit");
  const reports = new EventEmitter();
  createInterface(child.stdout).on("line", (line) => {
    // xvfb-run sends the toolkit's warnings the same way.
    if (!line.startsWith("{")) return void (line && console.error(line));
    const { event, detail } = JSON.parse(line);
    reports.emit(event, detail);
  });
  const next: WebKitWindow["next"] = async (event) => {
    const [detail] = await Promise.race([
      once(reports, event, { signal: AbortSignal.timeout(PATIENCE_MS) }),
      ended.then(([status]) => Promise.reject(new Error(`WebKit ended with ${status}.`))),
    ]);
    return detail;
  };
  await next("load");

  // Playwright asks for a list of tabs in JSON, and WebKitGTK has it only as a web page.
  const tabs = [{ webSocketDebuggerUrl: `ws://${inspector}/socket/1/1/WebPage` }];
  const list = createServer((_request, response) => response.end(JSON.stringify(tabs)));
  return {
    endpoint: `http://${await listen(list)}`,
    order: (order, detail) => void child.stdin.write(`${JSON.stringify({ order, detail })}\n`),
    next,
    async close() {
      list.close();
      child.stdin.end();
      await ended;
    },
  };
}

async function listen(server: Server): Promise<string> {
  await once(server.listen(0, "127.0.0.1"), "listening");
  return `127.0.0.1:${(server.address() as AddressInfo).port}`;
}

async function freeAddress(): Promise<string> {
  const server = createServer();
  const address = await listen(server);
  await once(server.close(), "close");
  return address;
}
