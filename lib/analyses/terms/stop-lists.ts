import { inferredValuesOf } from "../../dataset/inferences";
import { sql } from "../../dataset/sql";
import type { Engine } from "../../engine/engine";

export interface StopLists {
  /** Each list is the stop words of one or more languages. Null stands for an unstated language. */
  stopLists: (string | null)[][];
  /** Each tweet's place in `stopLists`. */
  lists: Int32Array;
}

/** The stop words that the word index leaves out of each of some tweets. A `languageKeys` of -1 stands for none. */
export async function stopListsOf(engine: Engine, keys: Int32Array, languageKeys: Int32Array): Promise<StopLists> {
  const stated = await engine.query<{ language_key: number; language: string }>(
    sql`SELECT language_key, language FROM languages`,
  );
  const stopLists: StopLists["stopLists"] = [[null]];
  for (const { language_key, language } of stated) stopLists[language_key + 1] = [language];
  const lists = languageKeys.map((key) => key + 1);
  const detection = engine.facts.inferences.find(({ removesStopWords }) => removesStopWords);
  if (!detection) return { stopLists, lists };

  const { tweets, labels } = await engine.columns(
    sql`SELECT tweet_key, coalesce(label_key, -1) FROM ${inferredValuesOf(detection.task)}`,
    { tweets: "integer", labels: "integer" },
  );
  const sizes = detection.labels.map(() => 0);
  for (const label of labels) if (label >= 0) sizes[label]!++;
  // Tweets in doubt are mostly short ones in the commonest language.
  const commonest = sizes.indexOf(Math.max(...sizes));
  const detected = new Int32Array(engine.facts.tweets);
  tweets.forEach((tweet, row) => (detected[tweet] = stopLists.length + (labels[row]! < 0 ? commonest : labels[row]!)));
  return {
    stopLists: [...stopLists, ...detection.labels.map((language) => [null, language])],
    lists: lists.map((list, row) => detected[keys[row]!] || list),
  };
}
