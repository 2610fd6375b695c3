import type { Item } from "@evenhand/protocol";
import { decimalMarkOf, parseFigure } from "@evenhand/tables/figures";
import { type ReactNode, useState } from "react";
import { useSession } from "@/client/session";
import { useAction } from "@/client/use-action";
import { useFormat } from "@/i18n/format";
import { useMessages } from "@/i18n/use-messages";
import { useTag } from "@/i18n/use-tag";
import { ItemCard } from "@/parts/items/item-card";
import { ItemList } from "@/parts/items/item-list";
import { Button } from "@/ui/button";
import { Dialog } from "@/ui/dialog";
import { DialogBar } from "@/ui/dialog-bar";
import { TextField } from "@/ui/fields";
import { Notice } from "@/ui/notice";

/** The values of many items in one form. A field that is left empty changes nothing. */
export function ValuesDialog({ items, onClose }: { items: Item[]; onClose(): void }): ReactNode {
  const t = useMessages("estate.values");
  const form = useMessages("items.form");
  const format = useFormat();
  const mark = decimalMarkOf(useTag());
  const { view, send } = useSession();
  const [typed, setTyped] = useState<Record<string, string>>({});
  const [tried, setTried] = useState(false);
  const figureOf = (id: string): number | undefined => parseFigure(typed[id] ?? "", mark);
  const faulty = items.filter(({ id }) => typed[id]?.trim() && figureOf(id) === undefined);

  const saving = useAction(async () => {
    for (const { id: itemId, fate: _, photoId: __, ...item } of view.items) {
      const value = figureOf(itemId);
      if (value === undefined || value === item.value) continue;
      const answer = await send({ type: "edit-item", itemId, item: { ...item, value } });
      if (!answer.ok) return answer;
    }
    return { ok: true as const };
  });

  return (
    <Dialog title={t("enter")} onClose={onClose}>
      <form
        className="stack"
        onSubmit={async (event) => {
          event.preventDefault();
          setTried(true);
          if (faulty.length === 0 && (await saving.run())) onClose();
        }}
      >
        <p className="text-muted">{t("enterHint")}</p>
        <ItemList label={t("enter")} items={items}>
          {(item) => (
            <ItemCard item={item}>
              <TextField
                label={t("of", { name: item.name })}
                hideLabel
                inputMode="decimal"
                autoComplete="off"
                placeholder={view.unit ?? undefined}
                value={typed[item.id] ?? ""}
                error={tried && faulty.includes(item) ? form("badValue") : undefined}
                onChange={({ target }) => setTyped({ ...typed, [item.id]: target.value })}
              />
            </ItemCard>
          )}
        </ItemList>
        {/* On a long list, the field at fault may not be drawn. */}
        {tried && faulty.length > 0 && (
          <Notice tone="error">
            {t("faulty", { names: format.list(faulty.map(({ name }) => name)) })}
          </Notice>
        )}
        <DialogBar refusal={saving.refusal}>
          <Button type="submit" variant="primary" busy={saving.busy}>
            {form("save")}
          </Button>
        </DialogBar>
      </form>
    </Dialog>
  );
}
