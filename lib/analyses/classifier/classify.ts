import { z } from "zod";
import { sql } from "../../dataset/sql";
import type { Experiment, Outcome } from "../../ml/classifier/experiment";
import { MODELS } from "../../ml/classifier/model-names";
import { flagParam, leftOut, seedParam } from "../analysis";
import { listParam } from "../../query/list-param";
import { defineComputation } from "../computation";
import { MAX_LEARNED, drawn, sampleNote } from "../../query/reading/sample";
import type { Selection } from "../../query/selection";
import { textsAt } from "../../query/reading/texts";
import { tasksAmong } from "../field-params";
import { fieldTarget, hashtagTarget } from "./targets";

const COLUMNS = {
  model: "text",
  accuracy: "ratio",
  precision: "ratio",
  recall: "ratio",
  f1: "ratio",
  f1_low: "ratio",
  f1_high: "ratio",
  macro_f1: "ratio",
  auc: "ratio",
  baseline_accuracy: "ratio",
  train: "count",
  test: "count",
  seconds: "decimal",
} as const;

export type ClassifyRow = Record<Exclude<keyof typeof COLUMNS, "model" | "auc">, number> & {
  model: string;
  auc: number | null;
};

export function classifyRows({ results, baseline, train, test }: Outcome): ClassifyRow[] {
  return results.map(({ name, accuracy, precision, recall, f1, f1_low, f1_high, macro_f1, auc, seconds }) => ({
    ...{ model: name, accuracy, precision, recall, f1, f1_low, f1_high, macro_f1, auc },
    ...{ baseline_accuracy: baseline.accuracy, train, test: test.keys.length, seconds },
  }));
}

const params = z.object({
  target: z.string().default("category").describe("What gives a tweet its class: a category field, or hashtag"),
  classes: listParam("Values or hashtags to tell apart; by default all values, or the top hashtags"),
  top: z.number().int().min(2).max(50).default(20).describe("With --target hashtag, how many top hashtags to use"),
  model: z.array(z.enum(MODELS)).min(1).default(MODELS).describe("Models to train; by default all"),
  testShare: z.number().min(0.01).max(0.9).default(0.2).describe("Share of each class to hold out for testing"),
  seed: seedParam,
  features: z.number().int().min(1).max(1_000_000).default(50_000).describe("How many of the most common terms to use"),
  allowLeaks: flagParam(
    "Allow data leakage, to see how it inflates the scores: split duplicate texts, fit IDF on all, and keep the hashtags",
  ),
});

async function gather(
  selection: Selection,
  { target: kind, classes: wanted, top, model, ...settings }: z.output<typeof params>,
): Promise<Experiment> {
  const { engine } = selection;
  const target = await (kind === "hashtag"
    ? hashtagTarget(selection, wanted, top)
    : fieldTarget(selection, kind, wanted));
  const { n: classed } = (await engine.query<{ n: number }>(sql`SELECT count(*) AS n FROM (${target.tweets}) q`))[0]!;
  const taken = drawn(sql`tweet_key`, classed, MAX_LEARNED, settings.seed);
  const { tweet_key: keys, k } = await engine.columns(
    sql`SELECT tweet_key, k FROM (${target.tweets}) q WHERE ${taken} ORDER BY tweet_key`,
    {
      tweet_key: "integer",
      k: "integer",
    },
  );
  const places = new Map(target.classes.map((one, place) => [one.k, place]));
  return {
    ...settings,
    keys,
    texts: await textsAt(engine, keys),
    classes: k.map((key) => places.get(key)!),
    names: target.classes.map(({ name }) => name),
    chosen: wanted.length > 0,
    hidden: target.hidden,
    models: [...new Set(model)],
    notes: [
      ...target.notes,
      ...leftOut(selection.count - classed, "with none of the classes"),
      ...sampleNote(keys.length, classed),
      ...(settings.allowLeaks ? ["Leaks are allowed, so these scores overstate how the models do on new texts."] : []),
    ],
  };
}

export const classify = defineComputation({
  name: "classify",
  title: "Classifier",
  method:
    "Trains models to predict the class of a tweet from its text, and tests them on tweets that were held out. Duplicate " +
    "texts stay on one side of the split, the features and their IDF come from the training side, and hashtags that " +
    "give the classes are taken out of the texts. Precision, recall, F1 and AUC (each class against the rest, by its " +
    "probability) are means weighted by the size of the class; F1 has a 95% bootstrap interval. The baseline always " +
    "guesses the largest class.",
  params,
  needs: [],
  tasks: ({ target }) => tasksAmong([target]),
  columns: COLUMNS,

  compute: async ({ read, run }, given) => run("classify", await read((selection) => gather(selection, given))),
  present: (outcome) => ({ rows: classifyRows(outcome), notes: outcome.notes }),
});
