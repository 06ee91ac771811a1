import type { ReactNode } from "react";
import type { Column } from "@/lib/analyses/analysis";
import { Card } from "../card/card";
import { ModelCredit } from "../labelling/model-credit";
import { Dialog } from "../ui/dialog";
import { ProgressBar } from "../ui/progress-bar";
import { ACCENT, NO_COLOUR } from "../view/colours";
import { useDataset } from "../view/dataset-context";
import { MIN_BASE_TWEETS } from "../findings/finding-rules";
import { formatNumber, formatShare, labelOf, plural } from "../view/format";
import type { Ranking } from "./rankings";
import type { RecountRequest } from "./recount-context";
import { LISTED_ROWS, type Recount, useRecount } from "./use-recount";
import { type Count, describeVerdict, isShare } from "./verdict";

const SHOWN_ROWS = 8;
const SHOWN_LEADERS = 3;

const METHOD =
  "The card's result is counted again without retweets, with each text counted once, and without the most active 1% " +
  "of the selected accounts, rounded up. If one account wrote most of the leader's tweets, it is also counted " +
  "without that account. Texts are the same if they differ only in the t.co links at their end, and " +
  "each is counted by its earliest tweet that is not a retweet. The leader is the largest known value, and needs five " +
  "tweets. On the command line, add --without retweets, repeats or top-authors to the card's command.";

interface Line {
  key: string;
  value: string;
  /** One for each count; null where the value is not among that count's rows. */
  figures: (number | null)[];
}

/** The first rows of the card, followed by any other row that leads a count. */
function linesOf({ counts }: Recount, ranking: Ranking): Line[] {
  const first = [...counts[0]!.entries.keys()].slice(0, SHOWN_ROWS);
  const keys = new Set([...first, ...counts.flatMap(({ entries }) => [...entries.keys()].slice(0, SHOWN_LEADERS))]);
  for (const { leaders } of counts) for (const key of leaders.slice(0, SHOWN_LEADERS)) keys.add(key);
  const isComplete = ({ entries }: Count): boolean =>
    isShare(ranking) ? entries.size > 0 : !ranking.isSelective && entries.size < LISTED_ROWS - 1;
  return [...keys].map((key) => ({
    key,
    value: counts.flatMap(({ entries }) => entries.get(key) ?? [])[0]!.value,
    figures: counts.map((count) => count.entries.get(key)?.figure ?? (isComplete(count) ? 0 : null)),
  }));
}

interface TableProps {
  counts: readonly Count[];
  lines: readonly Line[];
  ranking: Ranking;
  nameOf(value: string): string;
}

/** Shares have one scale. Counts are scaled to their own column, because each column counts fewer tweets. */
function SideBySide({ counts, lines, ranking, nameOf }: TableProps): ReactNode {
  const highest = counts.map((_, at) => Math.max(0, ...lines.map(({ figures }) => figures[at] ?? 0)));
  const scaleOf = (at: number): number => (ranking.kind === "count" ? highest[at]! : Math.max(...highest));
  // A value that is not listed is no larger than the last that is.
  const unlistedAt = (at: number): string =>
    ranking.kind === "count" && !ranking.isSelective
      ? `≤ ${formatNumber([...counts[at]!.entries.values()].at(-1)!.figure)}`
      : "–";
  return (
    <div role="region" aria-label="Counts side by side" tabIndex={0} className="scrolls-sideways">
      <table
        className="w-full table-fixed text-[13px] max-sm:text-xs"
        style={{ minWidth: `${6.5 + 4.25 * counts.length}rem` }}
      >
        <thead>
          <tr className="text-left align-bottom">
            <th scope="col" className="w-26 pr-2 pb-2 font-normal text-muted sm:w-1/4">
              {ranking.caption}
            </th>
            {counts.map((count) => (
              <th key={count.variant.column} scope="col" className="pr-1.5 pb-2 font-medium wrap-anywhere sm:pr-3">
                {count.variant.heading}{" "}
                <span className="block text-xs font-normal text-muted">{plural(count.tweets, "tweet")}</span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {lines.map(({ key, value, figures }) => (
            <tr key={key} className="border-t">
              <th scope="row" className="py-1.5 pr-2 text-left leading-tight font-normal wrap-anywhere">
                <bdi>{nameOf(value)}</bdi>
              </th>
              {figures.map((figure, at) => {
                const leads = counts[at]!.leaders.includes(key);
                const width = figure && figure > 0 ? `max(2px, ${(figure / scaleOf(at)) * 100}%)` : 0;
                return (
                  <td key={at} className="py-1.5 pr-1.5 sm:pr-3">
                    <span className="grid items-center gap-x-2 gap-y-0.5 sm:grid-cols-[3.5rem_1fr]">
                      <span className={`tabular-nums sm:text-right ${leads ? "font-semibold" : ""}`}>
                        {figure === null
                          ? unlistedAt(at)
                          : isShare(ranking)
                            ? formatShare(figure)
                            : formatNumber(figure)}
                        {leads && (
                          <span className="sr-only" data-snapshot="skip">
                            , leads
                          </span>
                        )}
                      </span>
                      <span
                        className="h-1.5 rounded-[3px] sm:h-3"
                        style={{ width, background: leads ? ACCENT : NO_COLOUR }}
                      />
                    </span>
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

/** Shows a card's ranking beside the same ranking without retweets, repeated texts and the most active accounts. */
export function RecountDialog({ request, onClose }: { request: RecountRequest; onClose(): void }): ReactNode {
  const { title, analysis, filter, params, ranking } = request;
  const { result, done } = useRecount(request);
  const { data, error, isPending } = result;
  const task = analysis.tasks?.(params as Record<string, unknown>) ?? [];
  const labellings = useDataset().facts.labellings.filter((labelling) => task.includes(labelling.task));
  const lines = data ? linesOf(data, ranking) : [];
  const nameOf = (value: string): string =>
    ranking.key === "word" || ranking.key === "phrase" ? `“${value}”` : labelOf(data!.type, value);
  const names = data?.counts.map(({ variant }) => variant.column) ?? [];
  const dashes = ranking.isSelective && lines.some(({ figures }) => figures.includes(null));
  const answer = data && {
    rows: lines.map(({ value, figures }) => ({
      [ranking.key]: value,
      ...Object.fromEntries(names.map((name, at) => [name, figures[at]])),
    })),
    columns: [
      { name: ranking.key, type: data.type },
      ...names.map((name): Column => ({ name, type: isShare(ranking) ? "share" : "number" })),
    ],
    notes: [
      ...data.notes,
      ...(ranking.kind === "average" ? [`An average of fewer than ${MIN_BASE_TWEETS} tweets cannot lead.`] : []),
      ...(dashes ? ["A dash means that the value is not among that count’s leading rows."] : []),
    ],
    missing: [],
    params: {},
    filter,
  };
  return (
    <Dialog wide="extra" title="Does it hold?" onClose={onClose}>
      <Card
        card={{ analysis: { name: analysis.name, title, method: METHOD }, answer, error, busy: isPending }}
        title={`${title}, counted again`}
        finding={() => describeVerdict(ranking, data!.counts[0]!, data!.counts.slice(1), nameOf)}
        status={isPending && <ProgressBar label="Counting again" done={done} />}
        credit={labellings.map((labelling) => (
          <ModelCredit key={labelling.task} labelling={labelling} />
        ))}
      >
        {() => <SideBySide counts={data!.counts} lines={lines} ranking={ranking} nameOf={nameOf} />}
      </Card>
    </Dialog>
  );
}
