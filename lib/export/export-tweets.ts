import type { Selection } from "../query/selection";
import { InputError } from "../tweet/input-error";
import { type ExportFormat, encoderOf } from "./encoders";
import { PSEUDONYM_CAUTION, pseudonymiser } from "./pseudonyms";
import { chosenKeys, fieldsOf, tweetRecords } from "./tweet-records";

export interface ExportOrder {
  format: ExportFormat;
  sample?: { size: number; seed: number };
  /** Pseudonymises the accounts. The same key gives the same pseudonyms. */
  key?: string;
}

export interface ExportTarget {
  read<T>(reader: (selection: Selection) => Promise<T>): Promise<T>;
  write(piece: string | Uint8Array): void | Promise<void>;
  onProgress(done: number): void;
}

const PAGE = 10_000;

/** Writes the selected tweets, in the order of their files, a page at a time. */
export async function exportTweets(
  { format, sample, key }: ExportOrder,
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
  const encoder = await encoderOf(format, fieldsOf(facts));
  const hide = key === undefined ? undefined : pseudonymiser(key);
  let idless = 0;
  for (let start = 0; start < keys.length; start += PAGE) {
    onProgress(start / keys.length);
    const tweets = await read(({ engine }) => tweetRecords(engine, keys.subarray(start, start + PAGE)));
    if (format === "txt") idless += tweets.filter(({ id }) => id === null).length;
    await write(encoder.add(hide ? tweets.map(hide) : tweets));
  }
  await write(encoder.finish());
  const notes = [
    ...(sample && sample.size > keys.length ? ["The sample is larger than the selection, so it has all of it."] : []),
    ...(idless > 0 ? [`${idless.toLocaleString("en")} of the tweets have no id, and are left out.`] : []),
    ...(hide ? [PSEUDONYM_CAUTION] : []),
  ];
  return { tweets: keys.length - idless, notes };
}
