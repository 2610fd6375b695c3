import { type Item, LIMITS, numberOf } from "@evenhand/protocol";
import { type ReactNode, useRef, useState } from "react";
import { useCommand, useSession } from "@/client/session";
import { useMessages } from "@/i18n/use-messages";
import { useTag } from "@/i18n/use-tag";
import type { EntryFaults } from "@/parts/items/item-entry";
import { LargePhoto, usePhoto } from "@/parts/items/photo";
import { announce } from "@/ui/announcer";
import { Button } from "@/ui/button";
import { Dialog } from "@/ui/dialog";
import { DialogBar } from "@/ui/dialog-bar";
import { Select, TextField } from "@/ui/fields";
import { type Naming, namingOf, readNaming } from "./naming";

/** Goes through the photos one by one. The fields stay in place, and with them a phone's keyboard. */
export default function NamingDialog({ onClose }: { onClose(): void }): ReactNode {
  const t = useMessages("photos.naming");
  const faultText = useMessages("items.form");
  const languageTag = useTag();
  const { items } = useSession().view;
  const command = useCommand();
  const nameField = useRef<HTMLInputElement>(null);
  const pictured = items.filter(({ photoId }) => photoId);
  const [place, setPlace] = useState(() => pictured.find(numberOf)?.id);
  const [edit, setEdit] = useState<{ typed: Naming; faults?: EntryFaults }>();

  const at = Math.max(
    0,
    pictured.findIndex(({ id }) => id === place),
  );
  const [item, next] = pictured.slice(at);
  if (!item?.photoId) return null;
  const { typed, faults } = edit ?? { typed: namingOf(item, languageTag) };
  const rooms = [...new Set(pictured.flatMap(({ category }) => category ?? []))];

  /** Saves what was typed, and then goes to another item or closes. */
  async function leave(current: Item, to: Item | undefined): Promise<void> {
    if (command.busy) return;
    const others = items.filter(({ id }) => id !== current.id);
    const read = readNaming(current, typed, others, languageTag);
    if (edit && "faults" in read) return setEdit({ typed, faults: read.faults });
    if (edit && "item" in read) {
      const isChanged = read.item.name !== current.name || read.item.value !== current.value;
      const change = { type: "edit-item", itemId: current.id, item: read.item } as const;
      if (isChanged && !(await command.run(change))) return;
    }
    if (!to) return onClose();
    setPlace(to.id);
    setEdit(undefined);
    announce(to.name);
  }

  return (
    <Dialog title={item.name} onClose={onClose}>
      <form
        className="flex flex-col gap-3"
        autoComplete="off"
        onSubmit={(event) => {
          event.preventDefault();
          // A phone opens its keyboard only within the tap, and merely browsing should not open it.
          if (edit) nameField.current?.focus();
          void leave(item, next);
        }}
      >
        <LargePhoto photoId={item.photoId} name={item.name} className="h-[32vh]" />
        {next?.photoId && <Preload photoId={next.photoId} />}
        <div className="grid grid-cols-[3fr_2fr] gap-2">
          <TextField
            ref={nameField}
            label={t("name")}
            enterKeyHint="go"
            maxLength={LIMITS.nameLength}
            value={typed.name}
            error={faults?.name && faultText(faults.name, { name: typed.name })}
            onChange={({ target }) => setEdit({ typed: { ...typed, name: target.value } })}
          />
          <TextField
            label={t("value")}
            inputMode="decimal"
            value={typed.value}
            error={faults?.value && faultText(faults.value)}
            onChange={({ target }) => setEdit({ typed: { ...typed, value: target.value } })}
          />
        </div>
        <p className="text-sm text-muted">
          {t("place", { place: at + 1, total: pictured.length })}
        </p>
        {rooms.length > 1 && (
          <Select
            label={t("room")}
            value={item.category ?? ""}
            onChange={({ target }) =>
              leave(
                item,
                pictured.find(({ category }) => category === target.value),
              )
            }
          >
            {!item.category && <option value="" />}
            {rooms.map((room) => (
              <option key={room} value={room}>
                {room}
              </option>
            ))}
          </Select>
        )}
        <DialogBar refusal={command.refusal}>
          <Button type="submit" variant="primary" busy={command.busy}>
            {t(next ? "next" : "finish")}
          </Button>
          <Button variant="quiet" disabled={at === 0} onClick={() => leave(item, pictured[at - 1])}>
            {t("previous")}
          </Button>
        </DialogBar>
      </form>
    </Dialog>
  );
}

function Preload({ photoId }: { photoId: string }): ReactNode {
  usePhoto(photoId, "large");
  return null;
}
