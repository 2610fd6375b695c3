import type { Letter } from "@evenhand/session";
import { report } from "../../platform/runtime/repeat";
import type { Dependencies } from "../../store/dependencies";

export interface Mailer {
  readonly post: Post;
  stop(): Promise<void>;
}

const NO_MAILER: Mailer = { async post(): Promise<void> {}, async stop(): Promise<void> {} };

/** `publicUrl` is where the links lead: the setting, or else the server's own address. */
export async function startMailer(dependencies: Dependencies, publicUrl: string): Promise<Mailer> {
  const { log, settings } = dependencies;
  if (!settings.smtpUrl) return NO_MAILER;
  if (!settings.publicUrl) {
    log.warn(
      `SMTP_URL is set without PUBLIC_URL, so the links in letters lead to ${publicUrl}, which their readers may not reach: set PUBLIC_URL to the address that people open.`,
    );
  }
  // Loaded only now, so that a server without mail carries none of its libraries.
  const { openJobs } = await import("./jobs");
  const { workThrough } = await import("./queue");
  const { senderFor } = await import("./sender");
  const { openSmtp } = await import("./smtp");
  const smtp = openSmtp(settings.smtpUrl);
  const jobs = await openJobs(dependencies);
  const queue = workThrough(jobs, senderFor(dependencies, smtp, publicUrl), log);
  let stopped = false;

  async function check(): Promise<void> {
    const fault = await smtp.check();
    if (stopped) return;
    if (fault) {
      const { final: _, ...details } = fault;
      return log.error(details, "mail cannot be sent, so letters will wait");
    }
    log.info("the mail server answers");
    // This start may be the one that mends the set-up.
    await jobs.hasten(0);
  }

  // Nothing waits for it: everything but mail works without the mail server.
  check().catch((error) => stopped || report(error, log));
  return {
    async post(sessionId, letter): Promise<void> {
      await jobs.add(sessionId, letter);
      queue.wake();
    },
    async stop(): Promise<void> {
      stopped = true;
      await queue.stop();
      await jobs.close();
      smtp.close();
    },
  };
}

/** Hands a letter to the durable queue. Posting the same letter twice sends it once. */
export type Post = (sessionId: string, letter: Letter) => Promise<void>;
