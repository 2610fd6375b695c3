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

type Source = "suggestions" | "composer";

export function ByHand({ claims }: { claims: VisibleClaims }): ReactNode {
  const t = useMessages(messages);
  const textOf = useBundleText();
  const { kind } = useSession().view.rules;
  const { earlierSealed } = useSeat();
  const { table } = useTable();
  const hand = useHand(claims);
  const [last, setLast] = useState<{ source: Source; receipt?: string }>({ source: "suggestions" });
  const isFirst = hand.spoken.length === 0 && !earlierSealed;
  const isExhausted = BigInt(hand.spoken.length) >= bundleCount(table);
  const hint = isFirst
    ? t(`firstHint.${kind}`)
    : t(hand.mode === "claim" ? "nextHint" : "aheadHint");

  function handFor(source: Source): Hand {
    return {
      ...hand,
      add: async (bundle) => {
        setLast({ source });
        const added = await hand.add(bundle);
        if (added) setLast({ source, receipt: t(`done.${hand.mode}`, { bundle: textOf(bundle) }) });
        return added;
      },
    };
  }

  /** What became of a bundle shows beside the button that sent it. */
  function feedbackAt(source: Source): ReactNode {
    const receipt = hand.sending ? t("sending", { bundle: textOf(hand.sending) }) : last.receipt;
    return (
      <>
        <p role="status" className="line-clamp-2 text-sm font-semibold text-accent empty:sr-only">
          {source === last.source && receipt}
        </p>
        {source === last.source && <RefusalNotice refusal={hand.refusal} />}
      </>
    );
  }

  return (
    <>
      {isExhausted || hand.queue.length >= LIMITS.queue ? (
        <Notice>
          <p>{t(isExhausted ? "allNamed" : "full")}</p>
          {feedbackAt(last.source)}
        </Notice>
      ) : (
        <Section title={isFirst ? t(`first.${kind}`) : t("next")} hint={hint}>
          <Suggestions hand={handFor("suggestions")} />
          {feedbackAt("suggestions")}
          <Composer hand={handFor("composer")} inUse={last.source === "composer"}>
            {feedbackAt("composer")}
          </Composer>
        </Section>
      )}
      {hand.queue.length > 0 && <Queue hand={hand} />}
    </>
  );
}
