import type { ReactNode } from "react";
import { columnTypeOf } from "@/lib/analyses/field-params";
import { Histogram } from "../charts/histogram";
import { Legend, type LegendItem } from "../charts/legend";
import { Matrix } from "../charts/matrix";
import { type Bar, Ranking } from "../charts/ranking";
import { TimeChart } from "../charts/time-chart";
import { ACCENT, NO_COLOUR } from "../view/colours";
import { useFieldColours } from "../view/field-colours";
import { fieldNoun } from "../view/fields";
import { sumOf } from "../findings/findings";
import { formatCompact, formatNumber, formatShare, plural } from "../view/format";
import { updateFilter, useFilter } from "../view/url-state";
import { chartKindOf, drawnGroups } from "./chart-kind";
import { type Pivot, headingOf, isAverage, isOrdered, pickCell } from "./pivot";

interface ChartProps {
  pivot: Pivot;
  /** The places of the groups to draw. */
  places: number[];
  /** How many tweets are selected, once that is known. */
  selected?: number;
  /** Stacked bars all get the full width. */
  asShares?: boolean;
}

type Line = LegendItem & { values: (number | null)[] };

/** A line for each series, or one for the whole. */
function useLines({ pivot, places }: ChartProps): Line[] {
  const { series, totals, cells, measureLabel } = pivot;
  const colourOf = useFieldColours(series?.field);
  if (!series) return [{ label: measureLabel, colour: ACCENT, values: places.map((row) => totals[row]!.value) }];
  return series.items.map((one, column) => ({
    label: one.label,
    colour: colourOf(one.value, column),
    values: places.map((row) => cells[row]![column]?.value ?? null),
    onClick: () => updateFilter((filter) => pickCell(filter, pivot, undefined, one)),
  }));
}

/** What the series that are not listed add to each group, if anything. */
function restOf({ pivot, places }: ChartProps, lines: readonly Line[]): Line[] {
  const values = places.map((row, at) => {
    const total = pivot.totals[row]!.value ?? 0;
    const rest = total - sumOf(lines, (line) => line.values[at] ?? 0);
    return rest > total * 1e-9 ? rest : 0;
  });
  return values.some((rest) => rest > 0)
    ? [{ label: "Others", colour: `color-mix(in srgb, ${NO_COLOUR} 45%, var(--surface))`, values }]
    : [];
}

function Bars(props: ChartProps): ReactNode {
  const { pivot, places, selected, asShares } = props;
  const { groups, series, totals, measure } = pivot;
  const { filter } = useFilter();
  const listed = useLines(props);
  const lines = series ? [...listed, ...restOf(props, listed)] : [];
  const bars = places.map((row, at): Bar => {
    const item = groups.items[row]!;
    const { value, tweets, measured } = totals[row]!;
    const behind = measured ?? tweets;
    const segments = lines.map(({ label, colour, values }, column) => {
      const one = series!.items[column];
      return {
        label,
        colour,
        size: values[at] ?? 0,
        onClick: one && (() => updateFilter((now) => pickCell(now, pivot, item, one))),
      };
    });
    return {
      value: item.value,
      label: item.label,
      size: value ?? 0,
      figure: value === null ? "–" : formatNumber(value),
      aside:
        measure.of === "count"
          ? selected && !(series && asShares)
            ? formatShare(Math.min(tweets / selected, 1))
            : " "
          : `${formatCompact(behind)} ${behind === 1 ? "tweet" : "tweets"}`,
      segments: series && segments.filter(({ size }) => size > 0),
      pick: pickCell(filter, pivot, item),
    };
  });
  return (
    <>
      <Ranking signed type={columnTypeOf(groups.field)} bars={bars} scale={series && asShares ? "own" : undefined} />
      {series && <Legend items={lines} />}
    </>
  );
}

function Lines(props: ChartProps): ReactNode {
  const { groups, series, measure, unit } = props.pivot;
  const kind = series || isAverage(measure) ? "line" : "bars";
  return (
    <TimeChart
      unit={unit!}
      field={groups.field.name}
      periods={props.places.map((row) => groups.items[row]!.value!)}
      series={useLines(props).map((line) => ({ ...line, kind }))}
      measured={measure.field !== undefined}
      bases={isAverage(measure) ? props.places.map((row) => props.pivot.totals[row]!.measured ?? 0) : undefined}
    />
  );
}

