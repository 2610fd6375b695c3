import { type Bundle, bundleOf } from "@evenhand/engine";
import { type ReactNode, useState } from "react";
import { useMessages } from "@/i18n/catalogue";
import { Button } from "@/ui/button";
import { Notice } from "@/ui/notice";
import { Section } from "@/ui/page";
import { messages } from "./messages";
import { THINGS } from "./play-demo";
import { ICONS } from "./things";

interface Props {
  named: readonly Bundle[];
  onName(bundle: Bundle): void;
}

export function PairPicker({ named, onName }: Props): ReactNode {
  const t = useMessages(messages);
  const [ticked, setTicked] = useState<number[]>([]);
  const [fault, setFault] = useState<"needTwo" | "alreadyNamed">();

  function toggle(item: number, on: boolean): void {
    setFault(undefined);
    // A third tick replaces the oldest.
    setTicked(on ? [...ticked, item].slice(-2) : ticked.filter((other) => other !== item));
  }

  function name(): void {
    if (ticked.length < 2) setFault("needTwo");
    else if (named.includes(bundleOf(ticked))) setFault("alreadyNamed");
    else onName(bundleOf(ticked));
  }

  return (
    <Section title={t("round", { round: named.length + 1 })}>
      <fieldset>
        <legend className="-mt-2 mb-3">{t(named.length === 0 ? "first" : "next")}</legend>
        <div className="grid grid-cols-3 gap-2 sm:grid-cols-6">
          {THINGS.map((thing, item) => {
            const Icon = ICONS[thing];
            return (
              <label key={thing} className="choice flex-col items-center gap-1 px-1! font-semibold">
                <Icon strokeWidth={1.5} className="size-10 text-accent" />
                {t(`thing.${thing}`)}
                <input
                  type="checkbox"
                  className="size-6"
                  checked={ticked.includes(item)}
                  onChange={({ target }) => toggle(item, target.checked)}
                />
              </label>
            );
          })}
        </div>
      </fieldset>
      {fault && <Notice tone="error">{t(fault)}</Notice>}
      <Button variant="primary" className="sm:self-start" onClick={name}>
        {t("name")}
      </Button>
    </Section>
  );
}
