import type { Reader } from "../dataset/database";
import { findStopWordsOfTweets } from "./inference/stop-word-totals";
import type { Journal } from "./journal";
import { labelSources } from "./label-sources";
import type { LabelSource } from "./label-writer";
import { labelIn } from "./packed-labels";
import { type Scorers, type ScoringProgress, inferredBy, scoreTweets } from "./score-tweets";

/** Runs a model over a dataset, and returns each task's labels for writing. */
export async function labelDataset(
  dataset: Reader,
  scorers: Scorers,
  journal?: Journal,
  onProgress?: (progress: ScoringProgress) => void,
): Promise<LabelSource[]> {
  const scored = await scoreTweets(dataset, scorers, journal, onProgress);
  const sources = labelSources(scorers, scored);
  if (inferredBy(scorers) !== "detected_language") return sources;
  const { batch } = scorers;
  const languageOf = (tweet: number): number | undefined => {
    const text = scored.textOf[tweet]!;
    return text < 0 ? undefined : labelIn(scored.batches[Math.floor(text / batch)]![text % batch]!);
  };
  const stopWords = await findStopWordsOfTweets(dataset, scorers.tasks[0]!.labels, scored.textOf.length, languageOf);
  return [{ ...sources[0]!, stopWords }];
}
