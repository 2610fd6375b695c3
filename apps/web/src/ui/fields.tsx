import clsx from "clsx";
import { type ComponentProps, type ReactNode, useId } from "react";

interface Labels {
  label: string;
  hint?: ReactNode;
  error?: string;
  /** Leaves the label to screen readers, where the field's purpose is plain to see. */
  hideLabel?: boolean;
  /** Of the whole field. */
  className?: string;
}

interface ControlProps {
  id: string;
  className: string;
  "aria-describedby": string;
  "aria-invalid": boolean;
}

/** Gives `control` the field's remaining props, together with those that tie it to its labels. */
function Field<Rest extends object>({
  props: { label, hint, error, hideLabel, className, ...rest },
  control,
}: {
  props: Labels & Rest;
  control(props: ControlProps & Omit<Labels & Rest, keyof Labels>): ReactNode;
}): ReactNode {
  const id = useId();
  return (
    <div className={clsx("flex flex-col gap-1", className)}>
      <label htmlFor={id} className={hideLabel ? "sr-only" : "font-semibold"}>
        {label}
      </label>
      {hint && (
        <p id={`${id}-hint`} className="text-sm text-muted">
          {hint}
        </p>
      )}
      {control({
        id,
        className: "control",
        "aria-describedby": clsx(hint && `${id}-hint`, error && `${id}-error`),
        "aria-invalid": !!error,
        ...rest,
      })}
      {error && (
        <p id={`${id}-error`} role="alert" className="text-sm font-semibold text-danger">
          {error}
        </p>
      )}
    </div>
  );
}

export function TextField(props: Labels & ComponentProps<"input">): ReactNode {
  return <Field props={props} control={(all) => <input dir="auto" {...all} />} />;
}

export function TextArea(props: Labels & ComponentProps<"textarea">): ReactNode {
  return <Field props={props} control={(all) => <textarea dir="auto" rows={4} {...all} />} />;
}

export function Select(props: Labels & ComponentProps<"select">): ReactNode {
  return <Field props={props} control={(all) => <select {...all} />} />;
}

export function Checkbox({
  label,
  hint,
  ...rest
}: { label: ReactNode; hint?: ReactNode } & ComponentProps<"input">): ReactNode {
  return (
    <label className="flex min-h-11 cursor-pointer gap-3 py-2">
      <input type="checkbox" className="mt-0.5 size-6 shrink-0" {...rest} />
      <span>
        {label}
        {hint && <span className="block text-sm text-muted">{hint}</span>}
      </span>
    </label>
  );
}
