import type { Refusal } from "./errors";
import type { Overview } from "./http";
import type { View } from "./view";

/** `ok` is sent only after the database has committed. */
export type Answer =
  { readonly ok: true; readonly version: number } | ({ readonly ok: false } & Refusal);

/** The fields of the view that changed since this socket's last message. Lay it over that view. */
export type Update = Pick<View, "version" | "status" | "turn"> & Partial<View>;

export interface ServerMessages {
  view(view: View): void;
  update(update: Update): void;
  /** The parties with an open connection. */
  presence(presence: { readonly online: readonly string[] }): void;
  /** A search's estimate, from 0 to 1. */
  progress(progress: { readonly done: number }): void;
  /** Whether the server can reach its database. Assume so on every connect. */
  availability(state: { readonly available: boolean }): void;
  /** The token no longer holds. The server then disconnects. */
  dismissed(reason: { readonly reason: "revoked" | "deleted" }): void;
}

export interface ClientMessages {
  command(command: unknown, acknowledge: (answer: Answer) => void): void;
}

/** The namespace `/overview`, which takes an overview key as its token. */
export interface OverviewMessages {
  overview(overview: Overview): void;
}
