import type { Kind } from "@evenhand/engine";
import type { Item } from "@evenhand/protocol";
import { useMemo } from "react";
import { useSeat, useSession } from "@/client/session";
import { sessionKey, useStored } from "@/client/storage";
import { useTable } from "@/client/table";
import type { Draft } from "./draft";
import { resume, type Stored, signature } from "./resume";

export interface Editor {
  readonly kind: Kind;
  /** The items in the procedure, in table order. */
  readonly items: readonly Item[];
  readonly ids: readonly string[];
  readonly draft: Draft;
  save(draft: Draft): void;
  nameOf(id: string): string;
}

export function useEditor(): Editor {
  const { view } = useSession();
  const { partyId, points } = useSeat();
  const [stored, store] = useStored<Stored>(sessionKey(view.id, "points-draft", partyId));
  const { items } = useTable();
  const ids = useMemo(() => items.map(({ id }) => id), [items]);
  return {
    kind: view.rules.kind,
    items,
    ids,
    draft: useMemo(() => resume(stored, points, ids), [stored, points, ids]),
    save: (draft) => store({ draft, over: signature(points) }),
    nameOf: (id) => items.find((item) => item.id === id)?.name ?? "",
  };
}
