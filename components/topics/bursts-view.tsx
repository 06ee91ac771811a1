import Link from "next/link";
import type { ReactNode } from "react";
import { endOfPeriod } from "@/lib/query/periods";
import { type BurstRow, bursts } from "@/lib/analyses/topics/bursts";
import { TopSelect, UnitSelect } from "../card/card-controls";
import { ResultCard } from "../card/result-card";
import { heatColour } from "../charts/heat-map";
import { describePeriod } from "../charts/time-chart";
import { ACCENT } from "../view/colours";
import { isolated, largest } from "../view/findings";
import { formatCount, formatDecimal, formatPeriod, plural } from "../view/format";
import { useControls, useHref } from "../view/url-state";
import { useComputation } from "../view/use-computation";
import { HiddenWords, useHiddenWords } from "../words/hidden-words";
import { termOf } from "./peak-notes";
import { SettingsPanel } from "../card/settings-panel";

const MAX_PERIODS = 60;

const byAuthors = ({ authors }: BurstRow): string => (authors ? ` by ${plural(authors, "author")}` : "");

/** Groups the rows by period, and keeps the periods with the strongest bursts, in time order. */
function strongest(rows: readonly BurstRow[]): { periods: BurstRow[][]; all: number } {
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
  const maxTweets = Math.max(...periods.map(([first]) => first!.tweets));
  const highest = Math.max(...periods.map(([first]) => first!.score));
  return (
    <ol className="grid grid-cols-[auto_minmax(0,1fr)] gap-x-4 text-[13px] md:grid-cols-[auto_9rem_minmax(0,1fr)]">
      {periods.map((periodRows) => {
        const { period, unit, tweets } = periodRows[0]!;
        const dates = { from: period.padEnd(10, "-01"), to: endOfPeriod(unit, period) };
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
                  href={href("/tweets", { ...dates, [row.kind]: [row.term] })}
                  title={`${plural(row.uses, "use")}${byAuthors(row)}, against ${formatDecimal(row.expected)} expected`}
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
  const [params, set] = useControls(bursts.name, bursts.params, { top: 5 });
  const work = useComputation(bursts, { ...params, hide: useHiddenWords() });
  const { rows, notes } = work.done?.output ?? { rows: [], notes: [] };
  const { periods, all } = strongest(rows);
  const top = largest(rows, ({ score }) => score);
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
      </SettingsPanel>
      {work.done && (
        <ResultCard
          wide
          analysis={bursts}
          title="Bursts"
          busy={work.busy}
          finding={
            top
              ? `The strongest burst is “${isolated(termOf(top))}” (${describePeriod(top.unit, top.period)}), with ${plural(top.uses, "use")}${byAuthors(top)} where ${top.expected < 0.5 ? "almost none" : formatDecimal(top.expected)} would be expected.`
              : ""
          }
          rows={rows}
          columns={bursts.columns}
          notes={[
            "Bars show the tweets in each period, and the number after a term shows its uses. Click a term to read its tweets.",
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
