// Streams a workbook's sheets as CSV. Workbook libraries hold a whole sheet in memory, and pass its ids through floats.
import { Parser } from "htmlparser2";
import { InputError } from "../../../tweet/input-error";
import { DAY } from "../../../tweet/zone";
import { LIMITS, megabytes } from "../../limits";
import type { ByteStream, Source } from "../bytes";

const LAST_ROW = 1 << 20;

type Attributes = Record<string, string>;
interface Handlers {
  open?(tag: string, attributes: Attributes): void;
  text?(text: string): void;
  close?(tag: string): void;
}

/** Feeds XML to the handlers, and yields after each chunk. Tags come without their namespace prefix. */
async function* feedXml(stream: ByteStream, { open, text, close }: Handlers): AsyncGenerator<void> {
  const local = (tag: string): string => tag.slice(tag.indexOf(":") + 1);
  let depth = 0;
  const parser = new Parser(
    {
      onopentag(tag, attributes) {
        if (++depth > LIMITS.nesting) throw new InputError(`Its XML is nested more than ${LIMITS.nesting} deep.`);
        open?.(local(tag), attributes);
      },
      ontext: text,
      onclosetag(tag) {
        depth--;
        close?.(local(tag));
      },
    },
    { xmlMode: true },
  );
  const decoder = new TextDecoder();
  for await (const chunk of stream) yield parser.write(decoder.decode(chunk, { stream: true }));
}

async function readXml(part: Source | undefined, handlers: Handlers): Promise<void> {
  if (part) for await (const step of feedXml(part.open(), handlers)) void step;
}

/** Collects the text of `<t>` and `<v>` elements, without the phonetic hints of Japanese workbooks. */
class CellText {
  private value = "";
  private inside = false;
  private phonetic = false;

  mark(tag: string, opening: boolean): void {
    if (tag === "rPh") this.phonetic = opening;
    else if (tag === "t" || tag === "v") this.inside = opening && !this.phonetic;
  }

  readonly add = (text: string): void => {
    if (this.inside) this.value += text;
    if (this.value.length > LIMITS.cell) throw new InputError(`A cell is larger than ${megabytes(LIMITS.cell)}.`);
  };

