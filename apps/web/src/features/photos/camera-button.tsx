import type { Item, Refusal } from "@evenhand/protocol";
import { Camera } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useAction } from "@/client/use-action";
import { FileButton } from "@/features/imports/file-button";
import { useMessages } from "@/i18n/catalogue";
import { announce } from "@/ui/announcer";
import { Dialog } from "@/ui/dialog";
import { RefusalNotice } from "@/ui/refusal-notice";
import { messages } from "./messages";
import { PHOTO_TYPES, useUpload } from "./upload";

/** One tap per item, for somebody who walks through the house with a phone. */
export function CameraButton({ item: { id, name } }: { item: Item }): ReactNode {
  const t = useMessages(messages);
  const upload = useAction(useUpload());
  const [dismissed, setDismissed] = useState<Refusal | null>(null);
  return (
    <>
      <FileButton
        variant="quiet"
        camera
        accept={PHOTO_TYPES}
        aria-label={t("takeOf", { name })}
        title={t("takeOf", { name })}
        busy={upload.busy}
        onFiles={async ([file]) => (await upload.run(id, file)) && announce(t("saved", { name }))}
      >
        {!upload.busy && <Camera />}
      </FileButton>
      {upload.refusal && upload.refusal !== dismissed && (
        <Dialog title={t("notSaved")} onClose={() => setDismissed(upload.refusal)}>
          <RefusalNotice refusal={upload.refusal} />
        </Dialog>
      )}
    </>
  );
}
