import { writeFile } from "node:fs/promises";
import type { Locator, Page } from "@playwright/test";
import { pagesOf } from "../../apps/server/test/exports/read";
import { runCommand } from "../../apps/server/test/support/process";
import { checkScreen } from "../browsers/check-screen";
import { test } from "../browsers/test";
import { JoinPage } from "../pages/join-page";
import { NewSessionPage } from "../pages/new-session-page";
import { OverviewPage } from "../pages/overview-page";
import { PointsPage } from "../pages/points";
import { button, expectShares, heading, ownResult, unfold } from "../pages/session-page";
import { SettlementPage } from "../pages/settlement-page";
import { effectCells, StatementPage } from "../pages/statement";
import { bequeath, enterAmount, enterParts } from "../pages/terms";
import { expect } from "../support/test";
import { photos, spreadsheet } from "./household";
import { phoneScreen, picture } from "./picture";

const COUNTS = "What you receive counts at its value";

test("an estate of 300 items goes from a will and a spreadsheet to receipts", async ({
  page,
  device,
}, info) => {
  test.slow();

  const lobby = await test.step("the executor enters the list and the will’s parts", async () => {
    await page.goto("/new/");
    const form = new NewSessionPage(page);
    await form.choose("An estate");
    await form.title.fill("Mother’s house");
    await form.importer.upload("Inventory.xlsx", await spreadsheet());
    await expect(form.importer.addButton).toHaveText(/300 items/);
    const preview = await phoneScreen(form.importer.dialog);
    await form.importer.add();
    await form.addPeople(["Anna", "Ben", "Cleo", "Dora"]);

    const unequal = page.getByLabel("Not everybody gets an equal part");
    await unequal.check();
    await enterParts(page, { Anna: "1/2", Ben: "¼", Cleo: "12.5 %", Dora: "1/16" });
    await expect(page.getByText("make 15/16 (93.75%), so 1/16 (6.25%) is missing")).toBeVisible();
    await form.createButton.click();
    await expect(page.getByLabel("Part of Anna")).toBeFocused();
    await enterParts(page, { Dora: "1/8" });
    const settled = page.getByLabel("Even out the values in money");
    await settled.check();
    await checkScreen(page, "estate-new");
    const [parts, rules] = [await phoneScreen(unequal), await phoneScreen(settled)];
    await picture("facilitator-creating", preview, parts, rules);
    return form.create();
  });

  await test.step("then photos, bequests, an advance, a ceiling and a missing value", async () => {
    await lobby.choosePhotos(await photos());
    await lobby.uploadPhotos();
    let bequest: Buffer | undefined;
    for (const [item, heir, ground] of [
      ["Quilt", "Dora", /free bequest/],
      ["Tool chest", "Ben", /taken already/],
      ["Wedding ring", "Cleo", /charged bequest/],
    ] as const) {
      await lobby.search(item);
      await bequeath(lobby, item, heir, ground);
      bequest = await phoneScreen(lobby.dialog.getByText("What happens to it?"));
      await lobby.save();
    }
    await expect(lobby.item("Wedding ring")).toContainText("charged to their part");
    await enterAmount(lobby, "Ben", "Advance", "£500.05");
    await lobby.save();
    await enterAmount(lobby, "Dora", "Ceiling", "600");
    await checkScreen(page, "estate-ceiling");
    const ceiling = await phoneScreen(lobby.dialog.getByText("Advance or ceiling"));
    await lobby.save();

    await expect(page.getByText("Photo albums would count as nothing")).toBeVisible();
    await picture(
      "facilitator-terms",
      bequest,
      ceiling,
      await phoneScreen(heading(page, "4. Start")),
    );
    await lobby.button("Enter the values").click();
    await lobby.dialog.getByLabel("Value of Photo albums").fill("0");
    await checkScreen(page, "estate-values");
    await lobby.save();
    await expect(page.getByText("One item has no value")).toBeHidden();
  });

  const invitations = await phoneScreen(lobby.people.first());
  const invited = await device(await lobby.invitationFor("Anna"));
  await expect(invited.getByText("Items count at their value")).toBeVisible();
  const invitation = await phoneScreen(invited.getByRole("banner"));
  const seat = async (name: string): Promise<Page> =>
    new JoinPage(await device(await lobby.invitationFor(name))).takeSeat();
  const anna = await new JoinPage(invited).takeSeat();
  // Dora has no phone. Her neighbour Tom opens her link on his.
  const [ben, cleo, dora] = [await seat("Ben"), await seat("Cleo"), await seat("Dora")];
  await lobby.start();

  await test.step("Dora ticks a printed list, and Tom enters it", async () => {
    await expect(dora.getByText("Your ceiling is £600")).toBeVisible();
    await unfold(dora, "Helping Dora with a printed list?");
    const helper = new SettlementPage(dora);
    const list = (await pagesOf((await helper.download("List to tick (PDF)")).bytes)).join(" ");
    expect(list).toMatch(/\b7\s+Tea service/);

    await helper.button("Enter the ticks").click();
    await helper.dialog.getByLabel("Ticked under “Must have”").fill("7, 10");
    await helper.dialog.getByLabel("Ticked under “Would like”").fill("2 5 11-13");
    await helper.button("Send for Dora").click();
    await expect(helper.dialog.getByRole("alert")).toHaveText([
      "The printed list has no line 10.",
      "Please say who you are.",
    ]);
    await helper.dialog.getByLabel("Ticked under “Must have”").fill("7");
    await helper.dialog.getByLabel("Your own name").fill("Tom");
    await expect(helper.dialog.getByRole("list", { name: "Must have" })).toContainText(
      "Tea service",
    );
    await checkScreen(dora, "estate-paper");
    const entry = await phoneScreen(helper.dialog.getByRole("heading"));
    await helper.finish("Send for Dora");
    const mark = ben.getByText("Entered on their behalf by Tom");
    await expect(mark).toBeVisible();
    await picture("party-paper", entry, await phoneScreen(heading(ben, "1 of 4")));
  });

  const piles = await test.step("the others give points in their own time", async () => {
    await expect(anna.getByText(COUNTS)).toBeVisible();
    await checkScreen(anna, "estate-points");
    const warning = await phoneScreen(heading(anna, "Say what matters to you"));
    await picture("party-joining", invitation, warning);
    const editor = new PointsPage(anna);
    await editor.open();
    await editor.sort({
      "Would like": ["Grandfather clock"],
      "Must have": ["Photo albums", "Piano"],
    });
    await anna.getByRole("list", { name: "Items to sort" }).evaluate((list) => {
      list.parentElement?.scrollTo({ top: 0 });
    });
    const piles = await phoneScreen(anna.getByText("Room or category"));
    await editor.goTo("Refine");
    const sliders = await phoneScreen(anna.getByText("Room or category"));
    await picture("party-points", piles, sliders);
    await editor.send();
    await expect(page.getByText("Waiting for points from Ben and Cleo.")).toBeVisible();
    const running = await phoneScreen(page.getByRole("heading", { level: 1 }));

    const overview = new OverviewPage(page);
    await page.goto("/overview/");
    await expect(overview.session("Mother’s house")).toContainText("Ben and Cleo");
    const waiting = await phoneScreen(page.getByRole("banner"));
    await picture("facilitator-running", invitations, running, waiting);
    await overview.open("Mother’s house");

    const bens = { "Writing desk": 50, "Desk chair": 30, Piano: 15, "Oil painting": 5 };
    await new PointsPage(ben).give(bens);
    await new PointsPage(cleo).give({ "Grandfather clock": 45, "Oil painting": 35, Piano: 20 });
    return piles;
  });

  const statement = new StatementPage(anna);
  await test.step("the statement adds up, and nobody has what they did not want", async () => {
    await expect(ownResult(anna)).toContainText("both of your must-haves, and 1.7 times your due.");
    await expect(page.getByText("Everybody has their due")).toBeVisible();
    await expect(heading(page, "For your eyes only")).toBeHidden();
    await expectShares(page, {
      Anna: ["Piano", "Photo albums"],
      Ben: ["Writing desk", "Desk chair", "Tool chest"],
      Cleo: ["Grandfather clock", "Oil painting", "Wedding ring"],
      Dora: ["Tea service", "Quilt", "Box of books 1", "Box of books 2", "Box of books 3"],
    });
    await expect(heading(page, "To sell or give away").locator("..")).toContainText(
      "£2,870 in all",
    );
    await expect(page.getByText("Tom entered the points on behalf of Dora.")).toBeVisible();

    await expect(statement.received("Ben")).toHaveText([
      "Writing desk £950.00",
      "Desk chair £180.00",
      "Tool chest (already taken) £150.00",
      "Advance £500.05",
    ]);
    await expect(statement.received("Cleo").last()).toContainText("(charged bequest) £1,200.00");
    await expect(statement.received("Dora").nth(1)).toContainText(
      "(free bequest, not counted) £0.00",
    );
    await expect(statement.balances).toHaveText([
      "Anna Due (1/2 of £8,170.05) £4,085.02 Less received £2,400.00 Balance £1,685.02",
      "Ben Due (1/4 of £8,170.05) £2,042.51 Less received £1,780.05 Balance £262.46",
      "Cleo Due (1/8 of £8,170.05) £1,021.26 Less received £3,700.00 Balance −£2,678.74",
      "Dora Due (1/8 of £8,170.05) £1,021.26 Less received £290.00 Balance £731.26",
    ]);
    await checkScreen(anna, "estate-result");
    const own = await phoneScreen(ownResult(anna));
    const appraisal = await phoneScreen(anna.getByRole("region", { name: "For your eyes only" }));
    const [received, balances] = [
      await phoneScreen(statement.section),
      await phoneScreen(heading(anna, "2. Due, less received")),
    ];
    await picture("evenhand", piles, own, received);
    await picture("party-result", own, appraisal);
    await picture(
      "statement",
      received,
      balances,
      await phoneScreen(heading(anna, "3. The payments")),
    );
  });

  await test.step("Cleo and Dora see what a swap would do, and agree to it", async () => {
    const proposer = new SettlementPage(cleo);
    await proposer.draftExchange("Dora", ["Oil painting", "Tea service"]);
    const expectEffect = async (scope: Locator) => {
      await expect(effectCells(scope)).toHaveText([
        ...["Cleo", "pays £2,678.74", "pays £2,238.74"],
        ...["Dora", "is paid £731.26", "is paid £291.26"],
      ]);
      await expect(scope).toContainText("Cleo pays Dora £291.26");
      await expect(scope).toContainText("£730.00, which is above their ceiling of £600.00");
    };
    await expectEffect(proposer.dialog);
    const drafted = await phoneScreen(proposer.dialog.getByText("From you to Dora"));
    await proposer.finish("Send the proposal");
    await expectEffect(dora.getByRole("article"));
    await checkScreen(dora, "estate-swap");
    await picture("party-swap", drafted, await phoneScreen(dora.getByRole("article")));
    await new SettlementPage(dora).agree();
    await expect(statement.payments).toHaveText([
      "Cleo pays Anna £1,685.02",
      "Cleo pays Dora £291.26",
      "Cleo pays Ben £262.46",
    ]);
  });

  await test.step("all confirm, and Tom does so for Dora", async () => {
    await new SettlementPage(cleo).button("Confirm the division").click();
    await expect(cleo.getByRole("dialog")).toContainText(
      "You pay £1,685.02 to Anna, £291.26 to Dora",
    );
    await new SettlementPage(cleo).finish("Yes, I confirm");
    for (const heir of [anna, ben, dora]) await new SettlementPage(heir).confirm();
    const confirmed = anna.getByRole("region", { name: "Everybody has confirmed" });
    await expect(confirmed.getByRole("listitem").filter({ hasText: "Tom" })).toContainText("Dora");
  });

  await test.step("the agreement, the receipts and the record say the same", async () => {
    const executor = new SettlementPage(page);
    const paper = async (label: string): Promise<string[]> => {
      const { name, bytes } = await executor.download(label);
      await writeFile(info.outputPath(name), bytes);
      return pagesOf(bytes);
    };
    const fingerprint = `${await anna.getByRole("code").textContent()}`;
    const agreement = (await paper("Agreement (PDF)")).join(" ");
    for (const figure of ["£8,170.05", "£1,685.02", "£291.26"]) expect(agreement).toContain(figure);
    expect(agreement.replaceAll(" ", "")).toContain(fingerprint);

    const receipts = await paper("Receipts (PDF)");
    const expected = [
      ["Anna", "Piano", "Photo albums", "£1,685.02"],
      ["Ben", "Writing desk", "Tool chest", "£262.46"],
      ["Cleo", "Grandfather clock", "Tea service", "Wedding ring"],
      ["Dora", "Oil painting", "Quilt", "£291.26"],
    ];
    expect(receipts).toHaveLength(expected.length);
    for (const [at, words] of expected.entries()) {
      for (const word of words) expect(receipts[at]).toContain(word);
    }
    expect(receipts[2]).not.toContain("Oil painting");

    await page.getByText("The record, and how to check it").click();
    const record = info.outputPath("record.json");
    const { name, bytes: buffer } = await executor.download("Download the record");
    await writeFile(record, buffer);
    expect(await runCommand(["verify", record, "--fingerprint", fingerprint])).toMatchObject({
      status: 0,
    });

    await ben.goto("/verify/");
    const file = { name, buffer, mimeType: "application/json" };
    await ben.getByLabel("The record", { exact: true }).setInputFiles(file);
    await ben.getByLabel("Fingerprint, if you have one").fill(fingerprint);
    await button(ben, "Check the record").click();
    await expect(ben.getByRole("region", { name: "Checked", exact: true })).toContainText(
      "The fingerprint that you gave is this record's.",
    );
  });
});
