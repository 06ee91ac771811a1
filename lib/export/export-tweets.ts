import type { Selection } from "../query/selection";
import { InputError } from "../tweet/input-error";
import { chooseColumns } from "./choose-columns";
import { type ExportFormat, createEncoder } from "./encoders";
import { listColumns, listOptionalFields, resolveIncluded } from "./export-columns";
import { PSEUDONYM_CAUTION, pseudonymiser } from "./pseudonyms";
import { chosenKeys, readRecords } from "./tweet-records";

export interface ExportOrder {
  format: ExportFormat;
  sample?: { size: number; seed: number };
  /** Pseudonymises the accounts. The same key gives the same pseudonyms. */
  key?: string;
  /** With `key`: the own columns and identifying fields to export all the same. */
  include?: string[];
  /** Only these columns, in this order, by their fields' names or their headers. By default all. */
  columns?: string[];
}

export interface ExportTarget {
  read<T>(reader: (selection: Selection) => Promise<T>): Promise<T>;
  write(piece: string | Uint8Array): void | Promise<void>;
  onProgress(done: number): void;
}

const PAGE = 10_000;
/** Each value of an own column is a row of a query's result, so pages with many such columns are shorter. */
const MAX_OWN_VALUES = 100_000;

/** Writes the selected tweets, in the order of their files, a page at a time. */
export async function exportTweets(
  { format, sample, key, include = [], columns: chosen = [] }: ExportOrder,
  { read, write, onProgress }: ExportTarget,
): Promise<{ tweets: number; notes: string[] }> {
  const { keys, facts } = await read(async (selection) => ({
    keys: await chosenKeys(selection, sample),
    facts: selection.engine.facts,
  }));
  if (format === "txt" && key !== undefined)
    throw new InputError("A list of ids cannot be pseudonymised: each id leads to its tweet. Choose another format.");
  if (format === "txt" && !facts.fields.includes("id"))
    throw new InputError("This dataset has no tweet ids to list. Choose another format.");
  if (key === undefined && include.length > 0)
    throw new InputError("Fields are included by name only in a pseudonymised export. Any other has them all.");
  if (format === "txt" && chosen.length > 0)
    throw new InputError("A list of ids has no columns to choose. Choose another format.");
  const included = resolveIncluded(facts, include);
  const allowed = key === undefined ? undefined : included;
  const all = listColumns(facts, allowed);
  const columns = chosen.length > 0 ? chooseColumns(facts, all, chosen, allowed) : all;
  const own = format === "txt" ? [] : columns.own;
  const encoder = await createEncoder(format, columns);
  const hide = key === undefined ? undefined : pseudonymiser(key, included);
  const leftOut = hide && !columns.chosen ? listOptionalFields(facts).filter(({ name }) => !included.has(name)) : [];
  const pageSize = Math.min(PAGE, Math.ceil(MAX_OWN_VALUES / own.length));
  let idless = 0;
  for (let start = 0; start < keys.length; start += pageSize) {
    onProgress(start / keys.length);
    const page = keys.subarray(start, start + pageSize);
    const tweets = await read(({ engine }) => readRecords(engine, page, own, columns.inferences));
    if (format === "txt") idless += tweets.filter(({ values }) => values.id === null).length;
    await write(encoder.add(hide ? tweets.map(hide) : tweets));
  }
  await write(encoder.finish());
  const notes = [
    ...(sample && sample.size > keys.length ? ["The sample is larger than the selection, so it has all of it."] : []),
    ...(idless > 0 ? [`${idless.toLocaleString("en")} of the tweets have no id, and are left out.`] : []),
    ...(leftOut.length > 0
      ? [`Left out, as they may identify people: ${leftOut.map(({ name }) => name).join(", ")}.`]
      : []),
    ...(hide ? [PSEUDONYM_CAUTION] : []),
  ];
  return { tweets: keys.length - idless, notes };
}
