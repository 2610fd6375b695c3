import { headingWords } from "../../cells/loose-headings";
import { listWords } from "../../cells/vocabulary";
import type { Inquiry } from "../model/inquiry";
import { headed, type Profile } from "./profile";

/** Where no heading says so, a whole number up to this may be a count. */
const MOST_COUNTED = 24;
const COUNT = new RegExp(`^${listWords("count")}$`);

/** The column of quantities, among those that are not the names. */
export function countsColumn(
  others: readonly Profile[],
  name: Profile | undefined,
  inquiry: Inquiry,
): Profile | undefined {
  if (!name?.headed && others.every((one) => !one.headed))
    return unheadedCounts(others, name, inquiry);
  return (
    headed(others, "quantity").find(({ cells }) => cells.some(({ text }) => /\d/.test(text))) ??
    // "Nombre" stands over names in Spanish, and over counts in French.
    headed(others, "name").find((one) => one.figures && mayHeadCounts(one, others)) ??
    others.find((one) => mayHeadCounts(one, others) && holdsCounts(one) && !numbersRows(one))
  );
}

/** Small whole numbers are counts if they stand before the names, or beside other figures. */
function unheadedCounts(
  others: readonly Profile[],
  name: Profile | undefined,
  inquiry: Inquiry,
): Profile | undefined {
  const after = others.filter((one) => one.figures && one.column > (name?.column ?? 0));
  const counts = others.find(
    (one) => holdsCounts(one) && (after.includes(one) || !numbersRows(one)),
  );
  if (!counts) return undefined;
  const alone = after.at(-1) === counts;
  const answer = inquiry.ask({
    code: "figures",
    example: [name, counts].map((one) => one?.cells[0]?.text).join(" "),
    options: ["values", "quantities"],
    answer: alone ? "values" : "quantities",
    doubtful: alone,
  });
  return answer === "quantities" ? counts : undefined;
}

/** "Amount" is money unless another column is. */
function mayHeadCounts(profile: Profile, all: readonly Profile[]): boolean {
  const priced = all.some((one) => one !== profile && one.figures && one.kind?.startsWith("value"));
  return COUNT.test(headingWords(profile.label)) && (profile.kind !== "value" || priced);
}

function holdsCounts({ cells }: Profile): boolean {
  return (
    cells.length > 1 &&
    cells.every(
      ({ text }) => /^\d+( ?[x×])?$/.test(text) && Number.parseInt(text, 10) <= MOST_COUNTED,
    )
  );
}

/** They rise, or begin again at 1 in each room. */
function numbersRows({ cells }: Profile): boolean {
  const numbers = cells.map(({ text }) => Number.parseInt(text, 10));
  const rises = (number: number, at: number): boolean => number > (numbers[at - 1] ?? -1);
  const goesOn = (number: number, at: number): boolean =>
    number === 1 || number === (numbers[at - 1] ?? 0) + 1;
  return numbers.every(rises) || numbers.every(goesOn);
}
