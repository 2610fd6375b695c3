import type { Activity } from "@evenhand/protocol";
import type { ReactNode } from "react";
import { useActivity } from "@/client/history";
import { useSession } from "@/client/session";
import { useFormat } from "@/i18n/format";
import { useMessages } from "@/i18n/use-messages";
import { Notice } from "@/ui/notice";
import { Quote } from "@/ui/quote";
import { Waiting } from "@/ui/states";
import { useLatest } from "@/ui/use-latest";
import { endsObjections } from "./deadlines";

/** These change who can speak for a seat or the facilitator, or whether a seat speaks at all. */
const SEAT_CHANGES: readonly Activity["type"][] = [
  "seat-reissued",
  "facilitator-link-issued",
  "restarted-without",
];

/** A department rates duties and has loads, where a family gives points and has parts. */
const WORDED_FOR_DUTIES = [
  "points-given",
  "points-locked",
  "weight-changed",
  "party-terms-changed",
  "item-terms-changed",
  "item-held",
] as const;

export function ActivityLog(): ReactNode {
  const t = useMessages("session.activity");
  const { entries, asOf } = useActivity();
  const [latest, earlier] = useLatest([...entries.entries()], 15);
  if (asOf === null) return <Waiting />;
  return (
    <>
      <p className="text-muted">{t("hint")}</p>
      <ol className="flex flex-col gap-3">
        {latest.map(([index, entry]) => (
          <li key={index}>
            {SEAT_CHANGES.includes(entry.type) ? (
              <Notice tone="warning">
                <Entry entry={entry} />
              </Notice>
            ) : (
              <Entry entry={entry} wasForObjections={endsObjections(entries, index)} />
            )}
          </li>
        ))}
      </ol>
      {earlier}
    </>
  );
}

interface EntryProps {
  entry: Activity;
  /** Of a missed deadline. */
  wasForObjections?: boolean;
}

function Entry({ entry, wasForObjections }: EntryProps): ReactNode {
  const { at, type, party = "", item = "", count = 1, deadline, formerly, helper, reason } = entry;
  const t = useMessages("session.activity");
  const format = useFormat();
  const { kind } = useSession().view.rules;
  const forDuties = kind === "chores" && WORDED_FOR_DUTIES.find((one) => one === type);
  const values = { party, item, count, more: count - 1, deadline: format.dateTime(deadline ?? at) };
  return (
    <div className="flex flex-col gap-1">
      <p>
        <time dateTime={at} className="block text-sm text-muted">
          {format.dateTime(at)}
        </time>
        {wasForObjections
          ? t("objectionsEnded")
          : t(forDuties ? `duties.${forDuties}` : `entry.${type}`, values)}
        {formerly && ` ${t("formerly", { name: formerly })}`}
        {helper && ` ${t("helper", { name: helper })}`}
      </p>
      {reason && <Quote>{reason}</Quote>}
    </div>
  );
}
