import clsx from "clsx";
import { LoaderCircle } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";

const VARIANTS = {
  primary: "border-accent bg-accent px-5 text-on-accent hover:bg-accent-strong",
  secondary: "border-edge bg-surface px-5 text-ink hover:bg-sunken",
  danger: "border-danger bg-surface px-5 text-danger hover:bg-danger-soft",
  quiet: "border-transparent px-3 text-accent hover:bg-accent-soft",
};

export type Variant = keyof typeof VARIANTS;

export function buttonClass(variant: Variant = "secondary"): string {
  return clsx(
    "inline-flex min-h-12 min-w-12 items-center justify-center gap-2 rounded-xl border py-2",
    "text-center leading-tight font-semibold no-underline transition-colors [&>svg]:size-5",
    "aria-disabled:cursor-not-allowed aria-disabled:opacity-55",
    VARIANTS[variant],
  );
}

export interface ButtonProps extends ComponentProps<"button"> {
  variant?: Variant;
  busy?: boolean;
}

/** A disabled button stays focusable, so that the keyboard does not lose its place. */
export function Button({
  variant,
  busy = false,
  disabled = false,
  className,
  onClick,
  children,
  ...rest
}: ButtonProps): ReactNode {
  const inert = busy || disabled;
  return (
    <button
      type="button"
      aria-disabled={inert || undefined}
      className={clsx(buttonClass(variant), className)}
      onClick={inert ? (event) => event.preventDefault() : onClick}
      {...rest}
    >
      {busy && <LoaderCircle className="motion-safe:animate-spin" />}
      {children}
    </button>
  );
}

/** `children` is an icon, and `label` says what the button does. */
export function IconButton({ label, ...rest }: ButtonProps & { label: string }): ReactNode {
  return <Button variant="quiet" aria-label={label} title={label} {...rest} />;
}

export function LinkButton({
  variant,
  className,
  ...rest
}: ComponentProps<"a"> & { variant?: Variant }): ReactNode {
  return <a className={clsx(buttonClass(variant), className)} {...rest} />;
}
