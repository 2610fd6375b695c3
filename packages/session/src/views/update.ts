import type { Update, View } from "@evenhand/protocol";
import type { Viewer } from "../state/grant";
import type { Session } from "../state/session";
import { type SharedView, sharedView, viewOf } from "./view";

/** The views of one version of a session. Their shared part, which holds no secret, is built once. */
export class Projection {
  readonly session: Session;
  readonly #shared: SharedView;

  /** A field that is as it was in `earlier` keeps its identity, so it is compared once for all viewers. */
  constructor(session: Session, earlier?: Projection) {
    this.session = session;
    const shared = sharedView(session);
    this.#shared = earlier ? { ...earlier.#shared, ...changes(earlier.#shared, shared) } : shared;
  }

  viewOf(viewer: Viewer): View {
    return viewOf(this.session, viewer, this.#shared);
  }
}

/** What turns one view into the next. */
export function updateBetween(sent: View, next: View): Update {
  const { version, status, turn } = next;
  return { version, status, turn, ...changes(sent, next) };
}

function changes<T extends object>(before: T, after: T): Partial<T> {
  const changed: Partial<T> = {};
  for (const key in after) if (!isSame(before[key], after[key])) changed[key] = after[key];
  return changed;
}

/** For JSON values, which is all that a view holds. `isDeepStrictEqual` takes several times as long. */
function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (Array.isArray(a)) {
    return Array.isArray(b) && a.length === b.length && a.every((one, at) => isSame(one, b[at]));
  }
  if (!isRecord(a) || !isRecord(b)) return false;
  for (const key in a) if (!isSame(a[key], b[key])) return false;
  for (const key in b) if (a[key] === undefined && b[key] !== undefined) return false;
  return true;
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
