import { type TextColumn, integers, textAt } from "../../dataset/buffers/columns";
import { Dictionary } from "../../dataset/buffers/dictionary";
import { IdTable } from "../../dataset/buffers/id-table";
import type { Lists } from "../sparse";
import { TermReader } from "./terms";

/** Tweets as lists of terms. Each distinct text is tokenised once. */
export interface Corpus {
  reader: TermReader;
  texts: Lists;
  /** For each tweet, the index of its text, and of its group of near-duplicates (texts with the same wording). */
  textOf: Int32Array;
  groupOf: Int32Array;
  groups: number;
}

export function readCorpus(tweets: TextColumn, hidden: readonly string[], onProgress: (done: number) => void): Corpus {
  const count = tweets.offsets.length - 1;
  const reader = new TermReader(new Set(hidden));
  const distinct = new Dictionary();
  const wordings = new IdTable();
  const offsets = integers();
  const groupOfText = integers();
  const textOf = new Int32Array(count);
  const groupOf = new Int32Array(count);
  const read = (text: string): void => {
    offsets.push(reader.found.length);
    reader.read(text);
    if (wordings.get(reader.wording, 0) < 0) wordings.set(reader.wording, 0, wordings.size);
    groupOfText.push(wordings.get(reader.wording, 0));
  };
  // The dictionary returns -1 for the empty text, so all indices are shifted by one and the empty text is 0.
  read("");
  for (let tweet = 0; tweet < count; tweet++) {
    const text = (textOf[tweet] = distinct.intern(tweets, tweet) + 1);
    if (text === groupOfText.length) read(textAt(tweets, tweet));
    groupOf[tweet] = groupOfText.get(text);
    if (tweet % 20_000 === 0) onProgress(tweet / count);
  }
  offsets.push(reader.found.length);
  return {
    reader,
    texts: { offsets: offsets.view(), items: reader.found.view() },
    textOf,
    groupOf,
    groups: wordings.size,
  };
}
