// Types and functions shared by the cards of a training run.
import { classify } from "@/lib/analyses/classifier/classify";
import { columnTypeByName } from "@/lib/analyses/field-params";
import type { Run } from "@/lib/browser/storage/runs";
import type { ModelResult } from "@/lib/ml/classifier/experiment";
import { MODELS, type ModelName } from "@/lib/ml/classifier/model-names";
import { seriesColour } from "../view/colours";
import { labelOf } from "../view/format";

export interface ModelProps {
  run: Run;
  result: ModelResult;
}

/** With more classes than this, the confusion matrix needs the whole width of the page. */
export const SIDE_BY_SIDE = 10;

export const modelColour = (name: ModelName): string => seriesColour(MODELS.indexOf(name));

/** The display name of the class at index `k`. */
export const className = ({ params, outcome }: Run, k: number): string =>
  labelOf(columnTypeByName(params.target), outcome.classes[k]!);

export const explaining = (method: string): { name: string; method: string } => ({ name: classify.name, method });

export const score = (value: number | null): string => value?.toFixed(3) ?? "–";

/** The matching test tweets, most confident first. Unless `withCopies` is set, duplicate texts are listed once. */
export function testTweets(
  { run, result }: ModelProps,
  matches: (actual: number, predicted: number) => boolean,
  withCopies: boolean,
): { key: number; actual: number; predicted: number; confidence: number }[] {
  const { keys, classes } = run.outcome.test;
  const { predicted, confidence } = result;
  const rows = [...keys.keys()].filter((row) => keys[row]! >= 0 && matches(classes[row]!, predicted[row]!));
  rows.sort((a, b) => confidence[b]! - confidence[a]!);
  const isCopy = (row: number, at: number): boolean =>
    result.name !== "forest" &&
    confidence[rows[at - 1]!] === confidence[row] &&
    classes[rows[at - 1]!] === classes[row];
  return rows
    .filter((row, at) => withCopies || !isCopy(row, at))
    .map((row) => ({
      key: keys[row]!,
      actual: classes[row]!,
      predicted: predicted[row]!,
      confidence: confidence[row]!,
    }));
}
