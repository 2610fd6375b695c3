import type { Answer, CommandDraft } from "@evenhand/protocol";

/** An accepted command. `by` is a party's id, or null for the facilitator. */
export type Accepted = CommandDraft & { id: string; by: string | null; version: number };

/** A photo of a walk, with the name that its sender was told. */
export interface Upload {
  readonly uploadId: string;
  readonly name: string;
  readonly picture: number;
  readonly takenBack: boolean;
}

/** A photo for a listed item. Each answer to it names another id. */
export interface Attachment {
  readonly itemId: string;
  readonly picture: number;
  readonly photoIds: readonly string[];
}

/** All that the clients of one session were told had been done. The invariants start from this. */
export class Journal {
  readonly uploads: Upload[] = [];
  readonly attachments: Attachment[] = [];
  readonly #accepted: Accepted[] = [];

  note(by: string | null, command: CommandDraft & { id: string }, answer: Answer) {
    if (answer.ok) this.#accepted.push({ ...command, by, version: answer.version });
  }

  /** In the order of the versions that their senders were told. */
  get accepted() {
    return this.#accepted.toSorted((a, b) => a.version - b.version);
  }

  get version() {
    return this.accepted.at(-1)?.version ?? 0;
  }
}
