import { links } from "@evenhand/protocol";
import { JoinPage } from "./pages/join-page";
import { checkScreen } from "./support/check-screen";
import { expect, test } from "./support/test";

const DRAFT = { items: ["Desk", "Chair"], parties: ["Ann", "Bo"] };

test("an invitation is spent by its button alone, and only once", async ({
  page,
  api,
  device,
  problems,
}) => {
  problems.allow(/status of (404|410)/);
  const session = await api.create(DRAFT);
  const link = links.invite(session.invites[0]?.invite ?? "");
  const join = new JoinPage(page);
  await page.goto(link);
  await expect(join.button).toBeVisible();
  await checkScreen(page, "join");
  const before = await session.facilitator.view();
  expect(before.parties[0]?.joined).toBe(false);

  const sent = page.waitForRequest("**/invites/accept");
  await join.takeSeat();
  const kept = await page.evaluate(() => Object.values(localStorage).join());
  expect(kept).toContain(before.lotteryCommitment);
  expect(kept).toContain((await sent).postDataJSON().contribution);

  await page.goto(link);
  await expect(
    page.getByRole("heading", { name: "You have already taken this seat" }),
  ).toBeVisible();
  await checkScreen(page, "join-mine");
  await page.getByRole("link", { name: "Open the session" }).click();
  await expect(page.getByText("You have your seat, Ann")).toBeVisible();

  const other = await device(link);
  await expect(other.getByRole("heading", { name: "no longer open" })).toBeVisible();
  await checkScreen(other, "join-spent");
  await other.goto(link.slice(0, -3));
  await expect(other.getByRole("heading", { name: "not known" })).toBeVisible();
  await checkScreen(other, "join-invalid");
});

test("a seat is not lost with the answer that gave it", async ({ page, api, problems }) => {
  problems.allow(/ERR_FAILED|status of 410/);
  const session = await api.create(DRAFT);
  await page.route("**/invites/preview", (route) => route.abort(), { times: 1 });
  await page.route(
    "**/invites/accept",
    async (route) => {
      await route.fetch();
      await route.abort();
    },
    { times: 1 },
  );
  await page.goto(links.invite(session.invites[1]?.invite ?? ""));
  await page.getByRole("button", { name: "Try again" }).click();
  await new JoinPage(page).button.click();
  await expect(page.getByText("The service cannot be reached.")).toBeVisible();

  await page.reload();
  await page.getByRole("link", { name: "Open the session" }).click();
  await expect(page.getByText("You have your seat, Bo")).toBeVisible();
});
