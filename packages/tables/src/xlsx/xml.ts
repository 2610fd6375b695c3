/// <reference path="./saxen.d.ts" />
import { Parser } from "saxen";

export type Attributes = (name: string) => string | undefined;

export interface XmlVisitor {
  open?(tag: string, attribute: Attributes): void;
  /** `text` is what stood between the last opening tag and this one. */
  close?(tag: string, text: string): void;
}

const ENTITIES: Readonly<Record<string, string>> = {
  amp: "&",
  lt: "<",
  gt: ">",
  quot: '"',
  apos: "'",
};

/** Walks a document without building it. Names lose their prefix, and no DTD is ever expanded. */
export function visitXml(xml: string, visitor: XmlVisitor): void {
  let text = "";
  const parser = new Parser();
  parser.on("openTag", (tag, attributes) => {
    text = "";
    visitor.open?.(localName(tag), (name) => {
      const found = Object.entries(attributes()).find(([key]) => localName(key) === name);
      return found && unescaped(found[1]);
    });
  });
  parser.on("text", (raw) => {
    text += unescaped(raw);
  });
  parser.on("cdata", (raw) => {
    text += raw;
  });
  parser.on("closeTag", (tag) => visitor.close?.(localName(tag), text));
  parser.parse(xml);
}

function localName(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

/** saxen's own decoder cuts characters past U+FFFF, such as emoji. */
function unescaped(raw: string): string {
  return raw.replace(/&(#x[\da-f]+|#\d+|amp|lt|gt|quot|apos);/gi, (whole, name: string) =>
    name.startsWith("#")
      ? String.fromCodePoint(Number(`0${name.slice(1)}`))
      : (ENTITIES[name] ?? whole),
  );
}
