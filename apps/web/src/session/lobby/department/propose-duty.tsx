import { LIMITS } from "@evenhand/protocol";
import { type ReactNode, useState } from "react";
import { useMessages } from "@/i18n/use-messages";
import { useTag } from "@/i18n/use-tag";
import { readHours } from "@/parts/duties/model/entries";
import { oneLine } from "@/parts/names";
import { TextField } from "@/ui/fields";
import { CommandDialog } from "./command-dialog";

export default function ProposeDuty({ onClose }: { onClose(): void }): ReactNode {
  const t = useMessages("department.excuses");
  const field = useMessages("duties.dialogs");
  const [name, setName] = useState("");
  const [hours, setHours] = useState("");
  const value = readHours(hours, useTag());
  const item = oneLine(name) && value !== null ? { name: oneLine(name), value } : undefined;
  return (
    <CommandDialog
      title={t("propose")}
      submitLabel={t("sendProposal")}
      command={item && { type: "propose-item", item }}
      onClose={onClose}
    >
      <p className="text-muted">{t("proposeHint")}</p>
      <TextField
        label={field("name")}
        autoComplete="off"
        maxLength={LIMITS.nameLength}
        value={name}
        onChange={({ target }) => setName(target.value)}
      />
      <TextField
        label={t("hours")}
        inputMode="decimal"
        autoComplete="off"
        value={hours}
        error={value === null ? field("badHours") : undefined}
        onChange={({ target }) => setHours(target.value)}
      />
    </CommandDialog>
  );
}
