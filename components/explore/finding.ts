// The sentence above the Explore page's chart.
import { describePeriod } from "../charts/time-chart";
import { fieldNoun } from "../view/fields";
import { isolated, largest, leader, sumOf } from "../view/findings";
import { formatCount, formatNumber, formatShare, plural } from "../view/format";
import { type Figures, type Item, type Pivot, type Side, isAverage, isOrdered } from "./pivot";

/** A share or an average of fewer tweets than this is not worth a sentence, unless no group has more. */
const ENOUGH_TWEETS = 10;

interface Entry extends Figures {
  name: string;
  value: number;
}

function nameOf({ field }: Side, { value, label }: Item, { unit }: Pivot): string {
  if (field.kind === "time") return describePeriod(unit!, value!);
  return isolated(field.kind === "number" ? `${fieldNoun(field)} ${label}` : `“${label}”`);
}

function entriesOf(pivot: Pivot): Entry[] {
  const { groups, series, totals, cells } = pivot;
  const entries = groups.items.flatMap((group, row) => {
    if (group.value === null) return [];
    const name = nameOf(groups, group, pivot);
    if (!series) return [{ ...totals[row]!, name }];
    return series.items.flatMap((one, column) => {
      const cell = cells[row]![column];
      return cell && one.value !== null ? [{ ...cell, name: `${nameOf(series, one, pivot)} in ${name}` }] : [];
    });
  });
  return entries
    .filter((entry): entry is Entry => entry.value !== null && entry.tweets > 0)
    .sort((a, b) => b.value - a.value);
}

function averagesFinding(entries: readonly Entry[], { measureLabel }: Pivot): string {
  const solid = entries.filter(({ measured }) => measured! >= ENOUGH_TWEETS);
  const compared = solid.length >= 2 ? solid : entries;
  const describe = ({ value, name, measured }: Entry): string =>
    `${formatNumber(value)} (${name}, ${plural(measured!, "tweet")})`;
  const high = compared[0]!;
  const low = compared.at(-1)!;
  const among =
    compared.length < entries.length
      ? `Among groups of ${ENOUGH_TWEETS} or more tweets, ${measureLabel[0]!.toLowerCase()}${measureLabel.slice(1)}`
      : measureLabel;
  if (compared.length === 1) return `${among} is ${describe(high)}.`;
  if (high.value === low.value) return `${among} is ${formatNumber(high.value)} in each.`;
  return `${among} runs from ${describe(low)} to ${describe(high)}.`;
}

/** The series whose share differs most between two groups. */
function contrastFinding(pivot: Pivot): string {
  const { groups, series, totals, cells } = pivot;
  const rows = [...groups.items.keys()].filter(
    (row) => groups.items[row]!.value !== null && totals[row]!.tweets >= ENOUGH_TWEETS,
  );
  if (rows.length < 2) return "";
  const contrasts = series!.items.flatMap((one, column) => {
    const shares = rows.map((row) => ({ row, share: (cells[row]![column]?.tweets ?? 0) / totals[row]!.tweets }));
    return one.value === null
      ? []
      : [{ one, high: largest(shares, ({ share }) => share)!, low: largest(shares, ({ share }) => -share)! }];
  });
  const widest = largest(contrasts, ({ high, low }) => high.share - low.share);
  if (!widest || formatShare(widest.high.share) === formatShare(widest.low.share)) return "";
  const part = ({ row, share }: typeof widest.high): string =>
    `${formatShare(share)} of the ${formatCount(totals[row]!.tweets)} in ${nameOf(groups, groups.items[row]!, pivot)}`;
  return `The widest gap is in ${nameOf(series!, widest.one, pivot)} tweets: ${part(widest.high)}, and ${part(widest.low)}.`;
}

export function findingOf(pivot: Pivot): string {
  const { groups, series, totals, measure } = pivot;
  const entries = entriesOf(pivot);
  if (entries.length === 0) {
    const lacking = [groups, series].find((side) => side?.items.every(({ value }) => value === null));
    return lacking
      ? `None of these tweets has a value for ${isolated(fieldNoun(lacking.field))}.`
      : "There is nothing to measure in these tweets.";
  }
  if (isAverage(measure)) return averagesFinding(entries, pivot);
  const contrast =
    series && measure.of === "count" && !isOrdered(groups.field) && !isOrdered(series.field) && contrastFinding(pivot);
  if (contrast) return contrast;

  const amount = ({ value, tweets }: Entry): string => {
    if (measure.of === "count") return plural(value, "tweet");
    const figure = measure.of === "authors" ? plural(value, "author") : `a total of ${formatNumber(value)}`;
    return entries[1]?.value === value ? figure : `${figure}, from ${plural(tweets, "tweet")}`;
  };
  const sentence = leader(
    entries,
    ({ name }) => name,
    ({ value }) => value,
    amount,
  ).replace(/^\p{Ll}/u, (letter) => letter.toUpperCase());
  const missing = sumOf(
    totals.filter((_, row) => groups.items[row]!.value === null),
    ({ tweets }) => tweets,
  );
  const outnumbered = measure.of === "count" && !series && !isOrdered(groups.field) && missing > entries[0]!.value;
  return outnumbered ? `${sentence} ${formatCount(missing)} have no ${isolated(fieldNoun(groups.field))}.` : sentence;
}
