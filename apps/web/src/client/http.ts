import type { Refusal } from "@evenhand/protocol";

/** Like a command's answer, a refusal is a value. A lost network is the refusal `unavailable`. */
export type Reply<T> =
  { readonly ok: true; readonly value: T } | ({ readonly ok: false } & Refusal);

interface Options {
  readonly token?: string;
  /** A Blob is sent as it is, anything else as JSON. */
  readonly body?: unknown;
}

type Method = "GET" | "POST" | "PUT" | "DELETE";

/** `path` is relative to /api/v1. */
export function request<T = undefined>(
  method: Method,
  path: string,
  options: Options = {},
): Promise<Reply<T>> {
  return exchange(method, path, options, async (response) =>
    response.status === 204 ? undefined : response.json(),
  );
}

export function requestBlob(path: string, token: string): Promise<Reply<Blob>> {
  return exchange("GET", path, { token }, (response) => response.blob());
}

/** A plain link cannot carry the token, so the file is fetched first. */
export async function download(path: string, token: string, name: string): Promise<Reply<Blob>> {
  const reply = await requestBlob(path, token);
  if (reply.ok) {
    const href = URL.createObjectURL(reply.value);
    Object.assign(document.createElement("a"), { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  }
  return reply;
}

async function exchange<T>(
  method: Method,
  path: string,
  { token, body }: Options,
  read: (response: Response) => Promise<T>,
): Promise<Reply<T>> {
  const headers = new Headers(token ? { authorization: `Bearer ${token}` } : {});
  const isBlob = body instanceof Blob;
  if (isBlob) headers.set("content-type", body.type || "application/octet-stream");
  else if (body !== undefined) headers.set("content-type", "application/json");
  try {
    const response = await fetch(`/api/v1${path}`, {
      method,
      headers,
      body: isBlob ? body : JSON.stringify(body),
    });
    if (response.ok) return { ok: true, value: await read(response) };
    // A proxy's refusal is not JSON.
    if (response.status === 413) return { ok: false, code: "too-large", message: "Too large." };
    const { code = "unavailable", message = "" }: Partial<Refusal> = await response.json();
    return { ok: false, code, message };
  } catch {
    return { ok: false, code: "unavailable", message: "The server cannot be reached." };
  }
}
