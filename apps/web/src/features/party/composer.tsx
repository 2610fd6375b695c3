import type { ReactNode } from "react";
import { useSeat, useSession } from "@/client/session";
import { sessionKey, useStored } from "@/client/storage";
import { useTable } from "@/client/table";
import { ItemCard } from "@/features/items/item-card";
import { ItemList } from "@/features/items/item-list";
import { useMessages } from "@/i18n/catalogue";
import { Button } from "@/ui/button";
import { messages } from "./messages";
import { type Hand, type ItemIds, keyOf } from "./use-hand";

/** `children` tell what became of the last bundle, beside the button that sent it. */
export function Composer({ hand, children }: { hand: Hand; children: ReactNode }): ReactNode {
  const t = useMessages(messages);
  const { id: sessionId, rules } = useSession().view;
  const { items, table } = useTable();
  const [draft = [], setDraft] = useStored<ItemIds>(
    sessionKey(sessionId, "bundle", useSeat().partyId),
  );
  const ids = items.map(({ id }) => id);
  const bundle = ids.filter((id) => draft.includes(id));
  const { min, max } = table.bundleSize;
  const count = bundle.length;
  const isEmpty = count === 0 && min === 0;

  function obstacle(): string | undefined {
    if (count < min || count > max) return t(min === max ? "exactly" : "between", { min, max });
    return hand.spoken.some((one) => keyOf(one) === keyOf(bundle)) ? t("repeated") : undefined;
  }

  async function submit(): Promise<void> {
    setDraft(undefined);
    if (!(await hand.add(bundle))) setDraft(bundle);
  }

  return (
    <div className="flex flex-col gap-3">
      <div className="flex flex-wrap items-center justify-between gap-x-3">
        <h3>{t("compose")}</h3>
        <div className="-mx-3 flex">
          {max === ids.length && (
            <Button variant="quiet" onClick={() => setDraft(ids)}>
              {t("all")}
            </Button>
          )}
          <Button variant="quiet" onClick={() => setDraft(undefined)}>
            {t("clear")}
          </Button>
        </div>
      </div>
      <ItemList label={t("items")} items={items} columns>
        {(item) => (
          <ItemCard
            item={item}
            selected={bundle.includes(item.id)}
            onToggle={(on) =>
              setDraft(on ? [...bundle, item.id] : bundle.filter((id) => id !== item.id))
            }
          />
        )}
      </ItemList>
      <div className="bottom-bar">
        <div className="flex grow-100 basis-56 flex-col gap-1">
          {children}
          <p className="text-sm text-muted">
            {t("chosen", { count })} {obstacle()}
          </p>
        </div>
        <Button
          // To ask for nothing is a rare wish where there is something to gain.
          variant={isEmpty && rules.kind !== "chores" ? "secondary" : "primary"}
          className="grow"
          disabled={!hand.ready || obstacle() !== undefined}
          onClick={(event) => event.detail < 2 && submit()}
        >
          {t(`${isEmpty ? "submitEmpty" : "submit"}.${hand.mode}`)}
        </Button>
      </div>
    </div>
  );
}
