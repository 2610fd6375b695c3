import { lazy, type ReactNode, useEffect } from "react";
import { useSession } from "@/client/session";
import { rememberCommitment } from "@/features/join/commitment";
import { Stage } from "@/ui/stage";

// Each role loads its own screen only.
const Host = lazy(async () => ({ default: (await import("./host/host")).Host }));
const Guest = lazy(async () => ({ default: (await import("./guest")).Guest }));
const Sorting = lazy(async () => ({
  default: (await import("@/features/sorting/sorting")).Sorting,
}));

/** Everything before the start, for every role. */
export function Lobby(): ReactNode {
  const { id, status, you, lotteryCommitment } = useSession().view;
  useEffect(() => rememberCommitment(id, lotteryCommitment), [id, lotteryCommitment]);
  return (
    <Stage name={status}>
      {status === "sorting" ? <Sorting /> : you.role === "facilitator" ? <Host /> : <Guest />}
    </Stage>
  );
}