  take(): string {
    const { value } = this;
    this.value = "";
    return value.replace(/_x([\dA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
  }
}

async function readSharedStrings(part: Source | undefined): Promise<string[]> {
  const strings: string[] = [];
  const cell = new CellText();
  let size = 0;
  await readXml(part, {
    open: (tag) => cell.mark(tag, true),
    text: cell.add,
    close(tag) {
      cell.mark(tag, false);
      if (tag !== "si") return;
      strings.push(cell.take());
      size += strings.at(-1)!.length + 16;
      if (size > LIMITS.held) throw new InputError(`Its texts exceed ${megabytes(LIMITS.held)}. Save it as CSV.`);
    },
  });
  return strings;
}

/** For each cell style, whether it shows a number as a date or a time. */
async function readDateStyles(part: Source | undefined): Promise<boolean[]> {
  const dateFormats = new Set(["14", "15", "16", "17", "18", "19", "20", "21", "22", "45", "46", "47"]);
  const styles: boolean[] = [];
  let inCellStyles = false;
  await readXml(part, {
    open(tag, { numFmtId = "", formatCode = "" }) {
      if (tag === "numFmt" && /[dyh]/i.test(formatCode.replace(/"[^"]*"|\[[^\]]*\]|\\./g, "")))
        dateFormats.add(numFmtId);
      else if (tag === "cellXfs") inCellStyles = true;
      else if (tag === "xf" && inCellStyles) styles.push(dateFormats.has(numFmtId));
    },
    close: (tag) => void (inCellStyles &&= tag !== "cellXfs"),
  });
  return styles;
}

function columnOf(reference: string): number {
  let column = 0;
  for (let i = 0; reference.charCodeAt(i) >= 65; i++) column = column * 26 + reference.charCodeAt(i) - 64;
  return column - 1;
}

function dateText(days: number, epoch: number): string {
  const text = new Date(epoch + Math.round((days * DAY) / 1000) * 1000).toISOString();
  return days < 1 ? text.slice(11, 19) : text.slice(0, 19).replace("T", " ");
}

async function* sheetAsCsv(sheet: ByteStream, parts: Map<string, Source>, epoch: number): AsyncGenerator<Uint8Array> {
  const strings = await readSharedStrings(parts.get("xl/sharedStrings.xml"));
  const dateStyles = await readDateStyles(parts.get("xl/styles.xml"));
  const cell = new CellText();
  let attributes: Attributes = {};
  let cells: string[] = [];
  let width = 0;
  let row = 0;
  let csv = "";

  const finishCell = (): void => {
    const { r, t = "n", s = "0" } = attributes;
    let text = cell.take();
    if (t === "s") text = strings[Number(text)] ?? "";
    else if (t === "b") text = text === "1" ? "TRUE" : "FALSE";
    else if (t === "n" && text && dateStyles[Number(s)] && Math.abs(Number(text)) < 1e6)
      text = dateText(Number(text), epoch);
    const column = r ? columnOf(r) : cells.length;
    if (text === "" && r) return;
    if (column >= LIMITS.columns) throw new InputError(`It has more than ${LIMITS.columns} columns.`);
    cells[column] = `"${text.replaceAll('"', '""')}"`;
  };
  const handlers: Handlers = {
    open(tag, given) {
      if (tag === "c") attributes = given;
      else if (tag === "row") for (row++; row < Math.min(Number(given.r), LAST_ROW); row++) csv += "\r";
      else cell.mark(tag, true);
    },
    text: cell.add,
    close(tag) {
      if (tag === "c") finishCell();
      else if (tag !== "row") cell.mark(tag, false);
      else {
        // A sheet stores no empty cells, and may misstate its size, so rows are padded to the widest so far.
        if (cells.length > 0) cells.length = width = Math.max(width, cells.length);
        // Rows end with a carriage return and lines inside cells with a line feed, so line numbers equal row numbers.
        csv += `${cells.join(",")}\r`;
        cells = [];
      }
    },
  };
  for await (const step of feedXml(sheet, handlers)) {
    void step;
    yield new TextEncoder().encode(csv);
    csv = "";
  }
}

/** The sheets of the workbook whose zip holds these entries. */
export async function sheetsOf(name: string, entries: readonly Source[], chosen: boolean): Promise<Source[]> {
  const parts = new Map(entries.map((entry) => [entry.name, entry]));
  const paths = new Map<string, string>();
  await readXml(parts.get("xl/_rels/workbook.xml.rels"), {
    open: (_, { Id = "", Target = "" }) =>
      void paths.set(Id, Target.startsWith("/") ? Target.slice(1) : `xl/${Target}`),
  });
  const sheets: { title: string; part: Source }[] = [];
  let epoch = Date.UTC(1899, 11, 30);
  await readXml(parts.get("xl/workbook.xml"), {
    open(tag, attributes) {
      if (tag === "workbookPr" && /^(1|true)$/.test(attributes.date1904 ?? "")) epoch = Date.UTC(1904, 0, 1);
      const id = Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1];
      const part = tag === "sheet" && parts.get(paths.get(id ?? "") ?? "");
      if (part) sheets.push({ title: attributes.name ?? "", part });
    },
  });
  if (sheets.length === 0) throw new InputError("The workbook has no sheets.");
  return sheets.map(({ title, part }) => ({
    name: sheets.length === 1 ? name : `${name}/${title}`,
    size: part.size,
    chosen: chosen && sheets.length === 1,
    made: "Excel workbook",
    open: (onRead) => sheetAsCsv(part.open(onRead), parts, epoch),
  }));
}
