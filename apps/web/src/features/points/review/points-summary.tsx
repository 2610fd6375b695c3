import type { PointsJson } from "@evenhand/protocol";
import type { ReactNode } from "react";
import { useMessages } from "@/i18n/catalogue";
import { fromPoints } from "../draft/to-points";
import type { Editor } from "../draft/use-editor";
import { SetText } from "../sets/set-text";
import { FigureTable } from "./figure-table";
import { messages } from "./messages";

export function PointsSummary({ editor, given }: { editor: Editor; given: PointsJson }): ReactNode {
  const t = useMessages(messages);
  return (
    <div className="card stack">
      <FigureTable
        editor={editor}
        figures={fromPoints(given, editor.ids).figures}
        heading={t(editor.kind === "chores" ? "weight" : "points")}
      />
      {given.sets.map((set) => (
        <div key={set.items[0]} className="border-t pt-3">
          <SetText editor={editor} set={set} />
        </div>
      ))}
    </div>
  );
}
