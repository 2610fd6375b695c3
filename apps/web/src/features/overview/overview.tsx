"use client";

import { links } from "@evenhand/protocol";
import { type ReactNode, useEffect, useMemo, useState } from "react";
import { useStored } from "@/client/storage";
import { takeFragment } from "@/client/tokens";
import { useMessages } from "@/i18n/catalogue";
import { Button, LinkButton } from "@/ui/button";
import { CopyLink } from "@/ui/copy-link";
import { Fold } from "@/ui/fold";
import { Notice } from "@/ui/notice";
import { Page, Section } from "@/ui/page";
import { Empty, Reconnecting, Waiting } from "@/ui/states";
import { HeldSessions } from "./held-sessions";
import { isKey, LINKED_KEYS, linkKey, listHeldSessions, ownKey } from "./keys";
import { messages } from "./messages";
import { SessionCard } from "./session-card";
import { useOverviews } from "./use-overviews";

export function Overview(): ReactNode {
  const t = useMessages(messages);
  const [own, setOwn] = useState<string>();
  const [badLink, setBadLink] = useState(false);
  useEffect(() => {
    function readLink(): void {
      const key = takeFragment();
      if (key === undefined) return;
      setBadLink(!isKey(key));
      if (isKey(key)) linkKey(key);
    }
    readLink();
    listHeldSessions().then(() => setOwn(ownKey()));
    addEventListener("hashchange", readLink);
    return () => removeEventListener("hashchange", readLink);
  }, []);

  return (
    <Page title={t("heading")}>
      {badLink && <Notice tone="error">{t("badLink")}</Notice>}
      {own ? <Facilitated own={own} /> : <Waiting />}
      <HeldSessions seatsOnly />
    </Page>
  );
}

function Facilitated({ own }: { own: string }): ReactNode {
  const t = useMessages(messages);
  const [linked, setLinked] = useStored<string[]>(LINKED_KEYS);
  const { sessions, online } = useOverviews(useMemo(() => [own, ...(linked ?? [])], [own, linked]));
  return (
    <Section title={t("facilitated")}>
      <Reconnecting online={online} />
      {!sessions ? (
        <Waiting />
      ) : sessions.length === 0 ? (
        <Empty>{t("none")}</Empty>
      ) : (
        <ul className="grid gap-3">
          {sessions.map((session) => (
            <SessionCard key={session.id} session={session} />
          ))}
        </ul>
      )}
      <LinkButton href="/new/" variant="primary" className="self-start">
        {t("create")}
      </LinkButton>
      {linked && (
        <Notice>
          <p>{t("linked", { count: linked.length })}</p>
          <Button className="self-start" onClick={() => setLinked(undefined)}>
            {t("unlink")}
          </Button>
        </Notice>
      )}
      <Fold title={t("elsewhere")}>
        <CopyLink label={t("link")} hint={t("linkHint")} path={links.overview(own)} />
      </Fold>
    </Section>
  );
}
