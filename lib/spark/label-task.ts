import type { Writer } from "../dataset/database";
import type { Batch } from "../dataset/tables";
import { labelSources } from "../labelling/label-sources";
import { LabelRows } from "../labelling/label-writer";
import type { ShippedChoice } from "../labelling/model-choice";
import { loadShipped } from "../labelling/models/shipped";
import { packLabels } from "../labelling/packed-labels";
import { type Scorers, type TweetText, scoreTexts } from "../labelling/score-tweets";
import type { TaskPipes } from "./task-pipes";

export const SETTINGS_FILE = "settings.json";

export interface LabelSettings {
  choice: ShippedChoice;
  /** The dataset's language codes, by key. */
  languages: string[];
}

/** The `task_key` of a control row, whose `tweet_key` is the number of tweets processed. */
export const COUNT_ROW = -1;
const TWEETS_PER_BATCH = 30_000;

/** Reads tweets as JSON lines, and writes their rows of `tweet_labels`, with -1 for NULL. */
export async function labelTask({ lines, file, write }: TaskPipes): Promise<void> {
  const { choice, languages }: LabelSettings = JSON.parse(new TextDecoder().decode(await file(SETTINGS_FILE)));
  const labeller = await loadShipped(choice, file);
  const scorers: Scorers = { ...labeller, batch: 4096, threads: [(texts) => packLabels(labeller, texts)] };

  async function label(tweets: TweetText[]): Promise<void> {
    const between = async (start: number, end: number): Promise<TweetText[]> =>
      tweets.slice(start, end).map((tweet, at) => ({ ...tweet, tweet_key: start + at }));
    const scored = await scoreTexts({ count: tweets.length, languages, between }, scorers);
    const append: Writer["append"] = (_, batch) => {
      const { task_key, tweet_key, label_key, ordinal, score } = batch as unknown as Batch<"tweet_labels">;
      const lineOf = (index: number, row: number): string =>
        `${task_key[row]}\t${tweets[index]!.tweet_key}\t${label_key[row]}\t${ordinal[row]}\t${score[row]}\n`;
      return write(Array.from(tweet_key, lineOf).join(""));
    };
    for (const [task, { fill }] of labelSources(scorers, scored).entries()) {
      const rows = new LabelRows({ append }, task);
      await fill(rows);
      await rows.flush();
    }
    await write(`${COUNT_ROW}\t${tweets.length}\t0\t0\t0\n`);
  }

  const pending: TweetText[] = [];
  for await (const line of lines())
    if (pending.push(JSON.parse(line)) === TWEETS_PER_BATCH) await label(pending.splice(0));
  await label(pending);
}
