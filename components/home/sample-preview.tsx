import { ArrowRight } from "lucide-react";
import type { ReactNode } from "react";
import { WordBars } from "../charts/word-bars";
import { ACCENT } from "../view/colours";
import { formatCount, formatPeriod } from "../view/format";
// Its test computes this from the sample, so the first screen needs no engine and no chart library.
import preview from "./sample-preview.json";

function Timeline(): ReactNode {
  const { days } = preview;
  const highest = Math.max(...days.map(({ tweets }) => tweets));
  const peaks = days.flatMap(({ period, label }) => (label ? [`${label} on ${formatPeriod(period)}`] : []));
  return (
    <div role="img" aria-label={`Tweets on each day, with peaks for ${peaks.join(", ")}`}>
      <div className="mt-7 flex h-32 items-end gap-0.5 border-b">
        {days.map(({ period, tweets, label }) => (
          <div
            key={period}
            className="relative flex-1 rounded-t-xs"
            style={{ height: `${(tweets / highest) * 100}%`, background: ACCENT }}
          >
            {label && (
              <span className="absolute bottom-full left-1/2 -translate-x-1/2 pb-0.5 text-[11px] font-medium whitespace-nowrap">
                {label}
              </span>
            )}
          </div>
        ))}
      </div>
      <p className="mt-1 flex justify-between text-[11px] text-muted">
        <span>{formatPeriod(days[0]!.period)}</span>
        <span>{formatPeriod(days.at(-1)!.period)}</span>
      </p>
    </div>
  );
}

function Ranking({ title, rows }: { title: string; rows: readonly { name: string; tweets: number }[] }): ReactNode {
  const words = rows.map(({ name, tweets }) => ({ word: name, weight: tweets, figure: formatCount(tweets) }));
  return <WordBars title={title} colour={ACCENT} words={words} />;
}

/** A few of the sample's results, which show what the dashboard does. */
export function SamplePreview({ onOpen }: { onOpen(): void }): ReactNode {
  return (
    <section aria-labelledby="sample-title" className="panel min-w-0">
      <div className="flex flex-wrap items-center justify-between gap-x-4 gap-y-2 border-b px-4 py-3.5 sm:px-5">
        <div>
          <h2 id="sample-title" className="text-[15px] font-semibold">
            No files at hand?
          </h2>
          <p className="text-muted">These are {formatCount(preview.tweets)} invented tweets on a fictional storm.</p>
        </div>
        <button className="button button-large" onClick={onOpen}>
          Open the sample <ArrowRight size={16} aria-hidden />
        </button>
      </div>
      <div className="px-4 pt-4 sm:px-5">
        <h3 className="text-[13px] font-semibold">Tweets over time, and what each peak was about</h3>
        <Timeline />
        <div className="mt-5 grid grid-cols-1 gap-x-6 sm:grid-cols-[4fr_3fr]">
          <Ranking title="Tweets by category" rows={preview.categories} />
          <Ranking title="Tweets by hashtag" rows={preview.hashtags} />
        </div>
      </div>
    </section>
  );
}
