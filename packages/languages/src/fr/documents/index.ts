import { agreement } from "./agreement";
import { decisions } from "./decisions";
import { handover } from "./handover";
import { roster } from "./roster";
import { statement } from "./statement";
import { tickList } from "./tick-list";

export const documents = {
  ...agreement,
  ...decisions,
  ...statement,
  ...handover,
  ...roster,
  ...tickList,
};
