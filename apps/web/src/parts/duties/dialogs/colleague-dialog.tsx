import { LIMITS } from "@evenhand/protocol";
import { FULL_LOAD, HIGHEST_LOAD } from "@evenhand/tables/department";
import type { ReactNode } from "react";
import { randomHex } from "@/client/random";
import { useEdited } from "@/client/use-edited";
import { useMessages } from "@/i18n/use-messages";
import { useTag } from "@/i18n/use-tag";
import { PersonFields } from "@/parts/people/person-fields";
import { Select, TextField } from "@/ui/fields";
import { type Colleague, tagsIn } from "../model/department";
import { type EditProps, withColleague, withoutColleague } from "../model/edits";
import {
  type ColleagueEntry,
  colleagueEntryOf,
  colleagueFaults,
  editedColleague,
} from "../model/entries";
import { EditDialog } from "./edit-dialog";
import { TagTicks } from "./ticks";

const NEW: Colleague = { id: "", name: "", load: FULL_LOAD, tags: [] };

interface Props extends EditProps {
  /** Without one, the dialog adds a colleague. */
  colleague?: Colleague;
  onClose(): void;
}

export function ColleagueDialog({ colleague, department, ...props }: Props): ReactNode {
  const t = useMessages("duties.dialogs");
  const languageTag = useTag();
  const [entry, setEntry] = useEdited(colleagueEntryOf(colleague ?? NEW, languageTag));
  const change = (fields: Partial<ColleagueEntry>): void => setEntry({ ...entry, ...fields });
  const others = department.people.filter((one) => one !== colleague);
  const edited = (): Colleague =>
    editedColleague(colleague ?? { ...NEW, id: randomHex(8) }, entry, languageTag);

  return (
    <EditDialog
      {...props}
      title={colleague ? t("edit", { name: colleague.name }) : t("addColleague")}
      faults={colleagueFaults(entry, others, languageTag)}
      edited={() => withColleague(department, edited())}
      removal={
        colleague && {
          name: colleague.name,
          hint: t("removeColleagueHint"),
          without: () => withoutColleague(department, colleague.id),
        }
      }
    >
      {(faults) => (
        <>
          <PersonFields entry={entry} faults={faults} onChange={change} />
          <TextField
            label={t("load")}
            hint={t("loadHint")}
            autoComplete="off"
            value={entry.load}
            error={faults.load && t(faults.load, { limit: HIGHEST_LOAD })}
            onChange={({ target }) => change({ load: target.value })}
          />
          <div className="grid grid-cols-2 items-start gap-3">
            <TextField
              label={t("carried")}
              inputMode="decimal"
              autoComplete="off"
              value={entry.carried}
              error={faults.carried && t(faults.carried)}
              onChange={({ target }) => change({ carried: target.value })}
            />
            <Select
              label={t("direction")}
              value={entry.direction}
              onChange={({ target }) =>
                change({ direction: target.value === "over" ? "over" : "under" })
              }
            >
              <option value="over">{t("over")}</option>
              <option value="under">{t("under")}</option>
            </Select>
          </div>
          <TagTicks
            legend={t("tags")}
            tags={tagsIn(department)}
            ticked={entry.tags}
            onChange={(tags) => change({ tags })}
          />
          <TextField
            label={t("newTags")}
            hint={t("newTagsHint")}
            autoComplete="off"
            maxLength={LIMITS.nameLength}
            value={entry.newTags}
            error={faults.tags && t(faults.tags, { limit: LIMITS.tags })}
            onChange={({ target }) => change({ newTags: target.value })}
          />
        </>
      )}
    </EditDialog>
  );
}
