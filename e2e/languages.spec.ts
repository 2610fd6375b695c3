import { LANGUAGES, LOCALES, loadMessages } from "@evenhand/languages";
import { checkScreen } from "./support/check-screen";
import { expect, test } from "./support/test";

for (const locale of LOCALES) {
  const { name, tag } = LANGUAGES[locale];

  test(`${name} is drawn before any script, and can be picked`, async ({ device }) => {
    const { front, ui } = (await loadMessages(locale)).pages;
    const plain = await device("/", { locale: tag, javaScriptEnabled: false });
    await expect(plain.locator("html")).toHaveAttribute("lang", locale);
    await expect(plain).toHaveTitle(`${front.page.heading} · Evenhand`);

    const page = await device("/", { locale: LOCALES.find((other) => other !== locale) });
    await page.getByRole("banner").getByRole("combobox").selectOption({ label: name });
    await expect(page.getByRole("heading", { level: 1 })).toHaveText(front.page.heading);
    await expect(page.locator("html")).toHaveAttribute("lang", locale);
    expect(await (await page.request.get("/nowhere/")).text()).toContain(ui.common.notFound);
  });

  test(`${name} fits a narrow screen, in any region`, async ({ api, device }) => {
    const { account } = (await loadMessages(locale)).pages;
    const session = await api.create({
      items: [
        { name: "Piano", value: 14_000 },
        { name: "Clock", value: 850.5 },
      ],
      parties: ["Ann", "Bo"],
      unit: "EUR",
      rules: { procedure: "due", settlement: "payments", decidedBy: "facilitator" },
    });
    const [ann, bo] = [await session.join("Ann"), await session.join("Bo")];
    await session.facilitator.send({ type: "start" });
    await ann.send({ type: "points", points: [1, 0] });
    await bo.send({ type: "points", points: [0, 1] });

    const region = `${locale}-CA`;
    const page = await device(ann.path, { locale: region });
    await expect(page.getByRole("region", { name: account.statement.title })).toContainText(
      (6574.75).toLocaleString(region, { style: "currency", currency: "EUR" }),
    );
    await checkScreen(page, `result-${locale}`);
  });
}

test("a figure is typed as the browser's region writes it", async ({ api, device }) => {
  const { form } = (await loadMessages("es")).pages.items;
  const { facilitator } = await api.create({ items: ["Piano"], parties: ["Ana", "Luis"] });
  const page = await device(facilitator.path, { locale: "es-MX" });
  await page.getByRole("button", { name: form.edit.replace("{name}", "Piano") }).click();
  await page.getByLabel(form.value).fill("1,250");
  await page.getByRole("button", { name: form.save, exact: true }).click();
  await expect.poll(async () => (await facilitator.view()).items[0]?.value).toBe(1250);
});

test("the language that release 0.1.0 kept in storage still holds", async ({ page }) => {
  await page.addInitScript(() => localStorage.setItem("evenhand:locale", '"de"'));
  await page.goto("/new/");
  await expect(page.getByText("1. Der Anlass")).toBeVisible();
  expect(await (await page.reload())?.text()).toContain('<html lang="de"');
});
