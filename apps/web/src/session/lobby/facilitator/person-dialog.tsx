import type { PartyView } from "@evenhand/protocol";
import { type ReactNode, useState } from "react";
import { useSession } from "@/client/session";
import { useEdited } from "@/client/use-edited";
import { useMessages } from "@/i18n/use-messages";
import { useTag } from "@/i18n/use-tag";
import { amountsEntryOf, readAmounts } from "@/parts/people/amounts-entry";
import { partyOf, personFaults } from "@/parts/people/person-entry";
import { PersonFields } from "@/parts/people/person-fields";
import { hasWeights } from "@/parts/people/weights";
import { isSorted } from "@/session/sorting/tally";
import { Button } from "@/ui/button";
import { ConfirmButton } from "@/ui/confirm-button";
import { Dialog } from "@/ui/dialog";
import { Notice } from "@/ui/notice";
import { RefusalNotice } from "@/ui/refusal-notice";
import { AmountsFields } from "./amounts-fields";
import { useTermsCommand } from "./use-terms-command";

interface Props {
  /** Without one, the dialog adds a person. */
  party?: PartyView;
  onClose(): void;
}

export function PersonDialog({ party: opened, onClose }: Props): ReactNode {
  const t = useMessages("lobby.facilitator");
  const { view, send } = useSession();
  // Saving must not put back a term that another device has changed since.
  const party = view.parties.find(({ id }) => id === opened?.id) ?? opened;
  const languageTag = useTag();
  const command = useTermsCommand();
  const [entry, setEntry] = useEdited({ name: party?.name ?? "", email: party?.email ?? "" });
  const [amounts, setAmounts] = useEdited(amountsEntryOf(party, languageTag));
  const [tried, setTried] = useState(false);
  const others = view.parties.filter(({ id }) => id !== party?.id);
  const faults = personFaults(entry, others);
  const { carried, ceiling, faulty } = readAmounts(amounts, languageTag);
  const undoing = isSorted(view.items) && <Notice tone="warning">{t("undoesSorting")}</Notice>;

  async function save(): Promise<void> {
    const isFaulty = !!faults || faulty.length > 0;
    setTried(isFaulty);
    if (isFaulty) return;
    if ((carried || ceiling !== undefined) && !(await command.allowTerms())) return;
    // An edit keeps each term that it leaves out, so one that was cleared is sent as such.
    const advance = carried || (party?.carried ? 0 : undefined);
    const draft = { ...partyOf(entry), carried: advance, ceiling };
    const saved = await command.run(
      party
        ? { type: "edit-party", partyId: party.id, party: { ...draft, ceiling: ceiling ?? null } }
        : { type: "add-party", party: draft },
    );
    if (saved) onClose();
  }

  return (
    <Dialog
      title={party ? t("editPerson", { name: party.name }) : t("addPerson")}
      onClose={onClose}
    >
      <form
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          void save();
        }}
      >
        <PersonFields entry={entry} faults={tried ? faults : undefined} onChange={setEntry} />
        {view.rules.kind !== "chores" && (
          <AmountsFields
            partyId={party?.id}
            entry={amounts}
            faulty={tried ? faulty : []}
            warning={command.warning}
            onChange={setAmounts}
          />
        )}
        {!party && undoing}
        {!party && hasWeights(others) && <Notice>{t("newPart")}</Notice>}
        <RefusalNotice refusal={command.refusal} />
        <Button type="submit" variant="primary" className="self-start" busy={command.busy}>
          {t("save")}
        </Button>
      </form>
      {party && others.length >= 2 && (
        <div className="border-t pt-4">
          <ConfirmButton
            variant="danger"
            label={t("removePerson")}
            question={t("removeQuestion", { name: party.name })}
            onConfirm={async () => {
              const answer = await send({ type: "remove-party", partyId: party.id });
              if (answer.ok) onClose();
              return answer;
            }}
          >
            <p>{t("removePersonHint")}</p>
            {undoing}
          </ConfirmButton>
        </div>
      )}
    </Dialog>
  );
}
