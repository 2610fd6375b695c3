import { fileURLToPath } from "node:url";
import type { LaunchOptions } from "@playwright/test";

/** Playwright's own profile already turns off updates, telemetry and safe browsing. */
const NO_BACKGROUND_TRAFFIC = {
  "app.normandy.enabled": false,
  "browser.region.network.url": "",
  "browser.region.update.enabled": false,
  "browser.topsites.contile.enabled": false,
  "dom.push.connection.enabled": false,
  "extensions.blocklist.enabled": false,
  "extensions.systemAddon.update.enabled": false,
  "network.captive-portal-service.enabled": false,
  "services.settings.server": "data:,#remote-settings-dummy/v1",
  // Whatever a later version adds cannot find its host.
  "network.dns.disabled": true,
  "network.proxy.type": 0,
  "network.trr.mode": 5,
};

/** An unpatched Firefox, which Playwright drives over WebDriver BiDi. */
export const firefox: LaunchOptions = {
  channel: "moz-firefox",
  executablePath: fileURLToPath(new URL("relay.mjs", import.meta.url)),
  // Firefox would show a PDF in a new tab, where the story cannot read it.
  firefoxUserPrefs: { ...NO_BACKGROUND_TRAFFIC, "pdfjs.disabled": true },
  // With this, Firefox ends rather than connect to another machine.
  env: { ...process.env, MOZ_DISABLE_NONLOCAL_CONNECTIONS: "1" },
};
