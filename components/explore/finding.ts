// The sentence above the Explore page's chart.
import { describePeriod } from "../charts/time-chart";
import { fieldNoun } from "../view/fields";
import { MIN_BASE_TWEETS, MIN_LEADER_TWEETS, describeLeader } from "../findings/finding-rules";
import { isolated, largest } from "../findings/findings";
import { formatCount, formatNumber, formatShare, plural } from "../view/format";
import { type Figures, type Item, type Pivot, type Side, isAverage, isOrdered, medianBin } from "./pivot";

interface Entry extends Figures {
  name: string;
  value: number;
}

function nameOf({ field }: Side, { value, label }: Item, { unit }: Pivot): string {
  if (field.kind === "time") return describePeriod(unit!, value!);
  if (field.kind === "number") return isolated(`${fieldNoun(field)} ${label}`);
  if (field.kind === "flag") return isolated(`“${fieldNoun(field)}: ${label.toLowerCase()}”`);
  // Any word can be a value, so those that are not clearly names are quoted.
  const quoted = field.origin === "file" || field.kind === "text" || ["word", "type"].includes(field.name);
  return isolated(quoted ? `“${label.length > 60 ? `${[...label].slice(0, 50).join("")}…` : label}”` : label);
}

const statedPlaces = ({ items }: Side): number[] => [...items.keys()].filter((place) => items[place]!.value !== null);

/** Each group, or with two fields each cell, that has a figure: the highest first. */
function entriesOf(pivot: Pivot): Entry[] {
  const { groups, series, totals, cells } = pivot;
  const entries = statedPlaces(groups).flatMap((row) => {
    const name = nameOf(groups, groups.items[row]!, pivot);
    if (!series) return [{ ...totals[row]!, name }];
    return statedPlaces(series).flatMap((column) => {
      const cell = cells[row]![column];
      const own = nameOf(series, series.items[column]!, pivot);
      const during = pivot.unit === "day" ? "on" : pivot.unit === "hour" || pivot.unit === "minute" ? "at" : "in";
      return cell
        ? [{ ...cell, name: groups.field.kind === "time" ? `${own} ${during} ${name}` : `${name} and ${own}` }]
        : [];
    });
  });
  return entries
    .filter((entry): entry is Entry => entry.value !== null && entry.tweets > 0)
    .sort((a, b) => b.value - a.value);
}

function averagesFinding(entries: readonly Entry[], { measureLabel }: Pivot): string {
  const solid = entries.filter(({ measured }) => measured! >= MIN_BASE_TWEETS);
  if (entries.length > 1 && solid.length < entries.length / 2)
    return `Most groups have fewer than ${MIN_BASE_TWEETS} tweets to measure, so their figures may differ by chance.`;
  const compared = solid.length >= 2 ? solid : entries;
  const describe = ({ value, name, measured }: Entry): string =>
    `${formatNumber(value)} for ${name} (${plural(measured!, "tweet")})`;
  const high = compared[0]!;
  const low = compared.at(-1)!;
  const among = compared.length < entries.length ? `Among groups of ${MIN_BASE_TWEETS} or more tweets, the` : "The";
  const subject = `${among} ${measureLabel.split(" ")[0]!.toLowerCase()}`;
  if (compared.length === 1) return `${subject} is ${describe(high)}.`;
  if (high.value === low.value) return `${subject} is ${formatNumber(high.value)} in each group.`;
  return `${subject} runs from ${describe(low)} to ${describe(high)}.`;
}

/** The series whose share differs most between two groups. Tweets that lack its field are no evidence either way. */
function contrastFinding(pivot: Pivot): string {
  const { groups, totals, cells } = pivot;
  const series = pivot.series!;
  const none = series.items.findIndex(({ value }) => value === null);
  const statedIn = (row: number): number => totals[row]!.tweets - (cells[row]![none]?.tweets ?? 0);
  const rows = statedPlaces(groups).filter((row) => statedIn(row) >= MIN_BASE_TWEETS);
  if (rows.length < 2) return "";
  const contrasts = statedPlaces(series).map((column) => {
    const shares = rows.map((row) => ({ row, share: (cells[row]![column]?.tweets ?? 0) / statedIn(row) }));
    return { column, high: largest(shares, ({ share }) => share)!, low: largest(shares, ({ share }) => -share)! };
  });
  const widest = largest(contrasts, ({ high, low }) => high.share - low.share);
  if (!widest || formatShare(widest.high.share) === formatShare(widest.low.share)) return "";
  const part = ({ row, share }: typeof widest.high): string =>
    `${formatShare(share)} for ${nameOf(groups, groups.items[row]!, pivot)} (of ${formatCount(statedIn(row))})`;
  const among = none < 0 ? "The" : `Among tweets with a value for ${isolated(fieldNoun(series.field))}, the`;
  return `${among} share of ${nameOf(series, series.items[widest.column]!, pivot)} runs from ${part(widest.low)} to ${part(widest.high)}.`;
}

