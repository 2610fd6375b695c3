import { type Item, isTransient } from "@evenhand/protocol";
import { type ReactNode, useEffect, useId, useRef, useState } from "react";
import { useSession } from "@/client/session";
import { useMessages } from "@/i18n/catalogue";
import { announce } from "@/ui/announcer";
import { Button } from "@/ui/button";
import { DialogBar } from "@/ui/dialog-bar";
import { Fold } from "@/ui/fold";
import { matchPhotos } from "./match";
import { messages } from "./messages";
import { type Shot, ShotRow } from "./shot-row";
import { useUpload } from "./upload";

/** Many photos: matched to items, corrected by hand, then uploaded one by one. */
export function Batch({ files, onDone }: { files: readonly File[]; onDone(): void }): ReactNode {
  const t = useMessages(messages);
  const { items } = useSession().view;
  const upload = useUpload();
  const namesId = useId();
  const [shots, setShots] = useState(() => shotsOf(files, items));
  const [progress, setProgress] = useState<{ done: number; total: number }>();
  const open = useRef(true);
  useEffect(() => {
    open.current = true;
    return () => {
      open.current = false;
    };
  }, []);

  const byName = new Map(items.map((item) => [item.name, item]));
  const isFirst = (shot: Shot): boolean => shots.find(({ name }) => name === shot.name) === shot;
  const ready = shots.flatMap((shot) => {
    const item = byName.get(shot.name);
    return item && isFirst(shot) ? [{ shot, item }] : [];
  });
  const change = (id: number, fields: Partial<Shot>): void =>
    setShots((all) => all.map((shot) => (shot.id === id ? { ...shot, ...fields } : shot)));

  async function uploadAll(): Promise<void> {
    const total = ready.length;
    let done = 0;
    for (const { shot, item } of ready) {
      setProgress({ done, total });
      const reply = await upload(item.id, shot.file);
      if (!open.current) return;
      if (reply.ok) {
        done++;
        setShots((all) => all.filter(({ id }) => id !== shot.id));
      } else {
        change(shot.id, { refusal: reply, matched: false });
        if (isTransient(reply.code)) break;
      }
    }
    setProgress(undefined);
    announce(t("progress", { done, total }));
    if (done === total) onDone();
  }

  const rows = (matched: boolean): ReactNode => (
    <ul className="stack">
      {shots
        .filter((shot) => shot.matched === matched)
        .map((shot) => (
          <ShotRow
            key={shot.id}
            shot={shot}
            item={byName.get(shot.name)}
            isFirst={isFirst(shot)}
            namesId={namesId}
            onChange={(name) => change(shot.id, { name, refusal: undefined })}
          />
        ))}
    </ul>
  );
  const matched = shots.filter((shot) => shot.matched).length;
  const unmatched = shots.filter(({ name }) => !byName.has(name)).length;

  return (
    <>
      {progress ? (
        <label className="flex flex-col gap-1">
          {t("progress", progress)}
          <progress className="w-full" value={progress.done} max={progress.total} />
        </label>
      ) : (
        <>
          <p className="text-muted">{t("manyHint")}</p>
          {matched > 0 && <Fold title={t("matched", { count: matched })}>{rows(true)}</Fold>}
          {unmatched > 0 && <p>{t("unmatched", { count: unmatched })}</p>}
          {matched < shots.length && rows(false)}
        </>
      )}
      <datalist id={namesId}>
        {items.map(({ id, name }) => (
          <option key={id} value={name} />
        ))}
      </datalist>
      <DialogBar>
        <Button
          variant="primary"
          busy={!!progress}
          disabled={ready.length === 0}
          onClick={uploadAll}
        >
          {t("upload", { count: progress?.total ?? ready.length })}
        </Button>
      </DialogBar>
    </>
  );
}

function shotsOf(files: readonly File[], items: readonly Item[]): Shot[] {
  const matches = matchPhotos(
    files.map(({ name }) => name),
    items.map(({ name }) => name),
  );
  return files.map((file, id) => ({ id, file, name: matches[id] ?? "", matched: !!matches[id] }));
}
