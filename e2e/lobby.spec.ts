import sharp from "sharp";
import { chooseFiles, type Upload } from "./pages/import-dialog";
import { LobbyPage } from "./pages/lobby-page";
import { checkScreen } from "./support/check-screen";
import { expect, test } from "./support/test";

async function photo(name: string, background: string): Promise<Upload> {
  const image = sharp({ create: { width: 400, height: 300, channels: 3, background } });
  return { name, mimeType: "image/jpeg", buffer: await image.jpeg().toBuffer() };
}

test("the facilitator's edits and a party's proposal reach everybody", async ({
  page,
  api,
  device,
}) => {
  const session = await api.create({
    items: ["Desk", "Chair", "Ring", "Old rug"],
    parties: ["Ann", "Bo", "Cem"],
    unit: "GBP",
  });
  const guest = new LobbyPage(await device((await session.join("Ann")).path));
  const host = new LobbyPage(page);
  await page.goto(session.facilitator.path);

  await host.edit("Desk");
  await host.dialog.getByLabel("Name").fill("chair");
  await host.dialog.getByLabel("Appraised value").fill("a lot");
  await host.button("Save").click();
  await expect(host.dialog.getByRole("alert")).toHaveText([/already on the list/, /a figure/]);
  await checkScreen(page, "lobby-item");
  await host.dialog.getByLabel("Name").fill("Oak desk");
  await host.dialog.getByLabel("Appraised value").fill("1,200");
  await host.save();
  await host.assign("Ring", "It goes to Bo beforehand");
  await host.assign("Chair", "It is set aside");
  await host.edit("Old rug");
  await host.button("Remove from the list").click();
  await host.confirm("Remove from the list");
  await host.importer.paste("Lamp\nMirror");
  await host.importer.add();
  await expect(guest.items).toHaveText([
    /Oak desk.*£1,200/,
    /Set aside/,
    /Assigned to Bo/,
    "Lamp",
    "Mirror",
  ]);

  await guest.propose("Clock");
  await expect(page.getByText("Proposed by Ann")).toBeVisible();
  await checkScreen(page, "lobby-proposal");
  await checkScreen(guest.page, "lobby-guest");
  await host.button("Add to the list").click();
  await expect(guest.item("Clock")).toBeVisible();
  await guest.propose("Yacht");
  await host.button("Decline").click();
  await expect(guest.page.getByText("Yacht")).toBeHidden();

  await host.button("Add a person").click();
  await host.dialog.getByLabel("Name").fill("Dee");
  await host.save();
  await host.edit("Cem");
  await checkScreen(page, "lobby-person");
  await host.button("Remove this person").click();
  await host.confirm("Remove this person");
  await expect(guest.people).toHaveText([/Ann \(you\)/, /Bo/, /Dee/]);

  await host.button("Change title or rules").click();
  await host.dialog.getByLabel("Title").fill("Father’s study");
  await host.dialog.getByRole("radio", { name: /^Nobody would rather/ }).check();
  await checkScreen(page, "lobby-settings");
  await host.save();
  await expect(guest.page.getByRole("heading", { level: 1 })).toHaveText("Father’s study");
  await expect(guest.page.getByText("Nobody would rather have another’s share")).toBeVisible();
});

test("photos come from the camera, or many at once by file name", async ({
  page,
  api,
  problems,
}) => {
  problems.allow(/status of 400|ERR_FAILED/);
  const session = await api.create({
    items: ["Desk", "Wall clock", "Stühle", "Vase", "Rug"],
    parties: ["Ann", "Bo"],
  });
  const host = new LobbyPage(page);
  await page.goto(session.facilitator.path);
  await page.route("**/photo", (route) => route.abort(), { times: 1 });
  await chooseFiles(host.button("Take a photo of Desk"), [await photo("image.jpg", "peru")]);
  await host.confirm("Try again");
  await expect(host.button("Enlarge the photo of Desk")).toBeVisible();

  await host.choosePhotos([
    await photo("wall_clock.JPG", "teal"),
    await photo("03-Stuehle.jpg", "olive"),
    await photo("IMG_0042.jpg", "navy"),
    { name: "rug.jpg", mimeType: "image/jpeg", buffer: Buffer.from("not a picture") },
  ]);
  await expect(host.dialog).toContainText("3 photos are matched");
  await checkScreen(page, "photos-matching");
  await host.dialog.getByLabel("Item in IMG_0042.jpg").fill("Vase");
  await host.button("Upload 4 photos").click();
  await expect(host.dialog.getByRole("alert")).toContainText("could not be read as a photo");
  await host.confirm("Close");

  await host.edit("Desk");
  await host.button("Remove the photo").click();
  await expect(host.button("Choose a photo")).toBeVisible();
  await host.confirm("Close");
  await expect(page.getByRole("button", { name: /^Enlarge/ }).locator("img")).toHaveCount(3);
  const { items } = await session.facilitator.view();
  expect(items.filter((item) => item.photoId).map((item) => item.name)).toEqual([
    "Wall clock",
    "Stühle",
    "Vase",
  ]);
  await checkScreen(page, "lobby-photos");
});
