import { links } from "@evenhand/protocol";
import { createTransport, type SendMailOptions } from "nodemailer";
import { seatGrant } from "../access/grant";
import { issueToken } from "../access/tokens";
import type { Services } from "../services";
import { findParty, type Session } from "../sessions/session";
import type { Post } from "../upkeep/upkeep";
import { viewOf } from "../views/view";
import { Allowance } from "./allowance";
import { compose } from "./compose";
import { addressFor, recipientGrant } from "./contacts";
import { type Letter, lettersCalledFor } from "./letters";
import { type Job, jobId, openQueue } from "./queue";

export interface Mailer {
  readonly post: Post;
  stop(): Promise<void>;
}

/** A silent mail server is given up on before the job passes to another server. */
const TIMEOUTS = { connectionTimeout: 10_000, greetingTimeout: 10_000, socketTimeout: 20_000 };

const NO_MAILER: Mailer = { async post(): Promise<void> {}, async stop(): Promise<void> {} };

export async function startMailer(services: Services, publicUrl: string): Promise<Mailer> {
  const { log, sessions, settings } = services;
  if (!settings.smtpUrl) return NO_MAILER;
  const transport = createTransport({ ...TIMEOUTS, url: settings.smtpUrl });
  const allowance = new Allowance(settings);

  async function deliver({ id, sessionId }: Job): Promise<boolean> {
    const session = await sessions.read(sessionId);
    if (!session) return true;
    const letter = lettersCalledFor(session, settings).find(
      (each) => jobId(sessionId, each) === id,
    );
    const address = letter && addressFor(session, letter.partyId);
    if (!address) return true;

    const message = await messageFor(services, publicUrl, session, letter, address);
    const about = { job: id, kind: letter.kind };
    try {
      const sent = await allowance.spend(address, () => transport.sendMail(message));
      log.info(about, sent ? "letter sent" : "letter put off by a limit");
      return sent;
    } catch (error) {
      // The error's text can quote the address.
      const { code, command, responseCode = 0 } = error as SmtpError;
      const rejected = responseCode >= 500 && (command === "RCPT TO" || command === "DATA");
      log.warn({ ...about, code, responseCode }, rejected ? "letter rejected" : "letter not sent");
      return rejected;
    }
  }

  const queue = await openQueue(services, { isReady: () => allowance.remains(), deliver });
  return {
    post: queue.add,
    async stop(): Promise<void> {
      await queue.stop();
      transport.close();
    },
  };
}

interface SmtpError {
  readonly code?: string;
  readonly command?: string;
  readonly responseCode?: number;
}

/** Tokens are made only now, so that the queue never holds one. */
async function messageFor(
  { database, settings }: Services,
  publicUrl: string,
  session: Session,
  letter: Letter,
  address: string,
): Promise<SendMailOptions> {
  const { id } = session;
  const invitee = letter.kind === "invitation" && findParty(session, letter.partyId);
  // The facilitator chooses the addresses, so no letter may open a seat that is taken.
  const path = invitee
    ? links.invite(await issueToken(database, seatGrant(id, "invitee", invitee)))
    : links.session(id);
  const stop = publicUrl + links.stopMail(await issueToken(database, recipientGrant(id, address)));
  return {
    ...compose(viewOf(session, { role: "observer" }), letter, { open: publicUrl + path, stop }),
    from: settings.mailFrom,
    to: { name: "", address },
    headers: {
      "List-Unsubscribe": { prepared: true, value: `<${stop}>` },
      "Auto-Submitted": "auto-generated",
      "Content-Language": session.locale,
    },
  };
}
