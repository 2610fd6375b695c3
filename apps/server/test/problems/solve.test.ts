import { readFileSync } from "node:fs";
import { PROCEDURES } from "@evenhand/engine";
import { outcomeSchema } from "@evenhand/protocol";
import { describe, expect, it } from "vitest";
import { poseProblem } from "../../src/cli/problems/pose-problem";
import { readProblem } from "../../src/cli/problems/read-problem";
import { defaultBudget } from "../../src/cli/problems/solve-files";
import { runCommand } from "../support/process";
import { file, inCases, study } from "./files";

async function solve(...args: string[]) {
  const { status, stdout, stderr } = await runCommand(["solve", "--json", ...args]);
  expect(status, stderr).toBe(0);
  const outcomes = stdout
    .trim()
    .split("\n")
    .map((line) => outcomeSchema.parse(JSON.parse(line)));
  return { outcomes, stderr };
}

const withFirstParty = (party: object) => ({
  ...study,
  parties: [{ name: "A", ...party }, ...study.parties.slice(1)],
});

describe("evenhand solve", () => {
  it.each(PROCEDURES)("gives the paper's outcomes under %s, a line per file", async (procedure) => {
    const names = [1, 2, 3, 4, 5].map((number) => inCases(`paper/example-${number}`));
    const { outcomes } = await solve(
      "--procedure",
      procedure,
      ...names.map((name) => `${name}.json`),
    );
    expect(outcomes).toMatchObject(
      names.map((name) => JSON.parse(readFileSync(`${name}.expected.json`, "utf8"))[procedure]),
    );
  });

  it("mixes rankings and points, and says whose ranking ran out", async () => {
    const short = withFirstParty({ ranking: [["Desk", "Chair", "Vase"]] });
    const { outcomes } = await solve(file("study.json", study), file("short.json", short));
    expect(outcomes).toMatchObject([
      {
        status: "allocated",
        round: "4",
        stoppedBy: "A",
        shares: [
          { party: "A", items: ["Vase"], rank: "4" },
          { party: "B", items: ["Desk", "Chair"], rank: "2" },
        ],
        leftover: [],
        solutions: [[["Vase"], ["Desk", "Chair"]]],
        moreSolutions: false,
      },
      { status: "incomplete", party: "A", round: "2" },
    ]);
  });

  it("prints a table in which no name can steer the terminal", async () => {
    const named = {
      ...withFirstParty({ ...study.parties[0], name: "A\u202e" }),
      title: "Study\u001b[2J",
    };
    const { stdout } = await runCommand(["solve", file("steering.json", named)]);
    expect(stdout).toMatch(/B +│ Desk, Chair │ 2 +│ 75 +│ nobody/);
    expect(stdout).toContain("Study\ufffd[2J (ddp)\nA\ufffd stops the procedure in round 4.");
  });

  it("reads one problem alike as JSON, UTF-16 and a spreadsheet's CSV", async () => {
    const problem = {
      items: [{ name: "Tür" }, { name: "Uhr" }, { name: "Vase" }],
      parties: [
        { name: "Jörg", points: [15, 0, 30] },
        { name: "Eva", points: [40, 25, 20] },
      ],
    };
    const csv = "Posten;Jörg;Eva\r\nTür;1,5;40\r\nUhr;;25\r\nVase;3,0;20\r\n";
    const { outcomes, stderr } = await solve(
      file("plain.json", problem),
      file("utf16.json", Buffer.from(`\ufeff${JSON.stringify(problem)}`, "utf16le")),
      file("excel.csv", Buffer.from(csv, "latin1")),
    );
    expect(outcomes).toEqual([outcomes[0], outcomes[0], outcomes[0]]);
    expect(stderr).toContain('excel.csv: The figures of "Jörg" were scaled');
  });

  it("keeps to the budget on rankings, with or without an allocation to show", async () => {
    const items = [..."abcdefghij"];
    const ranking = Array.from({ length: 1024 }, (_, lost) =>
      items.filter((_, item) => !(lost & (1 << item))),
    );
    const problem = (length: number) => ({
      items: items.map((name) => ({ name })),
      parties: ["A", "B"].map((name) => ({ name, ranking: ranking.slice(0, length) })),
    });
    const files = [file("whole.json", problem(1024)), file("top.json", problem(60))];
    const unproven = { status: "unproven", bound: "46", solutions: [], moreSolutions: true };
    expect((await solve("--budget", "0", ...files)).outcomes).toMatchObject([
      { ...unproven, shares: [{ items: [..."fghij"], rank: "32" }, { rank: "993" }] },
      { ...unproven, shares: [], round: "46", stoppedBy: "A" },
    ]);
    expect((await runCommand(["solve", "--budget", ".0", files[1]])).stdout).toContain(
      "No allocation was found so far.",
    );
    expect((await solve(files[0])).outcomes).toMatchObject([{ status: "allocated", round: "513" }]);
  });

  it("limits points by default, and plays rankings to their end as release 0.1.0 did", async () => {
    const budgetOf = async (path: string) =>
      defaultBudget(poseProblem(path, await readProblem(path, {}), "iddp"));
    expect(await budgetOf(inCases("large/alike-8x40.json"))).toBe(10);
    expect(await budgetOf(inCases("paper/example-1.json"))).toBe(Infinity);
  });

  it("never passes off the best allocation as the outcome when the budget runs out", async () => {
    const args = ["solve", "--budget", "0", inCases("large/alike-8x40.json")];
    expect((await solve(...args.slice(1))).outcomes).toMatchObject([{ status: "unproven" }]);
    expect(await runCommand(args)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("This is not its outcome"),
    });
  });

  it("names the file, the party and the cause of every bad input, and solves nothing", async () => {
    const many = Array.from({ length: 17 }, (_, item) => ({ name: `Item ${item}` }));
    const byPoints = ["A", "B"].map((name) => ({ name, points: many.map(() => 1) }));
    const bad: [string, unknown, string][] = [
      ["broken.json", '{\n"items": [],,\n}', "Line 2: This is not valid JSON"],
      ["empty.json", "", "The file is empty"],
      [
        "twice.json",
        { ...study, items: [...study.items, { name: "Desk" }] },
        'The item "Desk" occurs twice',
      ],
      [
        "unknown.json",
        withFirstParty({ ranking: [["Dsk"]] }),
        'Party "A": Bundle 1 of the ranking holds "Dsk"',
      ],
      [
        "doubled.json",
        withFirstParty({ ranking: [["Desk", "Desk"]] }),
        'Party "A": Bundle 1 of the ranking holds "Desk" twice',
      ],
      [
        "again.json",
        withFirstParty({ ranking: [[], []] }),
        'Party "A": Bundle 2 of the ranking repeats bundle 1',
      ],
      [
        "size.json",
        { ...study, rules: { bundleSize: { max: 2 } } },
        'Party "A": Bundle 1 of the ranking has size 3',
      ],
      ["bounds.json", { ...study, rules: { bundleSize: { min: 2 } } }, "3 items cannot be divided"],
      ["few.json", withFirstParty({ points: [1] }), 'Party "A": There are 3 items but 1 points'],
      ["half.json", withFirstParty({ points: [1, 0.5, 1] }), 'Party "A": parties[0].points[1]'],
      [
        "marks.json",
        { items: many, parties: byPoints, rules: { procedure: "mddp" } },
        "The marking procedure",
      ],
      ["word.csv", "Item,A,B\nDesk,1,2\nVase,lots,3\n", 'Row 3: "lots"'],
    ];
    const files = bad.map(([name, content]) => file(name, content));
    const result = await runCommand(["solve", file("good.json", study), ...files, "missing.json"]);
    expect(result).toMatchObject({ status: 2, stdout: "" });
    for (const [name, , cause] of bad) expect(result.stderr).toContain(`${name}: ${cause}`);
    expect(result.stderr).toContain("missing.json: There is no such file.");
  });

  it.each([
    ["--procedure", "best"],
    ["--budget", "soon"],
  ])("refuses %s %s", async (...option) => {
    const { status, stderr } = await runCommand(["solve", ...option, file("study.json", study)]);
    expect([status, stderr]).toEqual([2, expect.stringContaining(option[1])]);
  });
});

it("notes a key that may be a misspelt term, and solves all the same", async () => {
  const items = study.items.map((item) => ({ ...item, grop: "A", description: "Oak" }));
  const { stderr } = await solve(file("misspelt.json", { ...study, items, rule: {} }));
  expect(stderr.trim().split("\n")).toEqual([
    expect.stringContaining('The key "rule" was ignored'),
    expect.stringContaining('The key "grop" of the item "Desk" and 2 more was ignored'),
  ]);
});

it("still takes what release 0.1.0 ignored under group and only, but not under due", async () => {
  const items = study.items.map((item) => ({ ...item, group: 7, only: null }));
  const path = file("no-terms.json", { ...study, items });
  const { stderr } = await solve(path);
  expect(stderr.trim().split("\n")).toEqual([
    expect.stringContaining('"group" was ignored'),
    expect.stringContaining('"only" was ignored'),
  ]);
  expect(await runCommand(["solve", "--procedure", "due", path])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("items[0].group"),
  });
});