/** Where the middle tweet lies along a number, in all or for each value of the other field. */
function medianFinding(pivot: Pivot): string {
  const { groups, series, totals, cells } = pivot;
  const [bins, other] = groups.field.kind === "number" ? [groups, series] : [series!, groups];
  const subject = `The median of ${isolated(fieldNoun(bins.field))}`;
  const where = (bin: number): string =>
    `${/^-?[\d.,]+$/.test(bins.items[bin]!.label) ? "" : "in "}${bins.items[bin]!.label}`;
  if (!other) return `${subject} is ${where(medianBin(statedPlaces(bins).map((bin) => totals[bin]!.tweets)))}.`;
  const medians = statedPlaces(other).flatMap((place) => {
    const tweets = statedPlaces(bins).map(
      (bin) => (bins === groups ? cells[bin]![place] : cells[place]![bin])?.tweets ?? 0,
    );
    const enough = tweets.reduce((sum, count) => sum + count, 0) >= MIN_BASE_TWEETS;
    return enough ? [{ name: nameOf(other, other.items[place]!, pivot), bin: medianBin(tweets) }] : [];
  });
  const low = largest(medians, ({ bin }) => -bin);
  const high = largest(medians, ({ bin }) => bin);
  if (!low || !high || low.bin === high.bin) return "";
  return `${subject} is ${where(low.bin)} for ${low.name}, but ${where(high.bin)} for ${high.name}.`;
}

function countsFinding(pivot: Pivot, entries: readonly Entry[], selected: number): string {
  const { groups, series, totals } = pivot;
  const kinds = [groups.field.kind, series?.field.kind];
  if (kinds.includes("time")) return highestFinding(entries, pivot);
  if (kinds.includes("number")) return kinds[0] === kinds[1] ? highestFinding(entries, pivot) : medianFinding(pivot);
  if (series) return contrastFinding(pivot);
  const stated = selected - (groups.items.at(-1)!.value === null ? totals.at(-1)!.tweets : 0);
  return describeLeader(entries, {
    name: ({ name }) => name,
    count: ({ value }) => value,
    // One tweet can have several values of a list, and an author's share of all tweets says little.
    share:
      groups.field.kind === "list" || groups.field.kind === "text" || groups.field.name === "author"
        ? undefined
        : { total: selected, known: stated, having: `a value for ${isolated(fieldNoun(groups.field))}` },
  });
}

function highestFinding(entries: readonly Entry[], { measure, groups, series }: Pivot): string {
  const { name, value, tweets, measured = tweets } = entries[0]!;
  if (measured < MIN_LEADER_TWEETS) return "";
  const figure = measure.field ? formatNumber(value) : plural(value, measure.of === "count" ? "tweet" : "author");
  const subject = measure.field
    ? "The highest sum"
    : isOrdered(groups.field) && !series
      ? "The peak"
      : "The highest count";
  const tied = entries.filter((entry) => entry.value === value).length;
  if (tied > 1) return `${subject} is ${figure}, reached ${formatCount(tied)} times.`;
  return `${subject} is ${figure}, for ${name}${measure.of === "count" ? "" : ` (${plural(measured, "tweet")})`}.`;
}

export function findingOf(pivot: Pivot, selected: number | undefined): string {
  const { groups, series, measure } = pivot;
  if (selected === undefined) return "";
  const entries = entriesOf(pivot);
  if (entries.length === 0) {
    const lacking = [groups, series].find((side) => side && statedPlaces(side).length === 0);
    return lacking
      ? `None of these tweets has a value for ${isolated(fieldNoun(lacking.field))}.`
      : "None of these tweets has all the values that this needs.";
  }
  if (isAverage(measure)) return averagesFinding(entries, pivot);
  return measure.of === "count" ? countsFinding(pivot, entries, selected) : highestFinding(entries, pivot);
}
