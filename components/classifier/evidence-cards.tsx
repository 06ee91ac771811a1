import { type ReactNode, useMemo } from "react";
import { columnTypeByName } from "@/lib/analyses/field-params";
import { unalike } from "@/lib/analyses/tone/tone-examples";
import { ResultCard } from "../card/result-card";
import { Quotes } from "../charts/quotes";
import { WordBars } from "../charts/word-bars";
import { useColours } from "../view/colours";
import { describeShare } from "../findings/finding-rules";
import { isolated } from "../findings/findings";
import { formatShare } from "../view/format";
import { useTweetsAt } from "../view/use-tweets-at";
import { type ModelProps, className, explaining, testTweets } from "./run-view";

const WORDS = explaining(
  "For logistic regression and naive Bayes, a term's weight in a class minus its mean weight in the others. For the " +
    "forest, the mean decrease in impurity per tree from splits on the term that favour the class. Rare terms are " +
    "left out, as are other forms of a listed word. A star marks the first five letters of any word, and 0* any number.",
);

export function TellingCard({ run, result }: ModelProps): ReactNode {
  const colourOf = useColours();
  const { classes } = run.outcome;
  return (
    <ResultCard
      wide
      analysis={WORDS}
      title="Most predictive words"
      finding=""
      rows={result.telling.flatMap((terms, k) => terms.map((term) => ({ class: classes[k], ...term })))}
      columns={{ class: "text", term: "text", weight: "ratio" }}
      empty="No word stands out."
      notes={[
        result.name === "forest"
          ? "A bar shows how much a word helps the trees to tell the class from the others."
          : "A bar shows how much a word raises the odds that a tweet is in the class (its weight, in log-odds).",
        "A star stands for any ending, and 0* for any number.",
      ]}
    >
      <div className="grid grid-cols-[repeat(auto-fit,minmax(min(13rem,100%),1fr))] gap-x-6">
        {result.telling.map((terms, k) => (
          <WordBars
            key={k}
            title={<bdi>{className(run, k)}</bdi>}
            colour={colourOf(columnTypeByName(run.params.target), classes[k]!, k)}
            words={terms
              .slice(0, classes.length > 5 ? 6 : 12)
              .map(({ term, weight }) => ({ word: term, weight, figure: weight.toFixed(1) }))}
          />
        ))}
      </div>
    </ResultCard>
  );
}

const MISTAKES = explaining(
  "The test tweets that the model put in the wrong class with the highest probability. Tweets that start with the " +
    "same words are shown once. Many such mistakes turn out to be labelling errors.",
);

export function MistakesCard({ run, result }: ModelProps): ReactNode {
  const wrong = useMemo(
    () => testTweets({ run, result }, (actual, predicted) => actual !== predicted, false).slice(0, 200),
    [run, result],
  );
  const { data, error, isPending, isPlaceholderData } = useTweetsAt(wrong);
  const shown =
    data &&
    unalike(
      data.map(({ tweet: { id, author, text }, ...rest }) => ({ id, author, text, ...rest })),
      10,
    );
  const { classes, test } = run.outcome;
  const count = Math.round((1 - result.accuracy) * test.keys.length);
  return (
    <ResultCard
      wide
      analysis={MISTAKES}
      title="Most confident mistakes"
      finding={`The model got ${describeShare(count, test.keys.length, "test tweet")} wrong.`}
      rows={shown?.map((row) => ({ ...row, actual: classes[row.actual], predicted: classes[row.predicted] }))}
      columns={{ id: "text", text: "text", actual: "text", predicted: "text", confidence: "share" }}
      notes={["Where a model is confident and wrong, check the label: it may be the one at fault."]}
      busy={isPending || isPlaceholderData}
      error={error}
      empty="The model made no mistakes on the test set."
    >
      <Quotes
        quotes={(shown ?? []).map(({ actual, predicted, confidence, ...tweet }) => ({
          ...tweet,
          aside: `Labelled ${isolated(className(run, actual))}; predicted ${isolated(className(run, predicted))}, ${formatShare(confidence)}`,
        }))}
      />
    </ResultCard>
  );
}
