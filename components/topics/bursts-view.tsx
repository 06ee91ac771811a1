import Link from "next/link";
import type { ReactNode } from "react";
import { PER_PERIOD } from "@/lib/query/periods";
import { type BurstRow, bursts } from "@/lib/analyses/topics/bursts";
import { TopSelect, UnitSelect } from "../card/card-controls";
import { ResultCard } from "../card/result-card";
import { heatColour } from "../charts/heat-map";
import { describeWhen } from "../charts/time/wording";
import { Advanced } from "../ui/advanced";
import { NumberField } from "../ui/controls";
import { ACCENT } from "../view/colours";
import { MIN_LEADER_TWEETS, formatAverage } from "../findings/finding-rules";
import { isolated, largest } from "../findings/findings";
import { formatCount, formatPeriod, plural } from "../view/format";
import { useControls, useFilter, useHref } from "../view/url-state";
import { useComputation } from "../view/use-computation";
import { HiddenWords, useHiddenWords } from "../words/hidden-words";
import { pickBursts, termOf } from "./peak-notes";
import { SettingsPanel } from "../card/settings-panel";

const MAX_PERIODS = 60;

const DEFAULTS = bursts.params.parse({});

/** "120 uses by 80 authors, 15 times its usual rate". */
function describeUses({ uses, authors, expected }: BurstRow): string {
  const rate = expected < 1 ? "and rare at other times" : `${formatAverage(uses / expected)} times its usual rate`;
  return `${plural(uses, "use")}${authors ? ` by ${plural(authors, "author")}` : ""}, ${rate}`;
}

/** The strongest burst, passing over those of a few accounts if there is another. */
function finding(rows: readonly BurstRow[]): string {
  const enough = rows.filter(({ uses }) => uses >= MIN_LEADER_TWEETS);
  const strongest = largest(enough, ({ score }) => score);
  const shared = enough.filter(({ authors }) => !authors || authors >= MIN_LEADER_TWEETS);
  const top = largest(shared, ({ score }) => score) ?? strongest;
  if (!top) return "";
  const opening =
    top === strongest ? "The strongest burst" : `The strongest burst with ${MIN_LEADER_TWEETS} or more authors`;
  return `${opening} is “${isolated(termOf(top))}” ${describeWhen(top.unit, top.period)}: ${describeUses(top)}.`;
}

/** Groups the rows by period, and keeps the periods with the strongest bursts, in time order. */
function strongestPeriods(rows: readonly BurstRow[]): { periods: BurstRow[][]; all: number } {
  const periods: BurstRow[][] = [];
  for (const row of rows) {
    if (periods.at(-1)?.[0]!.period !== row.period) periods.push([]);
    periods.at(-1)!.push(row);
  }
  const kept = new Set(periods.toSorted((a, b) => b[0]!.score - a[0]!.score).slice(0, MAX_PERIODS));
  return { periods: periods.filter((periodRows) => kept.has(periodRows)), all: periods.length };
}

function Periods({ periods }: { periods: BurstRow[][] }): ReactNode {
  const href = useHref();
  const { filter } = useFilter();
  const maxTweets = Math.max(...periods.map(([first]) => first!.tweets));
  const highest = Math.max(...periods.map(([first]) => first!.score));
  return (
    <ol className="grid grid-cols-[auto_minmax(0,1fr)] gap-x-4 text-[13px] md:grid-cols-[auto_9rem_minmax(0,1fr)]">
      {periods.map((periodRows) => {
        const { period, unit, tweets } = periodRows[0]!;
        return (
          <li
            key={period}
            className="col-span-full grid grid-cols-subgrid items-center gap-y-1 border-t py-1.5 first:border-0"
          >
            <span className="whitespace-nowrap tabular-nums">{formatPeriod(period)}</span>{" "}
            <span className="flex items-center gap-1.5 text-xs text-muted tabular-nums">
              <span
                className="h-2.5 shrink-0 rounded-[3px]"
                style={{ width: `max(2px, ${(tweets / maxTweets) * 60}%)`, background: ACCENT }}
              />
              {formatCount(tweets)}
            </span>
            <span className="flex flex-wrap gap-1 max-md:col-span-full">
              {periodRows.map((row) => (
                <Link
                  key={termOf(row)}
                  prefetch={false}
                  href={href("/tweets", pickBursts(filter, unit, period, [row]))}
                  title={describeUses(row)}
                  className="inline-flex min-h-6 items-center gap-1.5 rounded-md px-2 wrap-anywhere hover:underline"
                  style={{ background: heatColour(0.4 * (row.score / highest)) }}
                >
                  <bdi>{termOf(row)}</bdi> <span className="text-xs tabular-nums">{formatCount(row.uses)}</span>
                  {row.authors === 1 && <span className="text-xs">by one account</span>}
                </Link>
              ))}
            </span>
          </li>
        );
      })}
    </ol>
  );
}

export function BurstsView(): ReactNode {
  const [params, set] = useControls(bursts.name, bursts.params, { top: 5, perPeriod: PER_PERIOD.counts });
  const work = useComputation(bursts, { ...params, hide: useHiddenWords() });
  const { rows, notes } = work.done?.output ?? { rows: [], notes: [] };
  const { periods, all } = strongestPeriods(rows);
  const cut =
    all > periods.length
      ? [
          `The ${periods.length} periods with the strongest bursts, of ${formatCount(all)}; the table lists all of them.`,
        ]
      : [];
  return (
    <>
      <SettingsPanel work={work}>
        <UnitSelect card={{ params, set }} />
        <TopSelect card={{ params, set }} sizes={[3, 5, 10, 20]} />
        <HiddenWords />
        <Advanced changed={params.minUses !== DEFAULTS.minUses || params.minScore !== DEFAULTS.minScore}>
          <NumberField
            label="Minimum uses"
            value={params.minUses}
            min={1}
            max={1_000_000}
            onChange={(minUses) => set({ minUses })}
          />
          <NumberField
            label="Minimum score"
            value={params.minScore}
            min={1}
            max={1000}
            onChange={(minScore) => set({ minScore })}
          />
          <span className="text-xs text-muted">
            The score says how hard a burst is to put down to chance: 3 is weak evidence, and 6 is strong.
          </span>
        </Advanced>
      </SettingsPanel>
      {work.done && (
        <ResultCard
          wide
          analysis={bursts}
          title="Bursts"
          busy={work.busy}
          finding={finding(rows)}
          rows={rows}
          columns={bursts.columns}
          notes={[
            "Terms that were used far more in one period than in the others, with their uses; a stronger colour is a stronger burst. Bars show all tweets of the period. Click a term to read its tweets.",
            ...cut,
            ...notes,
          ]}
          empty={["No term stands out from its usual rate.", ...notes].join(" ")}
        >
          <Periods periods={periods} />
        </ResultCard>
      )}
    </>
  );
}
