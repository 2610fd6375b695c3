import { at } from "../../points/at";
import { clears } from "../bar";
import { firstOf, isSingle, type Owners } from "../problem";
import type { Question } from "../question";
import type { Node } from "../tree/node";
import type { Branch, Guide } from "../tree/search";
import { Scales } from "./weigh";

/** Guides a search by weights on the parties. Its nodes are cheap, and it suits large bundles. */
export class WeightsGuide implements Guide {
  private readonly scales: Scales;
  /** By item: the part that its likeliest owner gets in the relaxation. */
  private readonly parts: Float64Array;
  private likeliest: number[] = [];

  constructor(private readonly question: Question) {
    this.scales = new Scales(question);
    this.parts = new Float64Array(question.domains.length);
  }

  // biome-ignore lint/correctness/useYield: a node takes too little time to pause in
  *bound(node: Node): Generator<void, boolean> {
    const { relaxation } = this.question;
    const { simplex, matrix } = relaxation;
    const { mains, columns } = relaxation.solve(node);
    if (!this.scales.weigh(node)) return false;
    this.likeliest = mains.slice();
    for (let item = 0; item < mains.length; item++)
      this.parts[item] = 1 - (simplex.split[item] ?? 0);
    columns.forEach((column, row) => {
      const item = Math.floor(column / matrix.stride);
      if (column < 0 || (simplex.values[row] ?? 0) <= (this.parts[item] ?? 0)) return;
      this.parts[item] = simplex.values[row] ?? 0;
      this.likeliest[item] = column % matrix.stride;
    });
    return true;
  }

  guess({ domains }: Node): Owners {
    return this.likeliest.map((owner, item) => {
      const domain = domains[item] ?? 0;
      return domain & (1 << owner) ? owner : firstOf(domain);
    });
  }

  branch(node: Node, guess: Owners): Branch {
    const { problem, bars } = this.question;
    const { rows } = this.question.relaxation.matrix;
    let [chosen, highest] = [-1, 0];
    for (let item = 0; item < guess.length; item++) {
      const domain = node.domains[item] ?? 0;
      if (isSingle(domain)) continue;
      const doubt = 1 - (this.parts[item] ?? 0);
      let size = 0;
      for (let rest = domain; rest !== 0; rest &= rest - 1) {
        const owner = firstOf(rest);
        if (owner < problem.parties.length)
          size = Math.max(
            size,
            Math.abs(at(node.lines, owner).slopes[item] ?? 0) / at(rows, owner).scale,
          );
      }
      const score = size * (doubt + 0.1);
      if (score > highest) [chosen, highest] = [item, score];
    }
    if (chosen >= 0) return { item: chosen, owner: at(guess, chosen), gets: true };
    for (const party of problem.parties) {
      if (clears(party, at(bars, party.index), guess)) continue;
      const bit = 1 << party.index;
      const item = party.order.find(
        (each) => node.domains[each] !== bit && at(node.domains, each) & bit,
      );
      if (item !== undefined)
        return { item, owner: party.index, gets: at(party.points, item) >= 0 };
    }
    const item = node.domains.findIndex((domain) => !isSingle(domain));
    return { item, owner: at(guess, item), gets: true };
  }
}
