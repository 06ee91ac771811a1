import { InputError } from "../../tweet/input-error";
import { type Source, headOf } from "../containers/bytes";
import { detectEncoding } from "../containers/detect-encoding";
import { asUtf8, decodeText } from "../containers/encoding";
import { nonEmptyCells } from "../rows/cells";
import { EXACT_NAME, nameScore } from "../mapping/field-names";
import { suggestColumns } from "../mapping/suggestions";
import { archivePart, readAccount } from "../formats/x-archive";
import { LIMITS } from "../limits";
import type { Sniffed } from "./choose-reading";
import { SIDECAR_FORMATS, type Sidecar, columnsById, searchesIn, sidecarOf, unnamedLabels } from "./sidecar-kinds";
import { resolveDateOrder } from "./date-order";
import { type Choices, type FilePlan, blankPlan } from "./plan";
import { planContext } from "./plan-context";
import { planJson } from "./plan-json";
import { withOwnColumns } from "./plan-own-columns";
import { planTable } from "./plan-table";
import { jsonFraming } from "./sniff-json";

export { findColumn } from "./choose-reading";

const HEAD = 1 << 20;
const PREVIEW_ROWS = 6;

/** The start of a file as text, up to its last whole line. */
async function readHead(source: Source, encoding: string): Promise<string> {
  const bytes = await headOf(asUtf8(source.open(), encoding), HEAD);
  const head = decodeText(bytes);
  // eslint-disable-next-line no-control-regex -- control characters are what tells binary data from text
  if ((head.slice(0, 2000).match(/[\0-\x08\x0e-\x19]/g)?.length ?? 0) > Math.min(head.length, 2000) / 50) {
    throw new InputError("It is not text, a workbook, Parquet, SQLite or an archive of these.");
  }
  if (/^\s*<(?:!doctype|html|\?xml|svg)/i.test(head))
    throw new InputError("It is a web page or XML, not a file of tweets.");
  const lastLine = Math.max(head.lastIndexOf("\n"), head.lastIndexOf("\r"));
  return bytes.length < HEAD || lastLine < 0 ? head : head.slice(0, lastLine + 1);
}

function listed(columns: readonly string[]): string {
  const shown = columns.slice(0, 12).map((name) => (name.length > 30 ? `${name.slice(0, 30)}…` : name));
  return shown.join(", ") + (columns.length > shown.length ? ` and ${columns.length - shown.length} more` : "");
}

/** A coder's remarks, which are sentences but not the text of the tweets. */
const REMARKS = /note|comment|memo|remark|rationale|reason|explanation|justification|summary|translation/i;

/** What to do with a table that has no column named as the text: join it to tweets, guess, ask, or leave it out. */
function planWithoutText(plan: FilePlan, sniffed: Sniffed, choices: Choices): FilePlan {
  const { layout, sample, guess } = sniffed;
  if (sample.columns.length >= LIMITS.columns && layout.kind === "json") {
    throw new InputError(`It has more than ${LIMITS.columns} columns.`);
  }
  const planSidecar = ({ kind, key, value, zone }: Sidecar): FilePlan => ({
    ...plan,
    holds: kind,
    format: SIDECAR_FORMATS[kind],
    sidecarColumns: value === undefined ? { key } : { key, value, ...(zone && { zone }) },
    layout: withOwnColumns(sniffed, choices, value === undefined ? [key] : [key, value]),
  });
  const searches = searchesIn(sample.columns);
  if (searches) return planSidecar(searches);
  const { mapping } = layout.reading;
  const text = mapping.text?.[0] ?? "";
  const sentences = nonEmptyCells(sample, sample.columns.indexOf(text)).some((cell) => cell.split(" ").length > 4);
  const byId = columnsById(sample, mapping);
  const named = sidecarOf(sample.columns, mapping) ?? (sentences ? null : unnamedLabels(sample));
  // Times cannot be added to a saved dataset, but other columns beside them can.
  const sidecar = choices.added && named?.kind === "times" && sample.columns.length > 2 ? byId : named;
  // Labels beside a column of sentences are tweets whose text column has an unknown name.
  if (sidecar && (!sentences || sidecar.value === text)) return planSidecar(sidecar);
  const onlyIds = sample.columns.length === 1 && layout.kind === "table" && layout.shape.columns[0]?.kind === "number";
  if (onlyIds) throw new InputError("It lists ids but no text. Fetch the tweets of those ids first.");

  const joinable = byId && (!sentences || REMARKS.test(text) || choices.added || choices.fields?.text === null);
  const ifJoined = joinable ? planSidecar(sidecar ?? byId) : undefined;
  const message = `No column is named as the text of the tweets. Its columns are ${listed(sample.columns)}.`;
  if (guess.certainty === "likely") {
    const notes = [...plan.notes, `No column is named as the text. It was found by its values, in "${text}".`];
    return { ...plan, ifJoined, notes, textGuessed: true };
  }
  return text
    ? { ...plan, ifJoined, question: { about: "text", message } }
    : { ...plan, ifJoined, holds: "nothing", error: message };
}

