import type { ZodError } from "zod";

/** The first fault that zod found, as a sentence that says where it is. */
export function explain(error: Pick<ZodError, "issues">): string {
  const [issue] = error.issues;
  if (!issue) return "The input is not valid.";
  const place = issue.path
    .map((key) => (typeof key === "number" ? `[${key}]` : `.${String(key)}`))
    .join("")
    .replace(/^\./, "");
  // zod quotes unknown keys, which may be of any length.
  return `${place ? `${place}: ` : ""}${issue.message}`.slice(0, 300);
}
