// The sentences about a training run.
import type { ModelResult } from "@/lib/ml/classifier/experiment";
import { MODEL_NAMES, type ModelName } from "@/lib/ml/classifier/model-names";
import {
  MIN_BASE_TWEETS,
  MIN_LEADER_TWEETS,
  describeHighest,
  describeShare,
  listNames,
} from "../findings/finding-rules";
import { allLargest, isolated, sumOf } from "../findings/findings";
import { plural } from "../view/format";

/** Scores are compared as they are printed. */
const rounded = (score: number): number => Number(score.toFixed(2));
const quoted = (name: string): string => `“${isolated(name)}”`;

interface Scores {
  results: readonly Pick<ModelResult, "name" | "f1" | "f1_low">[];
  baseline: { f1: number };
  test: { keys: { length: number } };
}

export function describeScores({ results, baseline, test }: Scores): string {
  if (test.keys.length < MIN_BASE_TWEETS)
    return `With only ${plural(test.keys.length, "test tweet")}, these scores are mostly chance.`;
  const leaders = allLargest(results, ({ f1 }) => rounded(f1));
  const best = leaders[0]!;
  const score = `${best.f1.toFixed(2)}, against ${baseline.f1.toFixed(2)} for always guessing the largest class`;
  if (leaders.every(({ f1_low }) => f1_low <= baseline.f1))
    return `No model is clearly better than guessing: the best F1 is ${score}.`;
  const names = listNames(leaders.map(({ name }) => MODEL_NAMES[name]));
  if (leaders.length > 1) return `${names} are tied, with an F1 of ${score}.`;
  const isClose = results.some((other) => other !== best && other.f1 >= best.f1_low);
  const verdict = results.length === 1 ? "reaches" : isClose ? "leads narrowly, with" : "does best, with";
  return `${names} ${verdict} an F1 of ${score}.`;
}

/** Compares the areas under the models' curves for one class, which has `support` test tweets. */
export function describeAreas(
  areas: readonly { name: ModelName; area: number }[],
  measure: string,
  className: string,
  support: number,
): string {
  const sentence = describeHighest(areas, {
    name: ({ name }) => MODEL_NAMES[name],
    value: ({ area }) => area,
    tweets: () => support,
    amount: ({ area }) => `${measure} of ${area.toFixed(2)}`,
  });
  return sentence && `For ${quoted(className)}, ${sentence}`;
}

export function describeClassScores(classes: readonly { name: string; f1: number; support: number }[]): string {
  const tested = classes.filter(({ support }) => support >= MIN_BASE_TWEETS);
  const easiest = allLargest(tested, ({ f1 }) => rounded(f1));
  const hardest = allLargest(tested, ({ f1 }) => -rounded(f1));
  if (easiest.length === tested.length) return "";
  const end = (rows: typeof classes): string =>
    `${rows[0]!.f1.toFixed(2)} for ${listNames(rows.map(({ name }) => quoted(name)))}`;
  const scope = tested.length < classes.length ? `Among classes with ${MIN_BASE_TWEETS} or more test tweets, ` : "";
  return `${scope}F1 runs from ${end(hardest)} to ${end(easiest)}.`;
}

/** `confusion` has a row for each true class, and a column for each predicted one. */
export function describeConfusion(confusion: readonly (readonly number[])[], names: readonly string[]): string {
  const mistakes = confusion.flatMap((row, actual) =>
    row.flatMap((tweets, predicted) => (actual !== predicted && tweets > 0 ? [{ actual, predicted, tweets }] : [])),
  );
  if (mistakes.length === 0) return "The model made no mistakes on the test tweets.";
  const commonest = allLargest(mistakes, ({ tweets }) => tweets);
  const { actual, tweets } = commonest[0]!;
  if (tweets < MIN_LEADER_TWEETS) return "";
  const pairs = listNames(commonest.map((one) => `${quoted(names[one.actual]!)} for ${quoted(names[one.predicted]!)}`));
  if (commonest.length > 1)
    return `The most common mistakes, with ${plural(tweets, "tweet")} each, are taking ${pairs}.`;
  const share = describeShare(
    tweets,
    sumOf(confusion[actual]!, (count) => count),
    "test tweet",
  );
  return `The most common mistake is taking ${pairs}, in ${share} of that class.`;
}
