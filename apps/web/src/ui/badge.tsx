import clsx from "clsx";
import type { ReactNode } from "react";

const TONES = {
  plain: "bg-sunken text-muted",
  accent: "bg-accent-soft text-accent",
  warning: "bg-warn-soft text-warn",
};

interface Props {
  tone?: keyof typeof TONES;
  children: ReactNode;
}

export function Badge({ tone = "plain", children }: Props): ReactNode {
  return (
    <span
      className={clsx(
        "inline-flex items-center gap-1 rounded-xl px-2.5 py-0.5 font-sans text-sm font-semibold [&>svg]:size-4",
        TONES[tone],
      )}
    >
      {children}
    </span>
  );
}
