import sharp from "sharp";
import type { Client } from "../support/client";

export function picture(width = 60, height = 40, background = "teal") {
  return sharp({ create: { width, height, channels: 3, background } });
}

export async function upload(
  client: Client,
  itemId: string,
  bytes: Uint8Array | string,
  type?: string,
) {
  const { url, view, token } = client;
  const response = await fetch(`${url}/api/v1/sessions/${view.id}/items/${itemId}/photo`, {
    method: "PUT",
    headers: { authorization: `Bearer ${token}`, ...(type && { "content-type": type }) },
    body: typeof bytes === "string" ? bytes : new Uint8Array(bytes),
  });
  return { status: response.status, ...(await response.json()) };
}

/** A file under the session's path. */
export async function download({ url, view, token }: Client, path: string) {
  const response = await fetch(`${url}/api/v1/sessions/${view.id}/${path}`, {
    headers: { authorization: `Bearer ${token}` },
  });
  const { status, headers } = response;
  return { status, headers, bytes: Buffer.from(await response.arrayBuffer()) };
}
