import type { Locale } from "@evenhand/languages";
import type { ComponentType, ReactNode } from "react";
import { AddMessages } from "../language";
import type { MessagesByPath } from "../message-paths";
import { compiledMessages } from "./compiled-messages";
import { findUsedMessages, type UsedMessages } from "./used-messages";

export interface RouteProps {
  params: Promise<{ locale: Locale }>;
}

let found: Promise<UsedMessages> | undefined;

export function usedMessages(): Promise<UsedMessages> {
  if (process.env.NODE_ENV === "development") found = undefined;
  found ??= findUsedMessages(process.cwd());
  return found;
}

const isCommon = (path: string): boolean => path.startsWith("ui.");

/** The layout brings these to every page. */
export function commonMessages(locale: Locale): Promise<MessagesByPath> {
  return compiledMessages(locale, isCommon);
}

export async function messagesOf(
  locale: Locale,
  kind: keyof UsedMessages,
  name: string,
): Promise<MessagesByPath> {
  const used = (await usedMessages())[kind].get(name);
  if (!used) throw new Error(`"${name}" is not among the ${kind}.`);
  return compiledMessages(locale, (path) => used.includes(path) && !isCommon(path));
}

/** The page in this folder, built once for each language with the messages that it uses in its HTML. */
export function withMessages(
  Screen: ComponentType,
  folder: string,
): (props: RouteProps) => Promise<ReactNode> {
  return async ({ params }) => (
    <AddMessages messages={await messagesOf((await params).locale, "pages", folder)}>
      <Screen />
    </AddMessages>
  );
}