function Bins(props: ChartProps): ReactNode {
  const { pivot, places } = props;
  const items = places.map((row) => pivot.groups.items[row]!);
  const lines = useLines(props);
  return (
    <Histogram
      axis={headingOf(pivot.groups)}
      bins={items.map(({ label }) => label)}
      series={pivot.series ? [...lines, ...restOf(props, lines)] : lines}
      onPick={(bin) => updateFilter((filter) => pickCell(filter, pivot, items[bin]))}
    />
  );
}

/** Periods and bins run along the top, where there is room for many. */
function Cells({ pivot, places }: ChartProps): ReactNode {
  const { groups, cells, measure } = pivot;
  const series = pivot.series!;
  const across = groups.field.kind === "time" || (isOrdered(groups.field) && !isOrdered(series.field));
  const seriesPlaces = [...series.items.keys()].filter(
    (at) => across || !isOrdered(series.field) || series.items[at]!.value !== null,
  );
  const groupLabels = places.map((row) => groups.items[row]!.label);
  const seriesLabels = seriesPlaces.map((column) => series.items[column]!.label);
  const placeOf = (row: number, column: number): [group: number, series: number] =>
    across ? [places[column]!, seriesPlaces[row]!] : [places[row]!, seriesPlaces[column]!];
  const axes = across ? [series, groups] : [groups, series];
  return (
    <>
      <p className="mb-2 text-xs text-muted">
        Rows: <bdi>{fieldNoun(axes[0]!.field)}</bdi>. Columns: <bdi>{fieldNoun(axes[1]!.field)}</bdi>.
      </p>
      <Matrix
        rows={across ? seriesLabels : groupLabels}
        columns={across ? groupLabels : seriesLabels}
        ordered={isOrdered(axes[1]!.field)}
        fromZero={!isAverage(measure)}
        valueAt={(row, column) => {
          const [group, one] = placeOf(row, column);
          const cell = cells[group]![one];
          return cell && cell.tweets > 0 ? cell.value : null;
        }}
        onPick={(row, column) => {
          const [group, one] = placeOf(row, column);
          updateFilter((filter) => pickCell(filter, pivot, groups.items[group], series.items[one]));
        }}
      />
    </>
  );
}

const CHARTS = { bars: Bars, "stacked bars": Bars, lines: Lines, histogram: Bins, "heat map": Cells };
/** A heat map with more cells than this would freeze the page, and could not be read. */
const MAX_HEAT_CELLS = 8000;

/** The chart that suits the kinds of the fields and the measure. */
export function ExploreChart({ pivot, ...rest }: Omit<ChartProps, "places">): ReactNode {
  const kind = chartKindOf(pivot);
  const Chart = CHARTS[kind];
  const places = drawnGroups(pivot);
  const { groups, series, totals, cells } = pivot;
  const withoutSeries =
    kind === "heat map" &&
    groups.field.kind !== "time" &&
    isOrdered(series!.field) &&
    series!.items.at(-1)!.value === null;
  const undrawn = [
    { side: groups, tweets: places.length < totals.length ? totals.at(-1)!.tweets : 0 },
    {
      side: series!,
      tweets: withoutSeries ? sumOf(places, (row) => cells[row]![series!.items.length - 1]?.tweets ?? 0) : 0,
    },
  ].filter(({ tweets }) => tweets > 0);
  if (kind === "heat map" && places.length * pivot.series!.items.length > MAX_HEAT_CELLS)
    return (
      <p className="py-8 text-center text-muted">
        That is too many cells to draw. Choose a longer unit, or fewer groups.
      </p>
    );
  return (
    <>
      {places.length > 0 && <Chart pivot={pivot} places={places} {...rest} />}
      {undrawn.map(({ side, tweets }, at) => (
        <p key={at} className="mt-3 text-xs text-muted">
          Not drawn: {plural(tweets, "tweet")} with no value for <bdi>{fieldNoun(side.field)}</bdi>.
        </p>
      ))}
    </>
  );
}
