import clsx from "clsx";
import { type ReactNode, useId } from "react";

interface PageProps {
  /** The heading, and the tab's title unless `tabTitle` is given. */
  title: string;
  tabTitle?: string;
  lead?: ReactNode;
  wide?: boolean;
  children?: ReactNode;
}

export function Page({ title, tabTitle = title, lead, wide, children }: PageProps): ReactNode {
  return (
    <div className={clsx("mx-auto flex flex-col gap-8", wide ? "max-w-5xl" : "max-w-3xl")}>
      <title>{`${tabTitle} · Evenhand`}</title>
      <div className="flex flex-col gap-3">
        <h1>
          <bdi>{title}</bdi>
        </h1>
        {lead && <div className="text-lg text-muted">{lead}</div>}
      </div>
      {children}
    </div>
  );
}

interface SectionProps {
  title: string;
  hint?: ReactNode;
  className?: string;
  children?: ReactNode;
}

export function Section({ title, hint, className, children }: SectionProps): ReactNode {
  const id = useId();
  return (
    <section aria-labelledby={id} className={clsx("stack", className)}>
      <div className="flex flex-col gap-2">
        <h2 id={id}>{title}</h2>
        {hint && <p className="text-muted">{hint}</p>}
      </div>
      {children}
    </section>
  );
}
