import { Fragment, type ReactNode, useState } from "react";
import { ResultCard } from "../card/result-card";
import { heatColour } from "../charts/heat-map";
import { type TweetList, TweetsDialog } from "../tweets/tweets-dialog";
import { isolated } from "../findings/findings";
import { formatCompact, formatShare, plural } from "../view/format";
import { describeConfusion } from "./run-findings";
import { type ModelProps, SIDE_BY_SIDE, className, explaining, testTweets } from "./run-view";

interface Cell {
  actual: number;
  predicted: number;
}

const METHOD = explaining(
  "The test tweets by their true class, in rows, and the class that the model chose, in columns. A cell is shaded by " +
    "its share of its row, so the diagonal shows each class's recall.",
);

function tweetsIn({ run, result }: ModelProps, cell: Cell): TweetList {
  const all = testTweets(
    { run, result },
    (actual, predicted) => actual === cell.actual && predicted === cell.predicted,
    true,
  );
  const actual = isolated(className(run, cell.actual));
  const predicted = isolated(className(run, cell.predicted));
  return {
    title: `${actual}, ${cell.actual === cell.predicted ? "predicted correctly" : `predicted as ${predicted}`}`,
    about: `${plural(all.length, "test tweet")}, most confident first.`,
    tweets: all.map(({ key, confidence }) => ({ key, aside: `${formatShare(confidence)} confidence` })),
  };
}

export function ConfusionCard({ run, result }: ModelProps): ReactNode {
  const [open, setOpen] = useState<TweetList | null>(null);
  const { confusion, byClass } = result;
  const names = confusion.map((_, k) => className(run, k));
  const cells = confusion.flatMap((row, actual) => row.map((tweets, predicted) => ({ actual, predicted, tweets })));
  const { classes } = run.outcome;

  return (
    <ResultCard
      analysis={METHOD}
      title="Confusion matrix"
      wide={names.length > SIDE_BY_SIDE}
      finding={describeConfusion(confusion, names)}
      rows={cells.map(({ actual, predicted, tweets }) => ({
        actual: classes[actual],
        predicted: classes[predicted],
        tweets,
      }))}
      columns={{ actual: "text", predicted: "text", tweets: "count" }}
      notes={["Rows are the true classes, and columns the predicted ones. Click a cell to read its tweets."]}
    >
      <div className="scrolls-sideways">
        <div
          className="grid items-center gap-0.5 text-xs tabular-nums"
          style={{ gridTemplateColumns: `minmax(7rem, max-content) repeat(${names.length}, minmax(2.1rem, 1fr))` }}
        >
          <span className="text-muted">Actual ↓ Predicted →</span>
          {names.map((name, k) => (
            <span key={k} title={name} className="text-center wrap-anywhere text-muted">
              {names.length > 3 ? k + 1 : <bdi>{name}</bdi>}
            </span>
          ))}
          {confusion.map((row, actual) => (
            <Fragment key={actual}>
              <span className="flex max-w-60 gap-1.5 pr-2 leading-tight wrap-anywhere">
                {names.length > 3 && <span className="shrink-0 text-muted">{actual + 1}</span>}
                <bdi>{names[actual]}</bdi>
              </span>
              {row.map((tweets, predicted) => (
                <button
                  key={predicted}
                  disabled={tweets === 0}
                  title={`${names[actual]} predicted as ${names[predicted]}: ${plural(tweets, "tweet")}`}
                  aria-label={`${names[actual]} predicted as ${names[predicted]}: ${formatCompact(tweets)}`}
                  className={`h-full min-h-8 rounded-[3px] enabled:hover:outline ${tweets === 0 ? "text-muted" : ""} ${actual === predicted ? "font-semibold" : ""}`}
                  // Use at most half the full colour, so that the numbers stay readable.
                  style={{ background: heatColour((0.5 * tweets) / Math.max(byClass[actual]!.support, 1)) }}
                  onClick={() => setOpen(tweetsIn({ run, result }, { actual, predicted }))}
                >
                  {tweets === 0 ? "·" : formatCompact(tweets)}
                </button>
              ))}
            </Fragment>
          ))}
        </div>
      </div>
      {open && <TweetsDialog {...open} onClose={() => setOpen(null)} />}
    </ResultCard>
  );
}
