import type { Table } from "@evenhand/engine";
import { dividedItems, type Item, tableOf } from "@evenhand/protocol";
import { useMemo } from "react";
import { useSession } from "./session";

/** Beyond this many rounds, few people keep their list in their head, so points take the lead. */
export const MOST_ROUNDS_BY_HAND = 30n;

/** The items in the procedure, and the table as the engine takes it. */
export function useTable(): { items: Item[]; table: Table } {
  const { items: listed, rules, parties } = useSession().view;
  return useMemo(() => {
    const items = dividedItems(listed);
    return { items, table: tableOf(rules, items.length, parties.length) };
  }, [listed, rules, parties.length]);
}
