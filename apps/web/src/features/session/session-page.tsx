"use client";

import { type ReactNode, useEffect, useState } from "react";
import { SessionContext, useConnection } from "@/client/session";
import { forgetSession } from "@/client/storage";
import {
  chooseForTab,
  forgetToken,
  rememberToken,
  takeFragment,
  tokenForTab,
  useHeldTokens,
} from "@/client/tokens";
import { Ended, Opening } from "./outside";
import { SessionFrame } from "./session-frame";

export function SessionPage(): ReactNode {
  const [access, setAccess] = useState<{ id: string; token: string | undefined }>();
  useEffect(() => {
    function readAddress(): void {
      const id = new URLSearchParams(location.search).get("id") ?? "";
      const token = takeFragment();
      if (token) rememberToken(id, { token });
      setAccess({ id, token: tokenForTab(id) });
    }
    readAddress();
    addEventListener("hashchange", readAddress);
    return () => removeEventListener("hashchange", readAddress);
  }, []);

  if (!access) return <Opening />;
  const { id, token } = access;
  if (!token) return <Ended reason="missing" />;
  return (
    <Connected key={token} id={id} token={token} onSwitch={(token) => setAccess({ id, token })} />
  );
}

interface Props {
  id: string;
  token: string;
  onSwitch(token: string): void;
}

function Connected({ id, token, onSwitch }: Props): ReactNode {
  const { session, ended } = useConnection(id, token);
  const held = useHeldTokens(id);
  const others = held.filter((one) => one.token !== token);
  const you = session?.view.you;
  const role = you?.role;
  const partyId = you?.role === "party" ? you.partyId : undefined;
  const everWorked = held.some((one) => one.token === token && one.role);

  useEffect(() => {
    if (role) rememberToken(id, { token, role, partyId });
  }, [id, token, role, partyId]);

  // Taking a seat from this tab must not change the role in which it reloads.
  useEffect(() => {
    if (others.length > 0) chooseForTab(id, token);
  }, [id, token, others.length]);

  useEffect(() => {
    if (ended === "deleted") forgetSession(id);
    // A token that once worked is kept, in case the server is being restored from a backup.
    else if (ended === "revoked" || (ended && !everWorked)) forgetToken(id, token);
  }, [id, token, ended, everWorked]);

  if (ended) {
    const [other] = others;
    return <Ended reason={ended} onTryOther={other && (() => onSwitch(other.token))} />;
  }
  if (!session) return <Opening />;
  return (
    <SessionContext value={session}>
      <SessionFrame others={others} onSwitch={onSwitch} />
    </SessionContext>
  );
}
