import { forecastRounds } from "@evenhand/engine";
import type { ReactNode } from "react";
import { useSeat, useSession } from "@/client/session";
import { sessionKey, useStored } from "@/client/storage";
import { MOST_ROUNDS_BY_HAND, useTable } from "@/client/table";
import { ClaimsSection } from "@/features/claims/claims";
import { useVisibleClaims } from "@/features/claims/use-visible-claims";
import { ItemsFold } from "@/features/table/items-fold";
import { PrivacyNote } from "@/features/table/privacy-note";
import { Roster } from "@/features/table/roster";
import { TurnCard } from "@/features/table/turn-card";
import { useMessages } from "@/i18n/catalogue";
import { Notice } from "@/ui/notice";
import { Stage } from "@/ui/stage";
import { ByHand } from "./by-hand";
import { messages } from "./messages";
import { PointsGiven, PointsLead, PointsOffer } from "./points-cards";
import { usePoints } from "./use-points";

export function PartyScreen(): ReactNode {
  const t = useMessages(messages);
  const { view } = useSession();
  const seat = useSeat();
  const { table } = useTable();
  const claims = useVisibleClaims();
  const { hasPoints, takesPoints, editor, edit } = usePoints();
  const [prefersHand, setPrefersHand] = useStored<boolean>(
    sessionKey(view.id, "by-hand", seat.partyId),
  );

  const rounds = forecastRounds(table, view.rules.kind);
  const leadsWithPoints = takesPoints && rounds > MOST_ROUNDS_BY_HAND;
  const byHand = seat.queue.length > 0 || (!hasPoints && (prefersHand || !leadsWithPoints));

  if (editor) return <Stage name="points">{editor}</Stage>;
  return (
    <Stage name={byHand ? "hand" : "cards"}>
      <TurnCard />
      {seat.earlierSealed && (
        <Notice tone="private" title={t("earlierSealed")}>
          <p>{t("earlierSealedHint")}</p>
        </Notice>
      )}
      {hasPoints && <PointsGiven onEdit={edit} />}
      {byHand && <ByHand claims={claims} />}
      {byHand && !hasPoints && takesPoints && <PointsOffer onEdit={edit} />}
      {!byHand && !hasPoints && (
        <PointsLead rounds={rounds} onEdit={edit} onByHand={() => setPrefersHand(true)} />
      )}
      {(byHand || claims.entries.length > 0) && <ClaimsSection claims={claims} />}
      <Roster />
      <PrivacyNote />
      {!byHand && <ItemsFold />}
    </Stage>
  );
}
