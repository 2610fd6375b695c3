import { buffer } from "node:stream/consumers";
import PDFDocument from "pdfkit";
import { type Block, RULES, STYLES } from "./blocks";
import { draw } from "./drawings";
import { EmbeddedFonts } from "./embedded-fonts";
import { type Measured, measure } from "./measure";
import { Shaper } from "./shaper";

/** A4, in points. */
const PAGE = { left: 68, width: 459, top: 64, bottom: 760, footer: 782 } as const;
const BASELINE = 0.72;

/** Lays blocks out on pages, and makes the PDF. */
export class PdfWriter {
  readonly #document: PDFKit.PDFDocument;
  readonly #fonts: EmbeddedFonts;
  readonly #shaper = new Shaper();
  #y: number = PAGE.top;
  /** The pages, counted from 0, at which the numbering starts anew. */
  readonly #firstPages = [0];

  constructor(title: string, lang: string) {
    const info = { Title: title, Creator: "Evenhand" };
    const options = { size: "A4", bufferPages: true, displayTitle: true, lang, info };
    this.#document = new PDFDocument(options);
    this.#fonts = new EmbeddedFonts(this.#document);
  }

  /** Whether any character so far had to be written as its number. */
  get spelledOut(): boolean {
    return this.#shaper.spelledOut;
  }

  async add(blocks: readonly Block[]): Promise<void> {
    let together: Measured[] = [];
    for (const block of blocks) {
      together.push(await this.#measure(block));
      if (block.keepWithNext && block !== blocks.at(-1)) continue;
      await this.#place(together);
      together = [];
    }
  }

  async finish(footer: (page: number, pages: number) => Block): Promise<Buffer> {
    const { count } = this.#document.bufferedPageRange();
    for (const [part, first] of this.#firstPages.entries()) {
      const pages = (this.#firstPages[part + 1] ?? count) - first;
      for (let page = 1; page <= pages; page++) {
        this.#document.switchToPage(first + page - 1);
        this.#y = PAGE.footer;
        this.#draw(await this.#measure(footer(page, pages)), Number.POSITIVE_INFINITY);
      }
    }
    this.#fonts.close();
    this.#document.end();
    return buffer(this.#document);
  }

  #measure(block: Block): Promise<Measured> {
    return measure(block, PAGE.width, this.#shaper);
  }

  async #place(together: readonly Measured[]): Promise<void> {
    const needed = together.reduce((sum, { block, height }) => sum + block.spaceAbove + height, 0);
    const { startsPart, continuation } = together[0]?.block ?? {};
    if (this.#y > PAGE.top && (startsPart || this.#y + needed > PAGE.bottom)) {
      if (startsPart) this.#firstPages.push(this.#document.bufferedPageRange().count);
      this.#turnPage();
      if (continuation) this.#draw(await this.#measure(continuation), PAGE.bottom);
    }
    for (const measured of together) {
      if (this.#y > PAGE.top) this.#y += measured.block.spaceAbove;
      this.#draw(measured, PAGE.bottom);
    }
  }

  #draw({ block, cells, lines, height }: Measured, bottom: number): void {
    for (const { x, width, drawing, signable } of cells) {
      if (signable) this.#rule(x, width, RULES.firm);
      if (drawing) draw(this.#document, drawing, { x: PAGE.left + x, y: this.#y, width });
    }
    // Only a block that is taller than a page goes on to the next, and it does so line by line.
    const ordered = this.#y + height > bottom ? lines.toSorted((a, b) => a.top - b.top) : lines;
    for (const { clusters, style, x, top } of ordered) {
      const { size, leading, colour } = STYLES[style];
      if (this.#y + top + leading > bottom) {
        this.#turnPage();
        this.#y -= top;
      }
      this.#document.fillColor(colour);
      this.#fonts.draw(clusters, PAGE.left + x, this.#y + top + leading * BASELINE, size);
    }
    this.#y += height;
    if (block.ruleBelow) this.#rule(0, PAGE.width, RULES[block.ruleBelow]);
  }

  #rule(x: number, width: number, colour: string): void {
    const from = PAGE.left + x;
    const line = this.#document.moveTo(from, this.#y).lineTo(from + width, this.#y);
    line.lineWidth(0.5).stroke(colour);
  }

  #turnPage(): void {
    this.#document.addPage();
    this.#y = PAGE.top;
  }
}
