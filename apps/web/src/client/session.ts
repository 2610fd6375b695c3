import type { Answer, CommandDraft, SeatView, View } from "@evenhand/protocol";
import { createContext, useContext, useEffect, useMemo, useState } from "react";
import { CONNECTING, type Connection, connect, type Live } from "./connection";
import { type Action, useAction } from "./use-action";

export interface Session extends Live {
  readonly view: View;
  readonly token: string;
  send(draft: CommandDraft): Promise<Answer>;
}

export const SessionContext = createContext<Session | null>(null);

/** Connects while mounted. `session` is null until the first view, and goes in `SessionContext`. */
export function useConnection(
  id: string,
  token: string,
): { session: Session | null; ended: Live["ended"] } {
  const [live, setLive] = useState(CONNECTING);
  const [connection, setConnection] = useState<Connection>();
  useEffect(() => {
    const opened = connect(id, token, setLive);
    setLive(CONNECTING);
    setConnection(opened);
    return opened.close;
  }, [id, token]);
  const session = useMemo(
    () =>
      live.view && connection ? { ...live, view: live.view, token, send: connection.send } : null,
    [live, token, connection],
  );
  return { session, ended: live.ended };
}

export function useSession(): Session {
  const session = useContext(SessionContext);
  if (!session) throw new Error("useSession needs a SessionContext around it.");
  return session;
}

/** For components that only a party is shown. */
export function useSeat(): SeatView {
  const { you } = useSession().view;
  if (you.role !== "party") throw new Error("Only a party has a seat.");
  return you;
}

export function useCommand(): Action<[CommandDraft]> {
  return useAction(useSession().send);
}

export function usePartyName(): (partyId: string) => string {
  const { parties } = useSession().view;
  return (partyId) => parties.find(({ id }) => id === partyId)?.name ?? "";
}
