"use client";

import type { ReactNode } from "react";
import { useMessages } from "@/i18n/catalogue";
import { Button, LinkButton } from "@/ui/button";
import { Page } from "@/ui/page";
import { messages } from "./messages";

interface Props {
  title: string;
  hint: string;
  /** A better way on than the front page. */
  children?: ReactNode;
}

export function DeadEnd({ title, hint, children }: Props): ReactNode {
  const t = useMessages(messages);
  return (
    <Page title={title} lead={hint}>
      <div className="actions">
        {children}
        <LinkButton href="/">{t("home")}</LinkButton>
      </div>
    </Page>
  );
}

export function NotFound(): ReactNode {
  const t = useMessages(messages);
  return <DeadEnd title={t("notFound")} hint={t("notFoundHint")} />;
}

export function Crashed(): ReactNode {
  const t = useMessages(messages);
  return (
    <Page title={t("crashed")} lead={t("crashedHint")}>
      <Button variant="primary" className="self-start" onClick={() => location.reload()}>
        {t("reload")}
      </Button>
    </Page>
  );
}
