"use client";

import type { ReactNode } from "react";
import { z } from "zod";
import { type SearchTimelineRow, searchTimeline } from "@/lib/analyses/search/search-timeline";
import { SAVED_SEARCH } from "@/lib/dataset/saved-searches";
import { narrowToValue } from "@/lib/query/filter/choices";
import { bothQueries } from "@/lib/query/filter/query";
import { PER_PERIOD } from "@/lib/query/periods";
import { Card } from "../card/card";
import { UnitSelect } from "../card/card-controls";
import { useCard } from "../card/use-card";
import { TimeChart, pivot } from "../charts/time-chart";
import { describeHighestPeak, describeSharePeak } from "../charts/time/findings";
import { type MarkPeriods, usePeriodMarks } from "../charts/time/use-period-marks";
import { Checkbox } from "../ui/controls";
import { ValuePicker } from "../ui/value-picker";
import { seriesColour } from "../view/colours";
import { useDataset } from "../view/dataset-context";
import { isolated, largest, sumOf } from "../findings/findings";
import { updateFilter, useControls } from "../view/url-state";

const VIEW = z.object({ shares: z.boolean().default(false) });
/** Further saved searches are drawn only when chosen. */
const DEFAULT_LINES = 6;

function finding(rows: readonly SearchTimelineRow[], shares: boolean, mark: MarkPeriods): string {
  if (rows.every(({ tweets }) => tweets === 0)) return "None of these tweets is found.";
  const { periods, lines } = pivot(rows, ({ search }) => search);
  const timeline = mark(rows[0]!.unit, periods);
  const named = lines.map(([search, line]) => ({
    name: `“${search!.replace(/^"(.*)"$/, "$1")}”`,
    counts: line.map(({ tweets }) => tweets),
  }));
  if (!shares) return describeHighestPeak(timeline, named);
  const { name, counts } = largest(named, (line) => sumOf(line.counts, Number))!;
  const wholes = lines[0]![1].map(({ selected }) => selected);
  return describeSharePeak(timeline, { parts: counts, wholes }, isolated(name));
}

interface Props {
  /** The prefix of the card's URL parameters. */
  id?: string;
  title?: string;
  /** The searches to draw. Without them, the user chooses among the saved searches. */
  series?: readonly string[];
  wide?: boolean;
}

export function SearchTimelineCard({ id = searchTimeline.name, title, series, wide = true }: Props): ReactNode {
  const names = useDataset().facts.savedSearches.map(({ name }) => name);
  const [{ shares }, setView] = useControls(id, VIEW, {});
  const [{ saved }] = useControls(id, searchTimeline.params, {});
  // The URL may name a search that has since been renamed or deleted.
  const chosen = saved.filter((name) => names.includes(name));
  const drawn = chosen.length > 0 ? chosen : names.slice(0, DEFAULT_LINES);
  const card = useCard(searchTimeline, {
    id,
    defaults: { perPeriod: shares ? PER_PERIOD.shares : PER_PERIOD.counts },
    fixed: series ? { series: [...series], saved: [] } : { series: [], saved: drawn },
  });
  const { mark } = usePeriodMarks();
  const filterBy = (search: string): void =>
    updateFilter((filter) =>
      series ? { query: bothQueries(filter.query ?? "", search) } : narrowToValue(filter, SAVED_SEARCH, search, true),
    );

  return (
    <Card
      card={card}
      title={title}
      wide={wide}
      finding={({ rows }) => finding(rows, shares, mark)}
      controls={
        !card.answer?.missing.length && (
          <>
            <UnitSelect card={card} />
            {!series && (
              <ValuePicker
                field={SAVED_SEARCH}
                label="Searches"
                chosen={drawn}
                onChange={(next) => card.set({ saved: next })}
              />
            )}
            <Checkbox
              label="As a share of the selection"
              checked={shares}
              onChange={(checked) => setView({ shares: checked || undefined })}
            />
          </>
        )
      }
    >
      {({ rows }) => {
        const { periods, lines } = pivot(rows, ({ search }) => search);
        const drawnLines = lines.map(([, line], at) => ({
          label: line[0]!.search,
          colour: seriesColour(series ? at : Math.max(names.indexOf(line[0]!.search), 0)),
          values: line.map(({ tweets, share }) => (shares ? share : tweets)),
          onClick: () => filterBy(line[0]!.search),
        }));
        const bases = shares ? lines[0]![1].map(({ selected }) => selected) : undefined;
        return <TimeChart unit={rows[0]!.unit} periods={periods} series={drawnLines} shares={shares} bases={bases} />;
      }}
    </Card>
  );
}
