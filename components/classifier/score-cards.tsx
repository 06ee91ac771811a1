import type { ReactNode } from "react";
import { columnTypeByName } from "@/lib/analyses/field-params";
import { classify, classifyRows } from "@/lib/analyses/classifier/classify";
import type { Run } from "@/lib/browser/storage/runs";
import type { ModelResult } from "@/lib/ml/classifier/experiment";
import { MODEL_NAMES } from "@/lib/ml/classifier/model-names";
import { NO_FILTER } from "@/lib/query/filter/filter";
import { ResultCard } from "../card/result-card";
import { FigureBar, type FigureCell, FigureTable, figure } from "../charts/figure-table";
import { NO_COLOUR } from "../view/colours";
import { MIN_BASE_TWEETS } from "../findings/finding-rules";
import { largest } from "../findings/findings";
import { formatCount, labelOf, plural } from "../view/format";
import { describeClassScores, describeScores } from "./run-findings";
import { type ModelProps, SIDE_BY_SIDE, className, explaining, modelColour, score } from "./run-view";

export const bestOf = ({ outcome }: Run): ModelResult => largest(outcome.results, ({ f1 }) => f1)!;

const PRECISION_AND_RECALL =
  "Precision is the share of the tweets put in a class that belong there, and recall the share of its tweets that " +
  "are found. F1 combines the two, from 0 to 1 (no mistakes).";
const OTHER_SCORES =
  "Large classes count more, except in macro F1. The interval is how far F1 could move with other test tweets. " +
  "Accuracy is the share of correct answers. AUC is how well the probabilities sort the tweets: 0.5 is guessing.";

export function ScoresCard({ run }: { run: Run }): ReactNode {
  const { results, baseline, train, test, terms, notes } = run.outcome;
  const guess = labelOf(columnTypeByName(run.params.target), baseline.guess);
  const sizes = `Trained on ${plural(train, "tweet")} with ${plural(terms.length, "feature")}, and tested on ${formatCount(test.keys.length)} others. Seed ${run.params.seed}.`;
  const cells = (one: typeof baseline | ModelResult, colour: string): FigureCell[] => [
    figure(one.f1, () => (
      <FigureBar value={one.f1} colour={colour} interval={"f1_low" in one ? [one.f1_low, one.f1_high] : undefined}>
        <b className="font-semibold">{score(one.f1)}</b>
      </FigureBar>
    )),
    "f1_low" in one ? figure(one.f1_low, (low) => `${score(low)}–${score(one.f1_high)}`) : figure(null, score),
    ...[one.accuracy, one.precision, one.recall, one.macro_f1, "auc" in one ? one.auc : 0.5].map((value) =>
      figure(value, score),
    ),
    figure("seconds" in one ? one.seconds : null, (seconds) => `${seconds.toFixed(2)} s`),
  ];
  return (
    <ResultCard
      wide
      analysis={classify}
      title="Scores"
      finding={describeScores(run.outcome)}
      rows={classifyRows(run.outcome)}
      columns={classify.columns}
      notes={[sizes, ...notes]}
      params={run.params}
      filter={{ ...NO_FILTER, ...run.filter }}
    >
      <FigureTable
        label="Scores"
        headings={["Model", "F1", "95% interval", "Accuracy", "Precision", "Recall", "Macro F1", "AUC", "Training"]}
        rows={[
          ...results.map((one) => [MODEL_NAMES[one.name], ...cells(one, modelColour(one.name))]),
          [
            {
              value: null,
              content: (
                <span className="text-muted">
                  Always “<bdi>{guess}</bdi>”
                </span>
              ),
            },
            ...cells(baseline, NO_COLOUR),
          ],
        ]}
      />
      <p className="mt-3 text-xs text-muted">
        {PRECISION_AND_RECALL} {OTHER_SCORES}
      </p>
    </ResultCard>
  );
}

const LEAKS = explaining(
  "The same models, trained again with three kinds of data leakage that inflate scores: copies of a text fall on both sides of " +
    "the split, IDF is fitted on all tweets, and hashtags that define the classes stay in the texts. The two splits also " +
    "differ by chance. On the command line, add --allow-leaks.",
);

export function LeakageCard({ run }: { run: Run }): ReactNode {
  const rows = run.outcome.results.flatMap(({ name, f1, f1_high }) => {
    const leaky = run.leaky?.find(({ model }) => model === name);
    return leaky
      ? [{ model: name, f1, f1_with_leaks: leaky.f1, gain: leaky.f1 - f1, beyondChance: leaky.f1 > f1_high }]
      : [];
  });
  const most = largest(
    rows.filter(({ beyondChance }) => beyondChance),
    ({ gain }) => gain,
  );
  return (
    <ResultCard
      wide
      analysis={LEAKS}
      title="With and without leakage"
      finding={
        most
          ? `Leaks would raise the F1 of ${MODEL_NAMES[most.model].replace(/^./, (first) => first.toLowerCase())} from ${most.f1.toFixed(2)} to ${most.f1_with_leaks.toFixed(2)}, with nothing more learned.`
          : run.outcome.test.keys.length < MIN_BASE_TWEETS
            ? ""
            : "Leaks would not raise any score by more than chance could."
      }
      rows={rows}
      columns={{ model: "text", f1: "ratio", f1_with_leaks: "ratio", gain: "ratio" }}
      notes={[
        "A leak lets a model see test texts, or the class itself, in training. Every other card is free of them.",
      ]}
      empty="Tick “Also score with leaks” under Advanced and train again, to see how much a careless split would inflate these scores."
    >
      <FigureTable
        label="Leakage"
        headings={["Model", "F1", "F1 with leaks"]}
        rows={rows.map(({ model, f1, f1_with_leaks }) => [
          MODEL_NAMES[model],
          figure(f1, () => (
            <FigureBar value={f1} colour={modelColour(model)}>
              {score(f1)}
            </FigureBar>
          )),
          figure(f1_with_leaks, () => (
            <FigureBar value={f1_with_leaks} colour={NO_COLOUR}>
              {score(f1_with_leaks)}
            </FigureBar>
          )),
        ])}
      />
    </ResultCard>
  );
}

const BY_CLASS = explaining(
  "Precision is the share of the tweets put in a class that belong there, and 0 if none was put there. Recall is the " +
    "share of its tweets that were found. F1 is their harmonic mean. AUC is the chance that one of its tweets gets a " +
    "higher probability of the class than another tweet does.",
);

export function ClassesCard({ run, result }: ModelProps): ReactNode {
  const rows = result.byClass.map((one, k) => ({
    class: run.outcome.classes[k]!,
    ...one,
    auc: result.curves[k]?.auc ?? null,
    name: className(run, k),
  }));
  return (
    <ResultCard
      analysis={BY_CLASS}
      title="Scores by class"
      wide={rows.length > SIDE_BY_SIDE}
      finding={describeClassScores(rows)}
      notes={[PRECISION_AND_RECALL]}
      rows={rows}
      columns={{ class: "text", precision: "ratio", recall: "ratio", f1: "ratio", auc: "ratio", support: "count" }}
    >
      <FigureTable
        label="Classes"
        headings={["Class", "F1", "Precision", "Recall", "Test tweets"]}
        rows={rows.map(({ name, f1, precision, recall, support }) => [
          name,
          figure(f1, () => (
            <FigureBar value={f1} colour={modelColour(result.name)}>
              {score(f1)}
            </FigureBar>
          )),
          figure(precision, score),
          figure(recall, score),
          figure(support, formatCount),
        ])}
      />
    </ResultCard>
  );
}
