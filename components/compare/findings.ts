// The sentences of the Compare page. Each is "" when there is nothing to say.
import type { CompareRow } from "@/lib/analyses/compare/compare";
import { describeAuthorShare } from "../card/authorship";
import { MIN_BASE_TWEETS, MIN_LEADER_TWEETS, areClose, formatAverage, joinSentences } from "../findings/finding-rules";
import { isolated, largest } from "../findings/findings";
import { formatShare, plural } from "../view/format";
import { BOTH, type Comparison, type Side, type Sides, otherSide, quoted } from "./sides";

/** Among the many differences that are looked at, z-scores up to this come by chance. */
const CHANCE = 3;
export const NO_DIFFERENCE = "No difference is larger than chance would explain.";
/** Shares that differ by less are not worth a sentence, however many tweets they rest on. */
const MIN_DIFFERENCE = 0.01;

type Counts = Record<Side, number>;

/** A side's tweets, as the whole of a share. */
function tweetsOf(name: string): string {
  if (!/^[#@]\S+$/.test(name)) return quoted(name);
  return name.startsWith("@") ? `${isolated(name)}’s tweets` : `the ${isolated(name)} tweets`;
}

export const hasBase = (sizes: Counts): boolean => BOTH.every((side) => sizes[side] >= MIN_BASE_TWEETS);
const timesText = (ratio: number): string => (formatAverage(ratio) === "2" ? "twice" : `${formatAverage(ratio)} times`);

/** The tweets of each side that have some property. */
export interface Trait extends Counts {
  name: string;
}

/** The trait whose shares differ most, if they differ by more than chance would explain. */
function widestGap(traits: readonly Trait[], sizes: Counts): Trait | undefined {
  const gapOf = ({ a, b }: Trait): number => Math.abs(a / sizes.a - b / sizes.b);
  const real = traits.filter((trait) => {
    const pooled = (trait.a + trait.b) / (sizes.a + sizes.b);
    const error = Math.sqrt(pooled * (1 - pooled) * (1 / sizes.a + 1 / sizes.b));
    return Math.max(trait.a, trait.b) >= MIN_LEADER_TWEETS && gapOf(trait) >= Math.max(CHANCE * error, MIN_DIFFERENCE);
  });
  // Of two labels that are each other's opposite, the rarer is the one of interest.
  const rarestFirst = real.toSorted((one, other) => one.a + one.b - other.a - other.b);
  return largest(rarestFirst, (trait) => Number(gapOf(trait).toFixed(9)));
}

/** "41% of “X”, against 27% of “Y”", with the higher share first. */
function describeShares(trait: Trait, sizes: Counts, names: Sides): string {
  const higher: Side = trait.a / sizes.a > trait.b / sizes.b ? "a" : "b";
  const share = (side: Side): string =>
    `${trait[side] === 0 ? "none" : formatShare(trait[side] / sizes[side])} of ${tweetsOf(names[side])}`;
  return `${share(higher)}, against ${share(otherSide(higher))}`;
}

/** `traits` have plural names, such as "Replies". */
export function describeVolume(traits: readonly Trait[], { names, sizes }: Comparison): string {
  if (!hasBase(sizes)) return "";
  const larger: Side = sizes.a > sizes.b ? "a" : "b";
  const ratio = sizes[larger] / sizes[otherSide(larger)];
  const size =
    areClose(sizes.a, sizes.b) || formatAverage(ratio) === "1"
      ? "The sides are about the same size."
      : `${quoted(names[larger])} has ${timesText(ratio)} as many tweets.`;
  const gap = widestGap(traits, sizes);
  return joinSentences(size, gap && `${gap.name} make up ${describeShares(gap, sizes, names)}.`);
}

/** `scored` counts the tweets of each side that the model gave a label. */
export function describeLabels(labels: readonly Trait[], scored: Counts, names: Sides): string {
  if (!hasBase(scored)) return "";
  const gap = widestGap(labels, scored);
  return gap
    ? `Among the scored tweets, the widest gap is in ${quoted(gap.name)}: ${describeShares(gap, scored, names)}.`
    : NO_DIFFERENCE;
}

/** `when` puts a period in words, such as "on 14 Mar 2021". */
export function describePeaks<R extends Counts>(rows: readonly R[], names: Sides, when: (row: R) => string): string {
  const peakOf = (side: Side): R | undefined => {
    const [first, second] = rows.toSorted((one, other) => other[side] - one[side]);
    // A period that is barely above the next is no peak.
    const standsOut = first && second && first[side] >= MIN_LEADER_TWEETS && !areClose(first[side], second[side]);
    return standsOut ? first : undefined;
  };
  const peaks = { a: peakOf("a"), b: peakOf("b") };
  if (peaks.a && peaks.a === peaks.b) return `Both sides peak ${when(peaks.a)}.`;
  return joinSentences(
    ...BOTH.map((side) => {
      const peak = peaks[side];
      return peak && `${quoted(names[side])} peaks ${when(peak)}, with ${plural(peak[side], "tweet")}.`;
    }),
  );
}

/** Whether a term's difference is beyond chance, and rests on enough tweets. */
export function isTelling({ score, a, b }: CompareRow): boolean {
  return Math.abs(score) >= CHANCE && (score > 0 ? a : b) >= MIN_LEADER_TWEETS;
}

export function leadingTerm(rows: readonly CompareRow[], side: Side): CompareRow | undefined {
  const own = rows.filter((row) => isTelling(row) && row.score > 0 === (side === "a"));
  return largest(own, ({ score }) => Math.abs(score));
}

/** Says of each side's most typical term how much more common it is there. */
export function describeTerms(
  rows: readonly CompareRow[],
  nameOf: (row: CompareRow) => string,
  { names, sizes }: Comparison,
  /** The account that wrote most of the tweets with a side's leading term. */
  behind: Partial<Record<Side, { author: string; share: number } | null>> = {},
): string {
  if (!hasBase(sizes))
    return `A side has fewer than ${MIN_BASE_TWEETS} tweets, too few to tell a difference from chance.`;
  const describe = (side: Side, first: CompareRow): string => {
    const other = otherSide(side);
    const term = quoted(nameOf(first));
    const where = tweetsOf(names[side]);
    if (first[other] === 0) return `${term} appears only in ${where}`;
    // A ratio would rest on the few tweets of the other side.
    if (first[other] < MIN_LEADER_TWEETS)
      return `${term} is in ${plural(first[side], "tweet")} of ${quoted(names[side])}, against ${first[other]} on the other side`;
    const ratio = first[`${side}_share`] / first[`${other}_share`];
    return `${term} is ${formatAverage(ratio) === "1" ? "slightly more" : `${timesText(ratio)} as`} common in ${where}`;
  };
  const sentences = BOTH.map((side) => {
    const first = leadingTerm(rows, side);
    if (!first) return "";
    const dominant = behind[side];
    if (!dominant) return `${describe(side, first)}.`;
    return `${describe(side, first)}, but ${describeAuthorShare(dominant)} of its tweets.`;
  });
  return joinSentences(...sentences) || NO_DIFFERENCE;
}
