import { LIMITS } from "@evenhand/protocol";
import { DUTY_NAME_LENGTH } from "@evenhand/tables/department";
import type { ReactNode } from "react";
import { randomHex } from "@/client/random";
import { useEdited } from "@/client/use-edited";
import { useMessages } from "@/i18n/use-messages";
import { useTag } from "@/i18n/use-tag";
import { TextArea, TextField } from "@/ui/fields";
import { Fold } from "@/ui/fold";
import { type Duty, excludedBy, OPEN_SEAT } from "../model/department";
import { type EditProps, withDuty, withoutDuty } from "../model/edits";
import { type DutyEntry, dutyEntryOf, dutyFaults, editedDuty } from "../model/entries";
import { AllowedFields, ExclusionFields, HolderFields } from "./duty-terms";
import { EditDialog } from "./edit-dialog";

const NEW: Duty = { id: "", name: "", seats: [OPEN_SEAT] };

interface Props extends EditProps {
  /** Without one, the dialog adds a duty. */
  duty?: Duty;
  onClose(): void;
}

export function DutyDialog({ duty, department, ...props }: Props): ReactNode {
  const t = useMessages("duties.dialogs");
  const languageTag = useTag();
  const [entry, setEntry] = useEdited(dutyEntryOf(duty ?? NEW, languageTag));
  const [excluded, setExcluded] = useEdited(
    excludedBy(duty ?? NEW, department.duties).map(({ id }) => id),
  );
  const change = (fields: Partial<DutyEntry>): void => setEntry({ ...entry, ...fields });
  const others = department.duties.filter((one) => one !== duty);
  const edited = (): Duty => editedDuty(duty ?? { ...NEW, id: randomHex(8) }, entry, languageTag);

  return (
    <EditDialog
      {...props}
      title={duty ? t("edit", { name: duty.name }) : t("addDuty")}
      faults={dutyFaults(entry, others, languageTag)}
      edited={() => withDuty(department, edited(), excluded)}
      removal={
        duty && {
          name: duty.name,
          hint: t("removeDutyHint"),
          without: () => withoutDuty(department, duty),
        }
      }
    >
      {(faults) => (
        <>
          <TextField
            label={t("name")}
            autoComplete="off"
            maxLength={DUTY_NAME_LENGTH}
            value={entry.name}
            error={faults.name && t(faults.name)}
            onChange={({ target }) => change({ name: target.value })}
          />
          <div className="grid grid-cols-[3fr_2fr] items-start gap-3">
            <TextField
              label={t("hours")}
              inputMode="decimal"
              autoComplete="off"
              value={entry.hours}
              error={faults.hours && t(faults.hours)}
              onChange={({ target }) => change({ hours: target.value })}
            />
            <TextField
              label={t("seats")}
              inputMode="numeric"
              autoComplete="off"
              value={entry.count}
              error={faults.count && t(faults.count, { limit: LIMITS.parties })}
              onChange={({ target }) => change({ count: target.value })}
            />
          </div>
          <HolderFields department={department} entry={entry} faults={faults} onChange={change} />
          <AllowedFields department={department} entry={entry} faults={faults} onChange={change} />
          <ExclusionFields duty={duty} others={others} excluded={excluded} onChange={setExcluded} />
          <Fold title={t("details")}>
            <TextArea
              label={t("description")}
              rows={2}
              maxLength={LIMITS.descriptionLength}
              value={entry.description}
              onChange={({ target }) => change({ description: target.value })}
            />
            <TextField
              label={t("category")}
              autoComplete="off"
              maxLength={LIMITS.nameLength}
              value={entry.category}
              onChange={({ target }) => change({ category: target.value })}
            />
          </Fold>
        </>
      )}
    </EditDialog>
  );
}
