import { type ReactNode, useEffect } from "react";
import { useCommand, useSession } from "@/client/session";
import { listSession } from "@/features/overview/keys";
import { SortingResult } from "@/features/sorting/sorting-result";
import { useMessages } from "@/i18n/catalogue";
import { Button } from "@/ui/button";
import { RefusalNotice } from "@/ui/refusal-notice";
import { Proposals } from "../proposals";
import { HostItems } from "./host-items";
import { HostPeople } from "./host-people";
import { HostRules } from "./host-rules";
import { messages } from "./messages";
import { Start } from "./start";

/** The facilitator's lobby. */
export function Host(): ReactNode {
  const { view, token, online } = useSession();
  // Every session that is created or copied passes through here.
  useEffect(() => {
    if (online) void listSession(view.id, token);
  }, [view.id, token, online]);
  return (
    <div className="flex flex-col gap-12">
      <SortingResult />
      <Proposals>{(id) => <Answer proposalId={id} />}</Proposals>
      <HostPeople />
      <HostItems />
      <HostRules />
      <Start />
    </div>
  );
}

function Answer({ proposalId }: { proposalId: string }): ReactNode {
  const t = useMessages(messages);
  const command = useCommand();
  return (
    <>
      <div className="actions">
        {[true, false].map((accept) => (
          <Button
            key={String(accept)}
            variant={accept ? "secondary" : "quiet"}
            disabled={command.busy}
            onClick={() => command.run({ type: "answer-proposal", proposalId, accept })}
          >
            {t(accept ? "accept" : "decline")}
          </Button>
        ))}
      </div>
      <RefusalNotice refusal={command.refusal} />
    </>
  );
}
