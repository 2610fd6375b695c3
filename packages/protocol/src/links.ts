/**
 * Paths of the pages that links open. Secrets go in the fragment, which browsers send to no server.
 * `session` without a token opens only on a device that already holds one.
 */
export const links = {
  invite: (invite: string): string => `/join/#${invite}`,
  session: (id: string, token?: string): string => `/session/?id=${id}${token ? `#${token}` : ""}`,
  overview: (key: string): string => `/overview/#${key}`,
  stopMail: (token: string): string => `/stop-mail/#${token}`,
} as const;
