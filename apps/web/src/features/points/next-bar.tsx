import { ArrowRight } from "lucide-react";
import type { ReactNode } from "react";
import { useMessages } from "@/i18n/catalogue";
import { Button } from "@/ui/button";
import { messages } from "./messages";

interface Props {
  /** How far the step has come. */
  status?: string;
  label?: string;
  onNext(): void;
}

/** Stays in sight below a long list, unless the window is too low to spare the room. */
export function NextBar({ status, label, onNext }: Props): ReactNode {
  const t = useMessages(messages);
  return (
    <div className="bottom-0 z-10 -mx-1 flex items-center justify-between gap-3 border-t bg-paper px-1 py-3 [@media(min-height:30rem)]:sticky">
      <p className="text-sm text-muted">{status}</p>
      <Button variant="primary" className="max-w-full shrink-0" onClick={onNext}>
        {label ?? t("next")}
        <ArrowRight />
      </Button>
    </div>
  );
}
