#!/usr/bin/env node
// Starts Firefox, and passes WebDriver BiDi between it and Playwright. Playwright sets the colour
// scheme of every new context by a command that Firefox ESR 153 lacks, and fails when it is refused.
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
    playwright.on("message", (data) => browser.send(JSON.stringify(translate(JSON.parse(data)))));
    browser.on("message", (data) => playwright.send(String(data)));
  });
  return `ws://127.0.0.1:${server.address().port}`;
}

/** A context is light anyway, so any command that succeeds will do in its place. */
function translate(command) {
  const lacking = command.method === "emulation.setMediaFeaturesOverride";
  return lacking ? { id: command.id, method: "session.status", params: {} } : command;
}