/** Works out, from a sample of a file, what it holds and how to read it. */
export async function planFile(source: Source, choices: Choices): Promise<FilePlan> {
  const plan = { ...blankPlan(source.name), source };
  const start = await headOf(source.open(), HEAD);
  const encoding = source.made ? "utf-8" : (choices.encoding ?? (await detectEncoding(start)));
  const part = archivePart(decodeText(await headOf(asUtf8(source.open(), encoding), 80)).trimStart());
  if (part === "private") throw new InputError("It is a part of an X archive that holds no tweets, and was not read.");
  const head = await readHead(source, encoding);
  if (part === "account") return { ...plan, holds: "account", format: "X archive (account)", owner: readAccount(head) };
  const context = await planContext(source, encoding, head);
  if (context) return context;

  const aligned = source.made === "Excel workbook";
  const common = { encoding, newline: aligned || head.split("\r").length > head.split("\n").length * 3 ? 13 : 10 };
  const framing = part ? "document" : jsonFraming(head);
  const sniffed = framing
    ? await planJson(source, { ...common, lines: framing === "lines", archive: part !== null }, choices)
    : await planTable(source, head, aligned, common, choices);
  const { layout, sample, notes } = sniffed;
  notes.push(...(source.notes ?? []));
  const format = !source.made ? sniffed.format : sniffed.generic ? source.made : `${sniffed.format} (${source.made})`;
  const { mapping } = layout.reading;
  if (encoding !== "utf-8" && encoding !== "windows-1252") {
    const guessed = !choices.encoding && !encoding.startsWith("utf-");
    notes.push(
      `Read as ${encoding}${guessed ? ", which is a guess: if the text looks wrong, name the encoding" : ""}.`,
    );
  }
  const preview = {
    columns: sample.columns,
    rows: sample.rows.slice(0, PREVIEW_ROWS).map((row) => row.map((cell) => cell.slice(0, 300))),
  };
  const known = layout.kind === "json" && layout.search.known;
  const readable: FilePlan = {
    ...plan,
    holds: "tweets",
    format,
    notes,
    layout,
    mapping,
    preview,
    assumed: sniffed.assumed,
    standardColumns: sniffed.standardColumns ?? [],
    mappable: known ? "optional" : "all",
  };
  if (known) return { ...readable, layout: withOwnColumns(sniffed, choices) };
  const { guess } = sniffed;
  const hasText = mapping.text && guess.certainty === "named" && !searchesIn(sample.columns);
  const decided = hasText ? readable : planWithoutText(readable, sniffed, choices);
  if (decided.holds !== "tweets" || decided.question) return decided;
  const doubt = await resolveDateOrder(source, sniffed);
  // A file whose text is known is not held up for a time column that is only a guess. The receipt offers that column.
  if (doubt && !decided.textGuessed && !choices.fields?.time && nameScore("time", mapping.time![0]!) < EXACT_NAME)
    return planFile(source, { ...choices, fields: { ...choices.fields, time: null } });
  const question = doubt ? ({ about: "date-order", message: doubt } as const) : null;
  const { dateOrder } = layout.reading;
  return {
    ...decided,
    layout: withOwnColumns(sniffed, choices),
    dateOrder,
    question,
    suggestions: suggestColumns(guess),
  };
}
