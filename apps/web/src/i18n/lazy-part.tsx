import { type ComponentType, lazy, type ReactNode } from "react";
import { fetchMessages } from "./fetch-messages";
import { AddMessages } from "./language";

/**
 * Like `lazy`, but its messages also stay out of the page's HTML, and are fetched beside its code.
 * Components that are shown together should have the same `name`, so that they share one request.
 */
export function lazyPart<Props extends object>(
  name: string,
  load: () => Promise<{ default: ComponentType<Props> }>,
): ComponentType<Props> {
  return lazy(async () => {
    // Not `lang`, which a browser's translation changes. A language picked later has all its messages.
    const { served = "" } = document.documentElement.dataset;
    const [{ default: Part }, messages] = await Promise.all([load(), fetchMessages(served, name)]);
    return {
      default: (props: Props): ReactNode => (
        <AddMessages messages={messages}>
          <Part {...props} />
        </AddMessages>
      ),
    };
  });
}
