import { heading } from "./pages/session-page";
import { checkScreen } from "./support/check-screen";
import { startProxy } from "./support/proxy";
import { test as base, expect } from "./support/test";

const PUBLIC_URL = "https://evenhand.test";
const DRAFT = { items: ["Desk", "Chair"], parties: ["Ann", "Bo"] };

type Faults = Parameters<typeof startProxy>[1];

/** `through(faults)` starts a proxy for this test, and gives its port. */
const test = base.extend<{ through(faults: Faults): Promise<number> }>({
  through: async ({ server, problems, page }, use) => {
    problems.allow(/WebSocket connection|Cross-Origin-Opener-Policy/);
    let proxy: Awaited<ReturnType<typeof startProxy>> | undefined;
    await use(async (faults) => {
      proxy = await startProxy(server.url, faults);
      return proxy.port;
    });
    await page.close();
    proxy?.close();
  },
});

function linesWith(log: string, text: string): string[] {
  return log.split("\n").filter((line) => line.includes(text));
}

const CASES: [string, Faults, string, string][] = [
  ["drops upgrades", { dropsUpgrade: true }, "does not pass WebSockets", "without its Upgrade"],
  ["replaces Host", { host: "replaced" }, "does not pass the Host", "pass the Host header on"],
  ["removes Host", { host: "removed" }, "does not pass the Host", "pass the Host header on"],
];

for (const [name, given, shown, logged] of CASES) {
  test(`a proxy that ${name} is named, until it is mended`, async ({
    page,
    api,
    server,
    through,
  }) => {
    const { facilitator } = await api.create(DRAFT);
    const faults = { ...given };
    await page.goto(`http://127.0.0.1:${await through(faults)}${facilitator.path}`);
    await expect(page.getByText(shown)).toBeVisible();
    if (faults.dropsUpgrade) await checkScreen(page, "proxy-upgrade");
    expect(linesWith(server.output(), logged)).toHaveLength(1);
    expect(server.output()).not.toContain(facilitator.token);

    Object.assign(faults, { dropsUpgrade: false, host: undefined });
    await expect(heading(page, "Mother’s house")).toBeVisible();
    await expect(page.getByText(shown)).toBeHidden();
  });
}

const encrypted = test.extend({ serverEnv: [{ PUBLIC_URL }, { scope: "worker" }] });

encrypted("an https address opened over http says so", async ({ page, api, server, through }) => {
  const { facilitator } = await api.create(DRAFT);
  await page.goto(`http://evenhand.test:${await through({})}${facilitator.path}`);
  await expect(heading(page, "Mother’s house")).toBeVisible();
  await expect(page.getByText("This page is not encrypted")).toBeVisible();
  await checkScreen(page, "proxy-plain-http");
  expect(linesWith(server.output(), "opened unencrypted")).toHaveLength(1);
  expect(server.output()).not.toContain(facilitator.token);

  await page.route(`${PUBLIC_URL}/**`, (route) => route.fulfill({ body: "Encrypted" }));
  await page.getByRole("button", { name: "Open the encrypted address" }).click();
  await expect(page).toHaveURL(PUBLIC_URL + facilitator.path);
});
