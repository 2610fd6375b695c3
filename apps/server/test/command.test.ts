import { expect, test } from "vitest";
import { runCommand } from "./support/process";

test.each([[[]], [["divide"]], [["serve", "--fast"]], [["serve", "now"]], [["backup"]]])(
  "bad usage %j exits with 2",
  async (args) => {
    const result = await runCommand(args);
    expect(result).toEqual({ status: 2, stdout: "", stderr: expect.stringMatching(/usage/i) });
  },
);

test.each([
  ["--help", /serve/],
  ["--version", /^\d+\.\d+\.\d+/],
])("%s exits with 0", async (flag, output) => {
  const result = await runCommand([flag]);
  expect(result).toEqual({ status: 0, stdout: expect.stringMatching(output), stderr: "" });
});

test("a bad setting is named, without a stack trace", async () => {
  expect(await runCommand(["serve"], { PORT: "eighty" })).toEqual({
    status: 2,
    stdout: "",
    stderr: "PORT must be a whole number from 0 to 65535.\n",
  });
});
