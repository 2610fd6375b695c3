import clsx from "clsx";
import type { ReactNode } from "react";
import { usePartyName } from "@/client/session";
import { useFormat } from "@/i18n/format";
import { useMessages } from "@/i18n/use-messages";
import { PersonName } from "@/ui/person-name";
import type { Roster, RosterSeat } from "./roster";

const CELL = "py-2 align-top sm:py-1 xl:py-0.5";

export function ByDuty({ roster, ownId }: { roster: Roster; ownId?: string }): ReactNode {
  const t = useMessages("roster.sheet");
  const format = useFormat();
  return (
    <table aria-label={t("by.duty")} className="w-full table-fixed border-t">
      <thead className="text-muted">
        <tr>
          <th scope="col" className={clsx(CELL, "w-[40%] text-start font-normal")}>
            {t("duty")}
          </th>
          <th scope="col" className={clsx(CELL, "w-16 pe-3 text-end font-normal xl:w-14")}>
            {t("hours")}
          </th>
          <th scope="col" className={clsx(CELL, "text-start font-normal")}>
            {t("holders")}
          </th>
        </tr>
      </thead>
      <tbody>
        {roster.duties.map(({ id, name, hours, seats }) => (
          <tr key={id} className="break-inside-avoid border-t">
            <th scope="row" className={clsx(CELL, "text-start font-semibold")}>
              <bdi>{name}</bdi>
            </th>
            <td className={clsx(CELL, "pe-3 text-end text-muted tabular-nums")}>
              {hours !== undefined && format.number(hours)}
            </td>
            <td className={CELL}>
              {seats.map((seat, at) => (
                <span key={seat.id} className="block sm:me-[0.2em] sm:last:me-0 sm:inline-block">
                  <Holder seat={seat} isOwn={!!ownId && seat.holder === ownId} />
                  {at < seats.length - 1 && <span className="max-sm:sr-only">,</span>}
                </span>
              ))}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Holder({ seat, isOwn }: { seat: RosterSeat; isOwn: boolean }): ReactNode {
  const t = useMessages("roster.sheet");
  const nameOf = usePartyName();
  const { holder } = seat;
  return (
    <>
      {holder ? (
        <PersonName className={clsx(isOwn && "font-semibold text-accent")}>
          {nameOf(holder)}
        </PersonName>
      ) : (
        <span className="font-semibold text-warn">{t("unfilled")}</span>
      )}
      <SeatNote seat={seat} />
    </>
  );
}

/** How a seat came to its holder, where that was not by the rule. */
export function SeatNote({ seat: { mark, change } }: { seat: RosterSeat }): ReactNode {
  const t = useMessages("roster.sheet");
  const nameOf = usePartyName();
  if (mark)
    return (
      <i className={mark === "new" ? "font-semibold text-accent" : "text-muted"}>
        {" "}
        {t(`mark.${mark}`)}
      </i>
    );
  if (!change) return null;
  const note = change.from ? t("inPlaceOf", { name: nameOf(change.from) }) : t("filledLater");
  return <i className="text-warn"> {note}</i>;
}
