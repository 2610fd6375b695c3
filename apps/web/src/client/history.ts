import type { Activity, ActivityPage, ClaimPage, ClaimView } from "@evenhand/protocol";
import { useEffect, useMemo, useState } from "react";
import { request } from "./http";
import { useSession } from "./session";

interface Log<T> {
  /** Oldest first. */
  readonly entries: readonly T[];
  /** The count that the view gave when the entries were last complete, or null before that. */
  readonly asOf: number | null;
}

export interface History<T> extends Log<T> {
  /** Fetches what is new, without waiting for the view to tell of it. */
  refresh(): Promise<readonly T[]>;
}

const RETRY_MS = 2_000;

export function useActivity(): History<Activity> {
  return useLog("activity", useSession().view.activityCount);
}

/** All claims in an open session, else the viewer's own. `count` changes when there are more. */
export function useClaims(count: number): History<ClaimView> {
  return useLog("claims", count);
}

function useLog<T>(name: "activity" | "claims", count: number): History<T> {
  const { view, token, online } = useSession();
  const path = `/sessions/${view.id}/${name}`;
  const reader = useMemo(() => logReader<T>(path, token), [path, token]);
  const [log, setLog] = useState<Log<T>>({ entries: [], asOf: null });

  useEffect(() => {
    let active = online;
    async function load(): Promise<void> {
      const entries = await reader(() => active);
      if (entries) setLog({ entries, asOf: count });
      else if (active) setTimeout(load, RETRY_MS);
    }
    void load();
    return () => {
      active = false;
    };
  }, [reader, count, online]);

  return { ...log, refresh: async () => (await reader(() => true)) ?? log.entries };
}

/** Reads on from where it stopped, one reading at a time. Gives `undefined` if it did not finish. */
function logReader<T>(
  path: string,
  token: string,
): (isWanted: () => boolean) => Promise<T[] | undefined> {
  let entries: T[] = [];
  let last: Promise<T[] | undefined> = Promise.resolve(undefined);

  async function read(isWanted: () => boolean): Promise<T[] | undefined> {
    while (isWanted()) {
      const query = `${path}?from=${entries.length}`;
      const reply = await request<ActivityPage | ClaimPage>("GET", query, { token });
      if (!reply.ok) return undefined;
      const page = reply.value;
      entries = entries.concat(("claims" in page ? page.claims : page.entries) as T[]);
      if (entries.length >= page.total) return entries;
    }
    return undefined;
  }

  return (isWanted) => {
    last = last.then(() => read(isWanted));
    return last;
  };
}
