import { JoinPage } from "./pages/join-page";
import { NewSessionPage } from "./pages/new-session-page";
import { checkScreen } from "./support/check-screen";
import { test } from "./support/mail";
import { expect } from "./support/test";

test("an invitation comes by e-mail, and one button stops the rest", async ({
  page,
  device,
  mailbox,
  problems,
}) => {
  await page.goto("/new/");
  const form = new NewSessionPage(page);
  await form.title.fill("The study");
  await form.addItems(["Desk"]);
  await form.addPeople([
    { name: "Ann", email: "ann@example.org" },
    { name: "Bo", email: "bo@example" },
  ]);
  await form.createButton.click();
  await expect(page.getByLabel("E-mail of person 2")).toBeFocused();
  await checkScreen(page, "new-mail");
  await page.getByLabel("E-mail of person 2").fill("bo@example.org");
  const lobby = await form.create();
  await expect(lobby.person("Bo")).toContainText("by e-mail to bo@example.org");

  const [invitation = "", stop = ""] = (await mailbox.waitFor("ann@example.org")).links;
  const phone = await new JoinPage(await device(invitation)).takeSeat();
  const button = phone.getByRole("button", { name: "Stop the e-mails" });
  problems.allow(/status of 404/);
  await phone.goto(stop.slice(0, -3));
  await button.click();
  await expect(phone.getByRole("heading", { name: "This link is not known" })).toBeVisible();

  await phone.goto(stop);
  await expect(button).toBeEnabled();
  await checkScreen(phone, "stop-mail");
  await button.click();
  await expect(phone.getByRole("heading", { name: "The e-mails have stopped" })).toBeVisible();
});
