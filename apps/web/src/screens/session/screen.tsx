import { lazy, type ReactNode } from "react";
import type { Phase } from "@/client/phase";
import { useSession } from "@/client/session";
import { lazyPart } from "@/i18n/lazy-part";
import { useMessages } from "@/i18n/use-messages";
import { PointsInstead } from "@/session/turns/party/points-instead";
import { Searching } from "@/session/turns/searching";
import { Section } from "@/ui/page";

const Lobby = lazy(() => import("@/session/lobby/lobby"));
const DueScreen = lazyPart("due", () => import("@/session/due/due-screen"));
const PartyScreen = lazyPart("turns", () => import("@/session/turns/party/party-screen"));
const WatchScreen = lazyPart("turns", () => import("@/session/turns/watch-screen"));
const Offer = lazyPart("offer", () => import("@/session/result/offer/offer"));
const Result = lazyPart("result", () => import("@/session/result/result"));
const Settlement = lazyPart("result", () => import("@/session/settlement/settlement"));
const DecidedSettlement = lazyPart(
  "result",
  () => import("@/session/decisions/decided-settlement"),
);

export function Screen({ phase }: { phase: Phase }): ReactNode {
  const t = useMessages("session.page");
  const { view } = useSession();
  const isDue = view.rules.procedure === "due";
  switch (phase) {
    case "lobby":
      return <Lobby />;
    case "running":
      if (isDue) return <DueScreen />;
      // A device that was away during a restart must not keep the earlier claims.
      return view.you.role === "party" ? (
        <PartyScreen key={view.order?.join()} />
      ) : (
        <WatchScreen key={view.order?.join()} />
      );
    case "searching":
      return <Searching />;
    case "offer":
      return (
        <>
          <Offer />
          {!isDue && !view.outcome && view.you.role === "party" && <PointsInstead />}
          {view.status === "finished" && <Settlement />}
        </>
      );
    case "result":
      return (
        <Result>
          {view.division && view.rules.decidedBy === "facilitator" ? (
            <DecidedSettlement division={view.division} />
          ) : (
            <Settlement />
          )}
        </Result>
      );
    case "cancelled":
      return <Section title={t("cancelled")} hint={t("cancelledHint")} className="card" />;
  }
}
