import type { Refusal } from "@evenhand/protocol";
import { useState } from "react";

export interface Action<Args extends unknown[]> {
  /** Resolves to whether it succeeded. */
  run(...args: Args): Promise<boolean>;
  readonly busy: boolean;
  /** Of the last run, for `RefusalNotice`. */
  readonly refusal: Refusal | null;
}

/** The state that a button needs around a command or a request. */
export function useAction<Args extends unknown[]>(
  act: (...args: Args) => Promise<{ ok: true } | ({ ok: false } & Refusal)>,
): Action<Args> {
  const [busy, setBusy] = useState(false);
  const [refusal, setRefusal] = useState<Refusal | null>(null);
  async function run(...args: Args): Promise<boolean> {
    setBusy(true);
    setRefusal(null);
    const answer = await act(...args);
    setBusy(false);
    if (!answer.ok) setRefusal(answer);
    return answer.ok;
  }
  return { run, busy, refusal };
}
