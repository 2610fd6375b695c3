import { links } from "@evenhand/protocol";
import type { ReactNode } from "react";
import { useSession } from "@/client/session";
import { forgetSession } from "@/client/storage";
import { chooseForTab } from "@/client/tokens";
import { useMessages } from "@/i18n/catalogue";
import { ConfirmButton } from "@/ui/confirm-button";
import { CopyLink } from "@/ui/copy-link";
import { messages } from "./messages";

export function PersonalLink(): ReactNode {
  const t = useMessages(messages);
  const { view, token } = useSession();

  async function forget(): Promise<{ ok: true }> {
    forgetSession(view.id);
    chooseForTab(view.id, "");
    location.replace("/");
    return { ok: true };
  }

  return (
    <CopyLink label={t("link")} hint={t("linkHint")} path={links.session(view.id, token)}>
      <ConfirmButton
        variant="quiet"
        label={t("forget")}
        question={t("forgetQuestion")}
        onConfirm={forget}
      >
        <p>{t("forgetHint")}</p>
      </ConfirmButton>
    </CopyLink>
  );
}
