import type { ReactNode } from "react";
import { median } from "@/lib/ml/median";
import type { PeriodMarks } from "@/lib/query/coverage/period-marks";
import type { Unit } from "@/lib/query/periods";
import { MIN_BASE_TWEETS } from "../findings/finding-rules";
import { changeFilter } from "../view/url-state";
import { memoByValue, roundTicks } from "./chart-parts";
import { LineLabels, SeriesLabel } from "./time/line-labels";
import { PeakLabels, type PeakNote } from "./time/peak-labels";
import { Plot } from "./time/plot";
import type { Frame, Series } from "./time/series";
import { usePeriodMarks } from "./time/use-period-marks";
import { boundsOf, describeBulk, describeMarks, describePeriod } from "./time/wording";

export { type Series, describePeriod };

interface TimeChartProps {
  /** Labels for peaks of the first series, most important first. */
  notes?: readonly PeakNote[];
  unit: Unit;
  periods: readonly string[];
  series: readonly Series[];
  /** The values are levels, such as follower counts, so the axis need not start at 0. */
  levels?: boolean;
  /** The values are shares from 0 to 1, shown as percentages. */
  shares?: boolean;
  /** For shares: the tweets behind each period. A period with too few is a pale dot, off the line. */
  bases?: readonly number[];
  /** The values are sums or averages of a field: of any size and sign, and with a gap where there is none. */
  measured?: boolean;
  /** The time field that a click filters by. Only the tweets' own time has partial periods and gaps. */
  field?: string;
  /** In pixels. A low chart has fewer ticks. */
  height?: number;
  /** Leaves the notes on incomplete periods to another chart of the same periods. */
  withoutNote?: boolean;
}

/** With more series than this, each has a small chart of its own. */
const MAX_SHARED = 4;
const MAX_SCALE_RATIO = 8;
const HEIGHT = 272;
const SMALL = { height: 132, top: 8 };
const MIN_HEIGHT_FOR_TICKS = 180;

function frameOf(props: TimeChartProps, { states, gaps }: PeriodMarks): Frame {
  const { unit, periods, series, levels, shares, bases, measured, field = "time" } = props;
  const thin = periods.map((_, at) => bases !== undefined && bases[at]! > 0 && bases[at]! < MIN_BASE_TWEETS);
  const valuesOf = (withThin: boolean): number[] =>
    series.flatMap((one) =>
      one.values.filter((value, at): value is number => value !== null && (withThin || !thin[at])),
    );
  const firm = valuesOf(false);
  const values = firm.some((value) => value !== 0) ? firm : valuesOf(true);
  const highest = values.reduce((most, value) => Math.max(most, value), 0);
  const lowest = values.reduce((least, value) => Math.min(least, value), levels ? highest : 0);
  const ticks = shares
    ? roundTicks(0, highest * 100, false).map((tick) => tick / 100)
    : roundTicks(lowest, highest, !measured);
  const format = shares ? "shares" : levels ? "levels" : measured ? "measured" : "counts";
  return { unit, periods, states, gaps, thin, ticks, connected: format === "levels", format, field };
}

/** They share a scale, unless one series is so large that the others would lie flat. */
function SmallMultiples({ chart, marks }: { chart: TimeChartProps; marks: PeriodMarks }): ReactNode {
  const shared = frameOf(chart, marks);
  const own = chart.series.map((one) => frameOf({ ...chart, series: [one] }, marks));
  const rangeOf = ({ ticks }: Frame): number => ticks.at(-1)! - ticks[0]!;
  const areApart = rangeOf(shared) > MAX_SCALE_RATIO * median(own.map(rangeOf));
  return (
    <div className="@container">
      <div className="grid gap-x-5 gap-y-1 @xs:grid-cols-2 @3xl:grid-cols-3">
        {chart.series.map((one, at) => (
          <div key={at} className="flex min-w-0 flex-col items-start justify-between [&_bdi]:font-medium">
            <SeriesLabel {...one} />
            <Plot brief frame={areApart ? own[at]! : shared} series={[one]} size={SMALL} />
          </div>
        ))}
      </div>
      {areApart && <p className="mt-2 text-xs text-muted">Each chart has its own scale.</p>}
    </div>
  );
}

const Chart = memoByValue(function Chart({ marks, ...props }: TimeChartProps & { marks: PeriodMarks }): ReactNode {
  const { unit, series, notes, height = HEIGHT, withoutNote } = props;
  const frame = frameOf(props, marks);
  const size = { height, top: notes ? 32 : 12 };
  const hasThin = frame.thin.some((thin, at) => thin && series.some(({ values }) => values[at] !== null));
  const note = !withoutNote && describeMarks(unit, marks, hasThin);
  const { bulk } = marks;
  return (
    <>
      {bulk && !withoutNote && (
        <p className="mb-2 rounded-lg bg-raised px-3 py-2 text-[13px]">
          {describeBulk(bulk)}{" "}
          <button className="link print:hidden" data-snapshot="skip" onClick={() => changeFilter(boundsOf(bulk))}>
            Show only those dates
          </button>
        </p>
      )}
      {series.length > MAX_SHARED ? (
        <SmallMultiples chart={props} marks={marks} />
      ) : (
        <div className="flex">
          <div className="relative min-w-0 flex-1">
            <Plot frame={frame} series={series} size={size} brief={height < MIN_HEIGHT_FOR_TICKS} />
            {notes && series[0] && <PeakLabels notes={notes} frame={frame} values={series[0].values} size={size} />}
          </div>
          {(series.length > 1 || series[0]?.onClick) && <LineLabels frame={frame} series={series} size={size} />}
        </div>
      )}
      {note && <p className="mt-2 text-xs text-muted">{note}</p>}
    </>
  );
});

/** Bars or lines over time, with partial periods and breaks in collection marked. */
export function TimeChart(props: TimeChartProps): ReactNode {
  const { unit, periods, levels, field = "time" } = props;
  const { mark, busy } = usePeriodMarks();
  const found = field === "time" ? mark(unit, periods) : null;
  const marks: PeriodMarks = {
    // A level is no lower for being read in only part of a period.
    states: found && !levels ? found.states : periods.map(() => "complete"),
    gaps: found?.gaps ?? [],
    bulk: found?.bulk ?? null,
  };
  return (
    <div aria-busy={busy}>
      <Chart {...props} marks={marks} />
    </div>
  );
}

/** Groups rows (one per period and series) by series, and lists the periods. Rows without a period are dropped. */
export function pivot<R extends { period: string | null }>(
  rows: readonly R[],
  seriesOf: (row: R) => string | null,
): { periods: string[]; lines: [string | null, R[]][] } {
  const dated = rows.filter(({ period }) => period !== null);
  const lines = new Map<string | null, R[]>();
  for (const row of dated) {
    if (!lines.has(seriesOf(row))) lines.set(seriesOf(row), []);
    lines.get(seriesOf(row))!.push(row);
  }
  return { periods: [...new Set(dated.map(({ period }) => period!))], lines: [...lines] };
}
