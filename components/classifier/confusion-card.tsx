import { Fragment, type ReactNode, useMemo, useState } from "react";
import { ResultCard } from "../card/result-card";
import { heatColour } from "../charts/heat-map";
import { Quotes } from "../charts/quotes";
import { Dialog } from "../ui/dialog";
import { Notice } from "../ui/notice";
import { isolated, largest } from "../view/findings";
import { formatCompact, formatShare, plural } from "../view/format";
import { useTweetsAt } from "../view/use-tweets-at";
import { type ModelProps, SIDE_BY_SIDE, className, explaining, testTweets } from "./run-view";

interface Cell {
  actual: number;
  predicted: number;
}

const PAGE = 50;
const METHOD = explaining(
  "The test tweets by their true class, in rows, and the class that the model chose, in columns. A cell is shaded by " +
    "its share of its row, so the diagonal shows each class's recall.",
);

function CellTweets({ run, result, cell, onClose }: ModelProps & { cell: Cell; onClose(): void }): ReactNode {
  const [shown, setShown] = useState(PAGE);
  const all = useMemo(
    () =>
      testTweets({ run, result }, (actual, predicted) => actual === cell.actual && predicted === cell.predicted, true),
    [run, result, cell],
  );
  const { data, error, isFetching } = useTweetsAt(all.slice(0, shown));
  const title = `${isolated(className(run, cell.actual))}, ${cell.actual === cell.predicted ? "rightly predicted" : `taken for ${isolated(className(run, cell.predicted))}`}`;
  return (
    <Dialog wide title={title} onClose={onClose}>
      <p className="text-muted">{plural(all.length, "test tweet")}, the model’s surest first.</p>
      {error && <Notice>{error.message}</Notice>}
      <div
        role="group"
        aria-label="Tweets"
        tabIndex={0}
        aria-busy={isFetching}
        className="mt-2 max-h-[65vh] min-h-24 overflow-y-auto"
      >
        <Quotes
          quotes={data?.map(({ tweet, confidence }) => ({ ...tweet, aside: `${formatShare(confidence)} sure` })) ?? []}
        />
        {shown < all.length && (
          <button className="link py-2 text-[13px]" onClick={() => setShown(shown + PAGE)}>
            Show more
          </button>
        )}
      </div>
    </Dialog>
  );
}

export function ConfusionCard({ run, result }: ModelProps): ReactNode {
  const [open, setOpen] = useState<Cell | null>(null);
  const { confusion, byClass } = result;
  const names = confusion.map((_, k) => className(run, k));
  const cells = confusion.flatMap((row, actual) => row.map((tweets, predicted) => ({ actual, predicted, tweets })));
  const worst = largest(
    cells.filter(({ actual, predicted, tweets }) => actual !== predicted && tweets > 0),
    ({ tweets }) => tweets,
  );
  const { classes } = run.outcome;

  return (
    <ResultCard
      analysis={METHOD}
      title="Confusion matrix"
      wide={names.length > SIDE_BY_SIDE}
      finding={
        worst
          ? `The commonest mistake is taking “${isolated(names[worst.actual]!)}” for “${isolated(names[worst.predicted]!)}”: ${plural(worst.tweets, "tweet")}.`
          : "The model made no mistake in the test."
      }
      rows={cells.map(({ actual, predicted, tweets }) => ({
        actual: classes[actual],
        predicted: classes[predicted],
        tweets,
      }))}
      columns={{ actual: "text", predicted: "text", tweets: "count" }}
      notes={["Rows are the true classes, and columns the predicted ones. Click a cell to read its tweets."]}
    >
      <div className="overflow-x-auto">
        <div
          className="grid items-center gap-0.5 text-xs tabular-nums"
          style={{ gridTemplateColumns: `minmax(7rem, max-content) repeat(${names.length}, minmax(2.1rem, 1fr))` }}
        >
          <span className="text-muted">True class, and predicted →</span>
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
                  // The shade stops short of the full colour, on which the figures could not be read.
                  style={{ background: heatColour((0.5 * tweets) / Math.max(byClass[actual]!.support, 1)) }}
                  onClick={() => setOpen({ actual, predicted })}
                >
                  {tweets === 0 ? "·" : formatCompact(tweets)}
                </button>
              ))}
            </Fragment>
          ))}
        </div>
      </div>
      {open && <CellTweets run={run} result={result} cell={open} onClose={() => setOpen(null)} />}
    </ResultCard>
  );
}
