import clsx from "clsx";
import { CircleAlert, CircleCheck, Info, Lock, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";

const TONES = {
  info: { Icon: Info, ground: "bg-sunken", colour: "text-muted" },
  private: { Icon: Lock, ground: "bg-sunken", colour: "text-muted" },
  success: { Icon: CircleCheck, ground: "bg-accent-soft", colour: "text-accent" },
  warning: { Icon: TriangleAlert, ground: "bg-warn-soft", colour: "text-warn" },
  error: { Icon: CircleAlert, ground: "bg-danger-soft", colour: "text-danger" },
};

interface Props {
  tone?: keyof typeof TONES;
  title?: string;
  children?: ReactNode;
}

export function Notice({ tone = "info", title, children }: Props): ReactNode {
  const { Icon, ground, colour } = TONES[tone];
  return (
    <div
      role={tone === "error" ? "alert" : undefined}
      className={clsx("flex gap-3 rounded-2xl p-4", ground)}
    >
      <Icon className={clsx("mt-0.5", colour)} />
      <div className="flex flex-1 flex-col gap-2">
        {title && <p className="font-semibold">{title}</p>}
        {children}
      </div>
    </div>
  );
}
