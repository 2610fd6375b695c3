import type { ReactNode } from "react";
import { useTable } from "@/client/table";
import { ItemCard } from "@/features/items/item-card";
import { ItemList } from "@/features/items/item-list";
import { useMessages } from "@/i18n/catalogue";
import { Fold } from "@/ui/fold";
import { messages } from "./messages";

export function ItemsFold(): ReactNode {
  const t = useMessages(messages);
  const { items } = useTable();
  return (
    <Fold title={t("items")}>
      <ItemList label={t("items")} items={items} columns>
        {(item) => <ItemCard item={item} />}
      </ItemList>
    </Fold>
  );
}
