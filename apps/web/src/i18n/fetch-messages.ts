import type { MessagesByPath } from "./message-paths";

const requests = new Map<string, Promise<MessagesByPath>>();

async function request(path: string): Promise<MessagesByPath> {
  try {
    const response = await fetch(path);
    if (!response.ok) throw new Error(`${path} was answered with ${response.status}.`);
    return await response.json();
  } catch (error) {
    requests.delete(path);
    throw error;
  }
}

/** Asks for each file once, and again only after a failure. */
export function fetchMessages(locale: string, name: string): Promise<MessagesByPath> {
  const path = `/${locale}/messages/${name}.json`;
  const messages = requests.get(path) ?? request(path);
  requests.set(path, messages);
  return messages;
}
