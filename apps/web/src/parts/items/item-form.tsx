import { type ItemDraft, LIMITS, type Refusal } from "@evenhand/protocol";
import { type ChangeEvent, type ReactNode, useId, useState } from "react";
import { useEdited } from "@/client/use-edited";
import { useMessages } from "@/i18n/use-messages";
import { useTag } from "@/i18n/use-tag";
import { Button } from "@/ui/button";
import { DialogBar } from "@/ui/dialog-bar";
import { TextArea, TextField } from "@/ui/fields";
import { showFirstFault } from "@/ui/first-fault";
import { Notice } from "@/ui/notice";
import { type EntryFaults, entryOf, readEntry, type TypedField } from "./item-entry";
import { TermsFields, type TermsOptions } from "./terms-fields";

interface Props {
  item: ItemDraft;
  /** Their names are taken, and their rooms are offered. */
  others: readonly ItemDraft[];
  /** For those who may set terms. */
  terms?: TermsOptions;
  submitLabel?: string;
  busy?: boolean;
  refusal?: Refusal | null;
  onSubmit(item: ItemDraft): void;
  /** Further fields. */
  children?: ReactNode;
}

interface Binding {
  label: string;
  value: string;
  onChange(event: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>): void;
}

export function ItemForm({
  item,
  others,
  terms,
  submitLabel,
  busy,
  refusal,
  onSubmit,
  children,
}: Props): ReactNode {
  const t = useMessages("items.form");
  const languageTag = useTag();
  const roomsId = useId();
  const [entry, setEntry] = useEdited(entryOf(item, languageTag));
  const [faults, setFaults] = useState<EntryFaults>({});
  const rooms = new Set(others.flatMap(({ category }) => category ?? []));

  const bind = (field: TypedField): Binding => ({
    label: t(field),
    value: entry[field],
    onChange: ({ target }) => {
      setEntry({ ...entry, [field]: target.value });
      setFaults({ ...faults, [field]: undefined });
    },
  });

  return (
    <form
      className="stack"
      autoComplete="off"
      onSubmit={(event) => {
        event.preventDefault();
        const read = readEntry(entry, others, languageTag);
        if ("item" in read) return onSubmit(read.item);
        setFaults(read.faults);
        showFirstFault(event.currentTarget);
      }}
    >
      <TextField
        {...bind("name")}
        maxLength={LIMITS.nameLength}
        error={faults.name && t(faults.name, { name: entry.name })}
      />
      <TextArea {...bind("description")} rows={2} maxLength={LIMITS.descriptionLength} />
      <TextField {...bind("category")} list={roomsId} maxLength={LIMITS.nameLength} />
      <datalist id={roomsId}>
        {[...rooms].map((room) => (
          <option key={room} value={room} />
        ))}
      </datalist>
      <TextField
        {...bind("quantity")}
        hint={t("quantityHint")}
        inputMode="numeric"
        error={faults.quantity && t(faults.quantity)}
      />
      <TextField {...bind("value")} inputMode="decimal" error={faults.value && t(faults.value)} />
      {children}
      {faults.only && <Notice tone="error">{t(faults.only)}</Notice>}
      {terms && (
        <TermsFields
          {...terms}
          entry={entry}
          others={others}
          isFaulty={!!faults.only}
          onChange={(change) => {
            setEntry({ ...entry, ...change });
            setFaults({ ...faults, only: undefined });
          }}
        />
      )}
      <DialogBar refusal={refusal}>
        <Button type="submit" variant="primary" busy={busy}>
          {submitLabel ?? t("save")}
        </Button>
      </DialogBar>
    </form>
  );
}
