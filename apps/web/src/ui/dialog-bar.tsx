import type { Refusal } from "@evenhand/protocol";
import type { ReactNode } from "react";
import { RefusalNotice } from "./refusal-notice";

interface Props {
  refusal?: Refusal | null;
  children: ReactNode;
}

/** Keeps a long dialog's button in sight, together with the reason why it failed. */
export function DialogBar({ refusal, children }: Props): ReactNode {
  return (
    <div className="-bottom-4 flex flex-col gap-2 border-t bg-surface py-3 sm:-bottom-6 [@media(height>=32rem)]:sticky [dialog:has(&)]:scroll-pb-24">
      <RefusalNotice refusal={refusal} />
      <div className="actions">{children}</div>
    </div>
  );
}
