import { lazy, type ReactNode } from "react";
import { useSession } from "@/client/session";

import { PartyScreen } from "@/features/party/party-screen";
import { PointsInstead } from "@/features/party/points-instead";
import { Searching } from "@/features/table/searching";
import { WatchScreen } from "@/features/table/watch-screen";
import { useMessages } from "@/i18n/catalogue";
import { Section } from "@/ui/page";
import { messages } from "./messages";
import type { Phase } from "./phase";

const Lobby = lazy(async () => ({ default: (await import("../lobby/lobby")).Lobby }));
const Offer = lazy(async () => ({ default: (await import("../result/offer")).Offer }));
const Result = lazy(async () => ({ default: (await import("../result/result")).Result }));
const Aftermath = lazy(async () => ({
  default: (await import("../aftermath/aftermath")).Aftermath,
}));

export function Screen({ phase }: { phase: Phase }): ReactNode {
  const t = useMessages(messages);
  const { view } = useSession();
  switch (phase) {
    case "lobby":
      return <Lobby />;
    case "running":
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
          {!view.outcome && view.you.role === "party" && <PointsInstead />}
          {view.status === "finished" && <Aftermath />}
        </>
      );
    case "result":
      return (
        <Result>
          <Aftermath />
        </Result>
      );
    case "cancelled":
      return <Section title={t("cancelled")} hint={t("cancelledHint")} className="card" />;
  }
}
