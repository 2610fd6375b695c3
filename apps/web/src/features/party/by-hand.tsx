import { bundleCount } from "@evenhand/engine";
import { LIMITS } from "@evenhand/protocol";
import { type ReactNode, useState } from "react";
import { useSeat, useSession } from "@/client/session";
import { useTable } from "@/client/table";
import type { VisibleClaims } from "@/features/claims/use-visible-claims";
import { useBundleText } from "@/features/items/use-bundle-text";
import { useMessages } from "@/i18n/catalogue";
import { Notice } from "@/ui/notice";
import { Section } from "@/ui/page";
import { RefusalNotice } from "@/ui/refusal-notice";
import { Composer } from "./composer";
import { messages } from "./messages";
import { Queue } from "./queue";
import { Suggestions } from "./suggestions";
import { type Hand, useHand } from "./use-hand";

export function ByHand({ claims }: { claims: VisibleClaims }): ReactNode {
  const t = useMessages(messages);
  const textOf = useBundleText();
  const { kind } = useSession().view.rules;
  const { earlierSealed } = useSeat();
  const { table } = useTable();
  const [last, setLast] = useState<string>();
  const plain = useHand(claims);
  const hand: Hand = {
    ...plain,
    add: async (bundle) => {
      const added = await plain.add(bundle);
      setLast(added ? t(`done.${plain.mode}`, { bundle: textOf(bundle) }) : undefined);
      return added;
    },
  };
  const isFirst = hand.spoken.length === 0 && !earlierSealed;
  const isExhausted = BigInt(hand.spoken.length) >= bundleCount(table);
  const hint = isFirst
    ? t(`firstHint.${kind}`)
    : t(hand.mode === "claim" ? "nextHint" : "aheadHint");

  const feedback = (
    <>
      <p role="status" className="line-clamp-2 text-sm font-semibold text-accent empty:sr-only">
        {hand.sending ? t("sending", { bundle: textOf(hand.sending) }) : last}
      </p>
      <RefusalNotice refusal={hand.refusal} />
    </>
  );

  return (
    <>
      {isExhausted || hand.queue.length >= LIMITS.queue ? (
        <Notice>
          <p>{t(isExhausted ? "allNamed" : "full")}</p>
          {feedback}
        </Notice>
      ) : (
        <Section title={isFirst ? t(`first.${kind}`) : t("next")} hint={hint}>
          <Suggestions hand={hand} />
          <Composer hand={hand}>{feedback}</Composer>
        </Section>
      )}
      {hand.queue.length > 0 && <Queue hand={hand} />}
    </>
  );
}
