#!/usr/bin/env node
// Starts Firefox, and passes WebDriver BiDi between it and Playwright. Playwright expects a later
// draft of the protocol than Firefox ESR 153 speaks, so two kinds of message are mended on the way.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { WebSocket, WebSocketServer } from "ws";

const READY = "WebDriver BiDi listening on ";

const firefox = spawn("firefox-esr", process.argv.slice(2), {
  stdio: ["ignore", "inherit", "pipe"],
});
firefox.on("exit", (status) => process.exit(status ?? 1));
createInterface(firefox.stderr).on("line", async (line) => {
  console.error(line.startsWith(READY) ? READY + (await relay(line.slice(READY.length))) : line);
});

async function relay(address) {
  const browser = new WebSocket(`${address}/session`);
  const server = new WebSocketServer({ host: "127.0.0.1", port: 0 });
  await Promise.all([once(browser, "open"), once(server, "listening")]);
  server.once("connection", (playwright) => {
    playwright.on("message", (data) => browser.send(JSON.stringify(toFirefox(JSON.parse(data)))));
    browser.on("message", (data) =>
      playwright.send(JSON.stringify(toPlaywright(JSON.parse(data)))),
    );
  });
  return `ws://127.0.0.1:${server.address().port}`;
}

/** Firefox cannot set a context's colour scheme. Any command that succeeds will do in its place. */
function toFirefox(command) {
  const lacking = command.method === "emulation.setMediaFeaturesOverride";
  return lacking ? { id: command.id, method: "session.status", params: {} } : command;
}

/** Playwright ignores a download without an id, and Firefox gives that of a blob none. */
function toPlaywright(message) {
  if (message.method?.startsWith("browsingContext.download")) {
    message.params.download ??= message.params.url;
  }
  return message;
}
