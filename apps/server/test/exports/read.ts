import { parse } from "csv-parse/sync";
import { strFromU8, unzipSync } from "fflate";
import { extractText, getDocumentProxy } from "unpdf";
import { download } from "../photos/upload";
import type { Client } from "../support/client";

/** Each page's text as another PDF library reads it, on one line. */
export async function pagesOf(pdf: Uint8Array) {
  const { text } = await extractText(await getDocumentProxy(new Uint8Array(pdf)));
  return text.map((page) => page.replace(/\s+/g, " "));
}

export async function agreement(client: Client, query = "") {
  return (await pagesOf((await download(client, `agreement.pdf${query}`)).bytes)).join(" ");
}

export async function csv(client: Client, query = "", delimiter = ","): Promise<string[][]> {
  return parse((await download(client, `shares.csv${query}`)).bytes, { bom: true, delimiter });
}

/** All the XML of the workbook. */
export async function workbookXml(client: Client) {
  const files = unzipSync((await download(client, "shares.xlsx")).bytes);
  return Object.values(files)
    .map((file) => strFromU8(file))
    .join("\n");
}
